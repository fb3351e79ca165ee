import type { SummaryRequest } from '../../query/query.ts';
import { currencyFieldOf } from '../cells/format.ts';
import type {
  CheckedColumn,
  CheckedFormat,
  CheckedSummarization,
  CheckedSummarySpec,
} from '../options/column-spec.ts';

/** One summary cell: the host's function, or a figure that the query works out. */
export type PlannedSummary =
  | { readonly fieldName: string; readonly compute: (records: object[]) => unknown }
  | {
      readonly fieldName: string;
      readonly spec: CheckedSummarySpec;
      readonly request: SummaryRequest;
      readonly format: CheckedFormat | undefined;
    };

/** The summaries of some columns. */
export interface SummaryPlan {
  /** For each column, its cell in each summary row. Undefined is a filler. */
  readonly byColumn: readonly (readonly (PlannedSummary | undefined)[])[];
  readonly requests: readonly SummaryRequest[];
}

export function summarizationsOf(column: CheckedColumn): readonly CheckedSummarization[] {
  return [column.columnValueSummarization ?? []].flat();
}

function planSummary(
  summarization: CheckedSummarization,
  column: CheckedColumn,
  allColumns: readonly CheckedColumn[],
): PlannedSummary | undefined {
  const { fieldName } = column;
  if (typeof summarization === 'function') return { fieldName, compute: summarization };
  const spec = typeof summarization === 'string' ? { summaryType: summarization } : summarization;
  const aggregate = spec.summaryType;
  if (aggregate === 'blank') return undefined;

  const subject = spec.summarizableValueFieldName || fieldName;
  const format =
    aggregate === 'unique-count'
      ? column.format && ({ type: 'number' } as const)
      : (allColumns.find((other) => other.fieldName === subject)?.format ?? column.format);
  const perFieldName = currencyFieldOf(format);
  const request = { fieldName: subject, aggregate, ...(perFieldName && { perFieldName }) };
  return { fieldName, spec, request, format };
}

export function planSummaries(
  columns: readonly CheckedColumn[],
  allColumns: readonly CheckedColumn[],
): SummaryPlan {
  const byColumn = columns.map((column) =>
    summarizationsOf(column).map((summarization) => planSummary(summarization, column, allColumns)),
  );
  const requests = byColumn
    .flat()
    .flatMap((cell) => (cell && 'request' in cell ? cell.request : []));
  return { byColumn, requests };
}
