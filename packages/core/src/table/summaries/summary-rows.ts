import * as z from 'zod/mini';
import type { Context } from '../context.ts';
import { customSummarySchema, type CheckedColumn } from '../options/column-spec.ts';
import type { SummaryCell } from '../view.ts';
import { orElse } from '../warnings.ts';
import { customCellOf, summarise, type Covered } from './summary-cell.ts';
import type { SummaryPlan } from './summary-plan.ts';

type SummaryRow = (SummaryCell | null)[];

const generatedSchema = z.array(z.array(z.nullish(customSummarySchema)));

function generatedRows(
  columns: readonly CheckedColumn[],
  covered: Covered,
  context: Context,
): SummaryRow[] {
  const rows = context.warnings.attemptChecked(
    'summaryRowsGeneratorFunction',
    generatedSchema,
    () => context.spec.summaryRowsGeneratorFunction!([...columns], covered.records()),
  );
  return (orElse(rows, []) ?? []).map((row) =>
    columns.map((_, i) => (row[i] ? customCellOf(row[i], context) : null)),
  );
}

function plannedRows(plan: SummaryPlan, covered: Covered, context: Context): SummaryRow[] {
  const length = Math.max(0, ...plan.byColumn.map((cells) => cells.length));
  return Array.from({ length }, (_, i) =>
    plan.byColumn.map((cells) =>
      cells[i] ? summarise(cells[i], plan, covered, context).cell : null,
    ),
  );
}

/** The title goes in the first row, just before the first column that has a summary. */
function addTitle(rows: SummaryRow[], { options, wording }: Context): void {
  const label = wording.translate(options.summaryRowTitle ?? '');
  const first = rows[0]?.findIndex((_, i) => rows.some((row) => row[i])) ?? -1;
  if (label && first > 0) rows[0]![first - 1] = { label, text: '', isTitle: true };
}

function withoutAction(cell: SummaryCell | null): SummaryCell | null {
  if (!cell) return null;
  const { actionId: _, ...plain } = cell;
  return plain;
}

/** The rows under the records, over all matches. */
export function buildSummaryRows(
  columns: readonly CheckedColumn[],
  plan: SummaryPlan,
  covered: Covered,
  hidesActions: boolean,
  context: Context,
): SummaryRow[] {
  const rows = context.spec.summaryRowsGeneratorFunction
    ? generatedRows(columns, covered, context)
    : plannedRows(plan, covered, context);
  addTitle(rows, context);
  return hidesActions ? rows.map((row) => row.map(withoutAction)) : rows;
}
