// The part of `internal` that a table's bundle must not pull in. It is not public either.
export { columnsOf, fieldAt, plainCellOf } from './enquiry/layout/columns.ts';
export { formatPages } from './enquiry/layout/format-report.ts';
export type { Formatter } from './enquiry/layout/formatter.ts';
export {
  labelledColumnsOf,
  standingLinesOf,
  type StandingItem,
} from './enquiry/layout/page-heading.ts';
export { fit, printable, widthOf } from './enquiry/layout/text-width.ts';
export { ambiguityOf, findName } from './enquiry/names.ts';
export type { FilledPage } from './enquiry/report.ts';
export { SCREEN_OPTION_NAMES, type ExportFormat } from './enquiry/screen/screen-options.ts';
export { SCREEN_EVENT_NAMES } from './enquiry/screen/screen-view.ts';
export { pagesOfReport } from './enquiry/split-report.ts';
export { createSay, type Say } from './table/screen-texts.ts';
