import { isDecimalText } from '../../values/decimal.ts';
import type { ReportField, ReportRow } from '../report.ts';
import { printable, widthOf } from './text-width.ts';

/** The stretch of a line that a body field is written in. */
export interface Box {
  readonly field: ReportField;
  start: number;
  width: number;
  alignment: ReportField['alignment'];
}

const GAP = 2;

const sharesLine = (a: Box, b: Box) =>
  a.field.break === b.field.break && a.field.line === b.field.line;

/** Whether the mask's width does not hold for this text. A cut number would be a wrong one. */
export function isNeverCut(field: ReportField, text: string): boolean {
  return field.width === undefined || field.isAmount || isDecimalText(text);
}

/** How wide a field must be for these rows, if it is already `least` wide. */
export function measure(
  field: ReportField,
  rows: readonly ReportRow[],
  least = field.width ?? 0,
): number {
  let width = least;
  for (const row of rows) {
    const text = row.break === field.break ? row.cells[field.name] : undefined;
    if (text && text.length * 2 > width && isNeverCut(field, text))
      width = Math.max(width, widthOf(printable(text)));
  }
  return width;
}

/** The text above a box. A break's label stands with its column only where no record field does. */
export function headingOf({ field }: Box, boxes: readonly Box[]): string {
  const isUnderRecordField =
    field.break !== undefined &&
    boxes.some((other) => other.field.break === undefined && other.field.column === field.column);
  return isUnderRecordField || field.attributes?.includes('NO.HEADER')
    ? ''
    : printable(field.label ?? '');
}

function collide(a: Box, b: Box, boxes: readonly Box[]): boolean {
  if (a.start > b.start) return false;
  if (sharesLine(a, b) && a.start + a.width > b.start) return true;
  const bothHaveHeadings =
    a.field.line === b.field.line && headingOf(a, boxes) && headingOf(b, boxes);
  return (
    Boolean(bothHaveHeadings) &&
    a.start < b.start &&
    a.start + widthOf(headingOf(a, boxes)) >= b.start
  );
}

/** Boxes of different rows with one COLUMN, in order of position. They stand one above another. */
function stacksOf(boxes: readonly Box[]): Box[][] {
  const stacks: Box[][] = [];
  for (const box of boxes.toSorted((a, b) => a.field.column - b.field.column)) {
    const stack = stacks.find(
      (members) =>
        members[0]!.field.column === box.field.column &&
        !members.some((member) => sharesLine(member, box)),
    );
    if (stack) stack.push(box);
    else stacks.push([box]);
  }
  return stacks;
}

/** Lines the right edges up, so that a total stands under the figures that it adds. */
function alignEnds(stack: readonly Box[]): void {
  const figures = stack.filter((box) => box.alignment === 'end');
  const width = Math.max(0, ...figures.map((box) => box.width));
  for (const box of figures) box.width = width;
}

/**
 * Places the body's fields. COLUMN is taken as a character position. Where that makes any two
 * collide, it is taken as an ordinal, and the columns follow each other by their widths.
 */
export function placeBoxes(widths: ReadonlyMap<ReportField, number>): Box[] {
  const boxes = [...widths].map(([field, width]): Box => {
    const alignment = field.alignment ?? (field.isAmount ? 'end' : undefined);
    return { field, start: field.column, width, alignment };
  });
  const stacks = stacksOf(boxes);
  stacks.forEach(alignEnds);
  if (!boxes.some((a) => boxes.some((b) => a !== b && collide(a, b, boxes)))) return boxes;

  let start = 0;
  for (const stack of stacks) {
    const width = Math.max(
      ...stack.map((box) => Math.max(box.width, widthOf(headingOf(box, boxes)))),
    );
    for (const box of stack) {
      box.start = start;
      if (box.alignment === 'end') box.width = width;
    }
    start += width + GAP;
  }
  return boxes;
}
