export { TallygridError, type ErrorCode } from './errors/tallygrid-error.ts';
export { createDistributedFile } from './files/distributed-file.ts';
export { createRecordFile, type RecordFile, type RecordFileOptions } from './files/record-file.ts';
export type { FileTriggers } from './files/triggers.ts';
export type { Operator } from './query/operators.ts';
export type { Condition, Criterion, Query, SortKey } from './query/query.ts';
export type {
  Asking,
  Figure,
  Group,
  QueryResult,
  RecordBatch,
  RecordSource,
  SourceDictionary,
} from './query/record-source.ts';
export { describeSteps, type Step, type StepperOptions } from './stepper/steps.ts';
export { parseTooltipTemplate, type TemplatePart } from './table/cells/tooltip-template.ts';
export { createTable } from './table/create-table.ts';
export type { PageRequest, Selection, TableEvents } from './table/events.ts';
export type { ExportRow, TableExport } from './table/export-rows.ts';
export type {
  ColorSpec,
  ColumnFormat,
  ColumnSpec,
  CustomSummary,
  IconSpec,
  Summarization,
} from './table/options/column-spec.ts';
export { tableSpecJsonSchema } from './table/options/json-schema.ts';
export type { FilterCriterion, MaybeTranslatable } from './table/options/schema-parts.ts';
export type { SettingsStorage, TableOptions } from './table/options/table-options.ts';
export type {
  ExpandableRecordContent,
  RecordActionSpec,
  TableSpec,
} from './table/options/table-spec.ts';
export type { DistinctValue, Table, TablePage } from './table/table.ts';
export type {
  AnnotationRow,
  Cell,
  ColumnView,
  DetailRow,
  GroupRow,
  RecordAction,
  RecordRow,
  RowKey,
  SummaryCell,
  TableView,
  ViewRow,
} from './table/view.ts';
export type { TableWarning } from './table/warnings.ts';
export {
  createToolbar,
  type Tool,
  type Toolbar,
  type ToolbarEvents,
  type ToolbarView,
} from './toolbar/create-toolbar.ts';
export type { ToolbarOptions, ToolSpec } from './toolbar/tool-spec.ts';
export type { ValueType } from './values/ordering.ts';
