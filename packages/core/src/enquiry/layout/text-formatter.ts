import type {
  Caption,
  FieldTexts,
  FilledPage,
  ReportField,
  ReportLayout,
  ReportRow,
} from '../report.ts';
import { headingOf, isNeverCut, measure, placeBoxes, type Box } from './boxes.ts';
import { isHidden } from './columns.ts';
import type { Formatter } from './formatter.ts';
import { fit, printable, widthOf } from './text-width.ts';

const NO_RECORDS = 'No records match the selection.';

/** Writes pieces where they belong. One that would overwrite another moves to its right. */
function linesOf(pieces: readonly Caption[], leastCount = 0): string[] {
  const count = Math.max(leastCount, ...pieces.map((piece) => piece.line + 1));
  const lines = Array.from({ length: count }, () => '');
  for (const { column, line, text } of pieces.toSorted((a, b) => a.column - b.column)) {
    const written = lines[line]!;
    const spare = column - widthOf(written);
    if (text.trim() !== '')
      lines[line] = (written + ' '.repeat(spare < 0 ? 1 : spare) + text).trimEnd();
  }
  return lines;
}

/** A row's lines, and those of them that wait until after its multi-values. */
function rowLines(row: ReportRow, boxes: readonly Box[]): [now: string[], later: string[]] {
  const own = boxes.filter(
    ({ field }) => field.break === row.break && (!row.continued || field.isMulti),
  );
  const lineOf = ({ field }: Box) => field.line ?? 0;
  const lines = linesOf(
    own.map((box) => ({
      column: box.start,
      line: lineOf(box),
      text: fit(printable(row.cells[box.field.name] ?? ''), box.width, box.alignment),
    })),
  );
  if (row.continued)
    return [lines.filter((_, line) => own.some((box) => lineOf(box) === line)), []];
  const split = Math.min(
    lines.length,
    ...own.filter(({ field }) => field.followsMultiValues && !field.isMulti).map(lineOf),
  );
  return [lines.slice(0, split), lines.slice(split)];
}

/** The lines of each page's rows. What follows a record's multi-values may be on a later page. */
function bodiesOf(pages: readonly FilledPage[], boxes: readonly Box[]): string[][] {
  let [waiting, latest]: [string[], string[]] = [[], []];
  const bodies = pages.map(({ rows }) => {
    const lines: string[] = [];
    for (const row of rows) {
      const [now, later] = rowLines(row, boxes);
      if (!row.continued) {
        latest.push(...waiting);
        waiting = later;
      }
      lines.push(...now);
      latest = lines;
    }
    return lines;
  });
  latest.push(...waiting);
  return bodies;
}

/** The columns' labels and a rule under them, or nothing if there are no labels. */
function headingLines(boxes: readonly Box[]): string[] {
  const labelled = boxes.filter(
    (box, i) =>
      headingOf(box, boxes) &&
      !boxes
        .slice(0, i)
        .some(
          (other) =>
            other.start === box.start &&
            other.field.line === box.field.line &&
            headingOf(other, boxes),
        ),
  );
  if (labelled.length === 0) return [];
  const labels = linesOf(
    labelled.map((box) => {
      const heading = headingOf(box, boxes);
      const text = fit(heading, Math.max(box.width, widthOf(heading)), box.alignment);
      return { column: box.start, line: box.field.line ?? 0, text };
    }),
  );
  const left = Math.min(...boxes.map((box) => box.start));
  const right = Math.max(...labels.map(widthOf), ...boxes.map((box) => box.start + box.width));
  return [...labels, ' '.repeat(left) + '-'.repeat(right - left)];
}

/** Header or footer fields as pieces. Those without a fixed line follow, one to a line. */
function standingPieces(
  fields: readonly ReportField[],
  texts: FieldTexts,
  firstFreeLine: number,
): Caption[] {
  let freeLine = Math.max(firstFreeLine, ...fields.map((field) => (field.line ?? -1) + 1));
  return fields
    .filter((field) => Object.hasOwn(texts, field.name))
    .map((field) => {
      const value = printable(texts[field.name]!);
      const width = Math.max(field.width ?? 0, isNeverCut(field, value) ? widthOf(value) : 0);
      const text = fit(value, width, field.alignment);
      if (field.line !== undefined) return { column: field.column, line: field.line, text };
      return {
        column: field.column,
        line: freeLine++,
        text: field.label ? `${printable(field.label)} ${value}` : text,
      };
    });
}

function pageLines(
  layout: ReportLayout,
  { header, footer }: FilledPage,
  paging: string,
  headings: readonly string[],
  body: readonly string[],
  left: number,
): string[] {
  const inArea = (area: ReportField['area']) =>
    layout.fields.filter((field) => field.area === area && !isHidden(field));
  const captions = layout.captions.map((caption) => ({
    ...caption,
    text: printable(caption.text),
  }));
  const firstFreeLine = Math.max(1, ...captions.map((caption) => caption.line + 1));
  const pieces = [...captions, ...standingPieces(inArea('header'), header, firstFreeLine)];
  const above = pieces.filter((piece) => piece.line <= layout.lastBodyLine);
  const below = [
    ...pieces.filter((piece) => !above.includes(piece)),
    ...standingPieces(inArea('footer'), footer, 0),
  ];

  const hasOwnTitle = captions.length > 0 || above.some((piece) => piece.line === 0);
  if (!hasOwnTitle && layout.firstBodyLine > headings.length) {
    above.push({
      column: left,
      line: 0,
      text: [printable(layout.name ?? ''), paging].filter(Boolean).join('   '),
    });
  }
  const footing = linesOf(below).filter(Boolean);
  return [
    ...linesOf(above, layout.firstBodyLine - headings.length),
    ...headings,
    ...body,
    ...(footing.length > 0 ? ['', ...footing] : []),
  ];
}

const EMPTY_PAGE: FilledPage = { number: 1, header: {}, footer: {}, rows: [] };

/** Fixed-width pages. A form feed starts each page after the first. A column may widen, but never narrows. */
export function textFormatter(layout: ReportLayout): Formatter {
  const { attributes } = layout;
  const fields = layout.fields.filter((field) => field.area === 'body' && !isHidden(field));
  const widths = new Map<ReportField, number>();

  return (pages, { isFirst, isLast }) => {
    const rows = pages.flatMap((page) => page.rows);
    for (const field of fields) widths.set(field, measure(field, rows, widths.get(field)));
    const boxes = placeBoxes(widths);
    const headings = attributes.includes('NO.COLUMN.HEADER') ? [] : headingLines(boxes);
    const left = boxes.length > 0 ? Math.min(...boxes.map((box) => box.start)) : 0;
    const bodies = bodiesOf(pages, boxes);
    const isOnePage = isFirst && isLast && pages.length <= 1;
    const notice =
      pages.length === 0 && !attributes.includes('ZERORECORDDISPLAY')
        ? [' '.repeat(left) + NO_RECORDS]
        : [];

    return (pages.length > 0 ? pages : [EMPTY_PAGE])
      .map((page, i) => {
        const body = bodies[i] ?? notice;
        const lines = pageLines(
          layout,
          page,
          isOnePage ? '' : `Page ${page.number}`,
          headings,
          body,
          left,
        );
        return `${page.number > 1 ? '\f' : ''}${lines.join('\n')}\n`;
      })
      .join('');
  };
}
