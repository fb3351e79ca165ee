// What the other Tallygrid packages share with core. It is not public, and changes with any release.
export { suggestName } from './errors/nearest-name.ts';
export { messageOf } from './errors/tallygrid-error.ts';
export { describeValue } from './errors/validate.ts';
export { EVENT_NAMES } from './table/events.ts';
export { keyText } from './table/keys.ts';
export { FLAG_NAMES, OPTION_NAMES } from './table/options/table-options.ts';
export { hasSameElements, isSame } from './table/sameness.ts';
export { fillText, type TableTexts, type TextName } from './table/texts.ts';
export { escapeHtml } from './values/html.ts';
export { Decimal } from './values/decimal.ts';
export { folded } from './values/text.ts';
export { decodeText } from './values/decode-text.ts';
