// What the other Tallygrid packages share with core. It is not public, and changes with any release.
export { suggestName } from './errors/nearest-name.ts';
export { messageOf } from './errors/tallygrid-error.ts';
export { describeValue } from './errors/validate.ts';
export { EVENT_NAMES } from './table/events.ts';
export { keyText } from './table/keys.ts';
export { OPTION_NAMES } from './table/options/table-options.ts';
export { hasSameElements, isSame } from './table/sameness.ts';
export { fillText, type TableTexts } from './table/texts.ts';
export { escapeHtml } from './values/html.ts';
