// What the other Tallygrid packages share with core. It is not public, and changes with any release.
export { looseName, suggestName } from './errors/nearest-name.ts';
export { messageOf } from './errors/tallygrid-error.ts';
export { describeValue, validate } from './errors/validate.ts';
export { fieldOfAttribute } from './files/dynamic-array.ts';
export { BATCH_SIZE } from './query/batches.ts';
export { liveRecordsOf } from './query/live-records.ts';
export { createValueTest } from './query/operators.ts';
export { valueTypeOf, type Aggregate, type GroupKey } from './query/query.ts';
export type { Asking, Figure, Group, SourceDictionary } from './query/record-source.ts';
export { needsLetter } from './query/search.ts';
export { fillText, tableTextsOf, type TextName } from './table/control-texts.ts';
export { EVENT_NAMES } from './table/events.ts';
export { labelledValuesOf } from './table/export-rows.ts';
export { keyText } from './table/keys.ts';
export { FLAG_NAMES, OPTION_NAMES } from './table/options/table-options.ts';
export { hasSameElements, isSame } from './values/sameness.ts';
export { isBlank } from './values/blank.ts';
export { csvLine } from './values/csv.ts';
export { currencyCodeOf, decimalsOfCurrency } from './values/currency.ts';
export { isoDayText, makeDay, parseDay, serialOf } from './values/dates.ts';
export { Decimal, isDecimalText } from './values/decimal.ts';
export { decodeText } from './values/decode-text.ts';
export { escapeHtml } from './values/html.ts';
export { LIKE_TOKEN } from './values/like-pattern.ts';
export {
  compareCodePoints,
  identityOf,
  truthOf,
  VALUE_TYPES,
  type ValueType,
} from './values/ordering.ts';
export { composed, folded, textOf } from './values/text.ts';
export { fullYearOf, monthOfName } from './values/typed-input.ts';
