import type { Caption, FieldTexts, Report, ReportField, ReportRow } from '../report.ts';
import { headingOf, isNeverCut, placeBoxes, type Box } from './boxes.ts';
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

function rowLines(row: ReportRow, boxes: readonly Box[]): string[] {
  return linesOf(
    boxes
      .filter(({ field }) => field.break === row.break)
      .map(({ field, start, width, alignment }) => ({
        column: start,
        line: field.line ?? 0,
        text: fit(printable(row.cells[field.name] ?? ''), width, alignment),
      })),
  );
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
  report: Report,
  number: number,
  headings: readonly string[],
  body: readonly string[],
  left: number,
): string[] {
  const { layout } = report;
  const { header = {}, footer = {} } = report.pages[number - 1] ?? {};
  const inArea = (area: ReportField['area']) =>
    layout.fields.filter((field) => field.area === area);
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
    const paging = report.pages.length > 1 ? `Page ${number} of ${report.pages.length}` : '';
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

/** A report as fixed-width pages. A form feed starts each page after the first. */
export function reportToText(report: Report): string {
  const { attributes } = report.layout;
  const boxes = placeBoxes(report);
  const headings = attributes.includes('NO.COLUMN.HEADER') ? [] : headingLines(boxes);
  const left = boxes.length > 0 ? Math.min(...boxes.map((box) => box.start)) : 0;

  const bodies = Array.from({ length: Math.max(report.pages.length, 1) }, (): string[] => []);
  for (const row of report.rows) bodies[row.page - 1]!.push(...rowLines(row, boxes));
  if (report.pages.length === 0 && !attributes.includes('ZERORECORDDISPLAY')) {
    bodies[0]!.push(' '.repeat(left) + NO_RECORDS);
  }
  return bodies
    .map((body, i) => `${pageLines(report, i + 1, headings, body, left).join('\n')}\n`)
    .join('\f');
}
