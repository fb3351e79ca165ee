import { wordsOfDrillDown } from '../language/drill-down.ts';
import { shapeOf } from '../language/value.ts';
import type { FieldTexts, ReportRow } from '../report.ts';
import { compileCell, type Cell } from './compile-format.ts';
import { NO_EARLIER_READS } from './compile-operation.ts';
import type { Environment, Evaluate, Frame } from './frame.ts';
import { breakNameOf } from './plan-layout.ts';
import type { FieldPlan, Moment, Plan } from './plan.ts';
import { stageOf } from './schedule.ts';

/** The texts of one row. */
export type RowContent = Pick<ReportRow, 'cells' | 'values'>;

/** Writes the displayed fields of one moment. */
export interface Output {
  readonly breakName: string | undefined;
  /** The lines that one of its rows takes. Zero if it has no displayed field in the body. */
  readonly height: number;
  /** The lines of each further row, which holds only `M` fields. */
  readonly continuedHeight: number;
  /** One row, or one for each position of its `M` fields. */
  readonly rows: Evaluate<RowContent[]>;
  readonly header: Evaluate<FieldTexts>;
  readonly footer: Evaluate<FieldTexts>;
  /** Whether it has any header or footer field. */
  readonly hasStanding: boolean;
}

/** Every name with a blank. Copying it gives each row its own keys, `__proto__` included. */
function blankTexts(cells: readonly Cell[]): Record<string, string> {
  return Object.fromEntries(cells.map((cell) => [cell.name, '']));
}

function compileTexts(cells: readonly Cell[]): Evaluate<FieldTexts> {
  return (frame) =>
    Object.fromEntries(
      cells.map((cell) => [cell.name, cell.format(cell.valueAt(frame, 0, 0), frame, 0, 0)]),
    );
}

function compileRows(
  shown: readonly FieldPlan[],
  exact: readonly FieldPlan[],
  cellOf: (field: FieldPlan) => Cell,
) {
  const [shownCells, exactCells] = [shown.map(cellOf), exact.map(cellOf)];
  const multiFields = shown.filter((field) => field.isMulti);
  const multiCells = multiFields.map(cellOf);
  const [noCells, noValues] = [blankTexts(shownCells), blankTexts(exactCells)];

  function rowAt(frame: Frame, index: number, subIndex: number): RowContent {
    const [cells, values] = [{ ...noCells }, { ...noValues }];
    for (const cell of index === 0 && subIndex === 0 ? shownCells : multiCells) {
      cells[cell.name] = cell.format(cell.valueAt(frame, index, subIndex), frame, index, subIndex);
    }
    for (const cell of exactCells)
      values[cell.name] = cell.valueAt(frame, index, subIndex).toString();
    return { cells, values };
  }

  return (frame: Frame): RowContent[] => {
    if (multiFields.length === 0) return shown.length === 0 ? [] : [rowAt(frame, 0, 0)];
    return shapeOf(multiFields.map((field) => frame.values[field.index]!)).flatMap(
      (length, index) => Array.from({ length }, (_, subIndex) => rowAt(frame, index, subIndex)),
    );
  };
}

export function compileOutput(moment: Moment, plan: Plan, environment: Environment): Output {
  const { fields, layout, drillDowns } = plan;
  const drillDownFields = drillDowns.flatMap(wordsOfDrillDown).map((word) => word.fieldName);
  const breakName = breakNameOf(moment, fields);
  const cellOf = (field: FieldPlan) =>
    compileCell({ field, fields, environment, readsEarlier: NO_EARLIER_READS });
  const shown = fields.filter((field) => field.moment === moment && field.display?.area === 'body');
  const exact = fields.filter(
    (field) => shown.includes(field) || drillDownFields.includes(field.name),
  );
  // ONCE and NEWPAGE fields keep their values, so they stand on every page with the record's.
  const standing = (area: 'header' | 'footer') =>
    fields.filter(
      (field) =>
        (field.moment === moment || stageOf(field) === moment) && field.display?.area === area,
    );
  const lines = layout.fields.filter((field) => field.area === 'body' && field.break === breakName);
  return {
    breakName,
    height: Math.max(0, ...lines.map((field) => (field.line ?? 0) + 1)),
    continuedHeight: new Set(lines.filter((field) => field.isMulti).map((field) => field.line))
      .size,
    rows: compileRows(shown, exact, cellOf),
    header: compileTexts(standing('header').map(cellOf)),
    footer: compileTexts(standing('footer').map(cellOf)),
    hasStanding: standing('header').length + standing('footer').length > 0,
  };
}
