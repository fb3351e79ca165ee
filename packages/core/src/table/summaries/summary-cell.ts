import type * as z from 'zod/mini';
import type { Figure, Summaries } from '../../query/record-source.ts';
import { isBlank } from '../../values/blank.ts';
import { currencyCodeOf } from '../../values/currency.ts';
import { Decimal } from '../../values/decimal.ts';
import { textOf } from '../../values/text.ts';
import { compileFormat } from '../cells/format.ts';
import type { Context } from '../context.ts';
import { customSummarySchema } from '../options/column-spec.ts';
import type { SummaryCell } from '../view.ts';
import { FAILED } from '../warnings.ts';
import type { PlannedSummary, SummaryPlan } from './summary-plan.ts';

/** The records that a summary covers: all matches, or one group. */
export interface Covered {
  readonly summaries: Summaries;
  records(): object[];
}

type PlannedFigure = Extract<PlannedSummary, { request: unknown }>;

const actionOf = (actionId: string | number | null | undefined) =>
  isBlank(actionId) ? {} : { actionId: actionId! };

export function customCellOf(
  custom: z.output<typeof customSummarySchema>,
  { wording }: Context,
): SummaryCell {
  const { label, value, inlineValueStyle, summaryValueActionId } = custom;
  return {
    label: wording.translate(label ?? ''),
    text: textOf(value),
    ...(inlineValueStyle && { inlineValueStyle }),
    ...actionOf(summaryValueActionId),
  };
}

/** A figure as text. Among several currencies it always names its own. */
function writeFigure(
  figure: Figure,
  planned: PlannedFigure,
  isOneOfMany: boolean,
  context: Context,
) {
  const { format } = planned;
  const needsCode = isOneOfMany && format?.type === 'currency' && format.currencyDisplay === 'none';
  const shown = needsCode ? ({ ...format, currencyDisplay: 'code' } as const) : format;
  return compileFormat(shown, context.wording)(figure.value, figure.per);
}

function formatByHost({ value, per }: Figure, planned: PlannedFigure, { warnings }: Context) {
  const exact = textOf(value);
  const number = exact === 'NaN' || Decimal.from(value) ? Number(exact) : (value as number);
  const details = { exact, ...(!isBlank(per) && { currency: currencyCodeOf(textOf(per)) }) };
  return warnings.attempt(`summaryValueFormatter of column "${planned.fieldName}"`, () =>
    textOf(planned.spec.summaryValueFormatter!(number, details)),
  );
}

function figureCellOf(
  planned: PlannedFigure,
  all: readonly Figure[],
  context: Context,
): SummaryCell {
  const { spec, request } = planned;
  const { wording } = context;
  // Records with neither an amount nor a currency would add a bare zero to the list.
  const isEmpty = ({ value, per }: Figure) =>
    value === undefined || (all.length > 1 && isBlank(per) && value === '0');
  const shown = all.filter((figure) => !isEmpty(figure));
  const byHost = shown.map(
    (it) => spec.summaryValueFormatter && formatByHost(it, planned, context),
  );
  const figures = shown.map((figure, i) => {
    const text = byHost[i];
    return typeof text === 'string'
      ? text
      : writeFigure(figure, planned, shown.length > 1, context);
  });
  return {
    label: wording.translate(spec.summaryValueLabel ?? wording.texts[request.aggregate]),
    text: figures.join('; '),
    ...(figures.length > 1 && { figures }),
    ...(figures.length > 0 && actionOf(spec.summaryValueActionId)),
    ...(byHost.includes(FAILED) && { failed: true }),
  };
}

/** One summary cell, and its exact value: one for each currency, if there are several. */
export function summarise(
  planned: PlannedSummary,
  plan: SummaryPlan,
  covered: Covered,
  context: Context,
): { cell: SummaryCell | null; value?: unknown } {
  if ('request' in planned) {
    const figures = covered.summaries[plan.requests.indexOf(planned.request)] ?? [];
    const value = figures.length > 1 ? figures : figures[0]?.value;
    return { cell: figureCellOf(planned, figures, context), value };
  }
  const place = `columnValueSummarization of column "${planned.fieldName}"`;
  const custom = context.warnings.attemptChecked(place, customSummarySchema, () =>
    planned.compute(covered.records()),
  );
  if (custom === FAILED) return { cell: { label: '', text: '', failed: true } };
  return { cell: custom ? customCellOf(custom, context) : null, value: custom?.value };
}
