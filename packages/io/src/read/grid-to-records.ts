import { findHeader, isFigure, modeOf, SAMPLE_ROWS, usedWidthOf, type Row } from './find-header.ts';
import { counted, LIMITS } from './limits.ts';
import { optionName, shortened, type RawRecords, type Reading } from './reading.ts';

/** Rows of text, from CSV or a worksheet. */
export interface Grid {
  readonly rows: readonly Row[];
  lineOf(index: number): number | undefined;
  /** Whether each row must have a cell for each heading, as in CSV. */
  readonly isStrict: boolean;
}

/** Refuses a grid as soon as it is too big. Returns the new count of cells. */
export function countCells(
  earlier: number,
  row: Row,
  line: () => number | undefined,
  reading: Reading,
): number {
  if (row.length > LIMITS.columns)
    throw reading.error(line(), `it has more than ${counted(LIMITS.columns)} columns.`);
  if (earlier + row.length > LIMITS.cells)
    throw reading.error(line(), `it has more than ${counted(LIMITS.cells)} cells.`);
  return earlier + row.length;
}

function headerIndexOf({ rows, lineOf }: Grid, reading: Reading): number {
  const { headerLine } = reading.options;
  const first = rows.findIndex(usedWidthOf);
  if (first < 0) throw reading.error(undefined, 'it is empty.');
  if (headerLine !== undefined) {
    const at = rows.slice(0, headerLine).findIndex((_, i) => (lineOf(i) ?? i + 1) === headerLine);
    if (at < 0 || usedWidthOf(rows[at]!) === 0)
      throw reading.error(headerLine, 'there are no headings on this line.');
    return at;
  }
  const at = findHeader(rows);
  if (at > first) {
    const title = shortened(rows[first]!.find(Boolean)!);
    reading.warn(
      lineOf(at),
      `the headings are taken from this line, and ${title} above it as a title. If not, set ${optionName('headerLine')}.`,
    );
  } else if (
    rows[at]!.filter(isFigure).length > rows[at]!.filter((cell) => /^\d{4}$/.test(cell)).length
  ) {
    reading.warn(lineOf(at), 'this line is taken as the headings, but it looks like a record.');
  }
  return at;
}

/** A name for each column, or undefined for one that has neither a heading nor values. */
function namesOf(grid: Grid, at: number, reading: Reading): (string | undefined)[] {
  const header = grid.rows[at]!;
  const length = grid.isStrict
    ? header.length
    : grid.rows.reduce((most, row, i) => (i < at ? most : Math.max(most, row.length)), 0);
  const names = Array.from({ length }, (_, column) => {
    const heading = header[column]
      ?.replace(/[\u200b\ufeff]|^'(?=[=+@-])/g, '')
      .replace(/\s+/g, ' ')
      .trim()
      .normalize();
    if (heading) return heading;
    if (!grid.rows.some((row, i) => i > at && row[column])) return undefined;
    reading.warn(
      grid.lineOf(at),
      `column ${column + 1} has no heading, so it is named "Column ${column + 1}".`,
    );
    return `Column ${column + 1}`;
  });
  const repeated = names.findIndex(
    (name, column) => name !== undefined && names.indexOf(name) < column,
  );
  if (repeated >= 0) {
    const columns = `columns ${names.indexOf(names[repeated]) + 1} and ${repeated + 1}`;
    throw reading.error(
      grid.lineOf(at),
      `the heading "${names[repeated]}" is repeated, in ${columns}. Rename one.`,
    );
  }
  return names;
}

/** Whether a row fits. Some programs end every row with a delimiter, but on one row it is a sign of a shift. */
function widthTestOf(
  { rows }: Grid,
  at: number,
  names: readonly (string | undefined)[],
): (row: Row) => boolean {
  const width = names.findLastIndex(Boolean) + 1;
  const usual = modeOf(
    rows
      .slice(at + 1, at + SAMPLE_ROWS)
      .filter(usedWidthOf)
      .map((row) => row.length),
  );
  return (row) =>
    row.length === width ||
    (row.length > width &&
      usedWidthOf(row) <= width &&
      (row.length === usual || row.length === names.length));
}

export function gridToRecords(grid: Grid, reading: Reading): RawRecords {
  const { rows, lineOf, isStrict } = grid;
  const at = headerIndexOf(grid, reading);
  const names = namesOf(grid, at, reading);
  const fieldNames = names.filter((name) => name !== undefined);
  const fits = widthTestOf(grid, at, names);
  // Copying gives each record its own keys, `__proto__` included, and all of them one shape.
  const blank = Object.fromEntries(fieldNames.map((name) => [name, '']));
  const [records, indices, repeats]: [Record<string, unknown>[], number[], number[]] = [[], [], []];

  for (let index = at + 1; index < rows.length; index++) {
    const row = rows[index]!;
    if (!row.some(Boolean)) continue;
    if (isStrict && !fits(row)) {
      const hint =
        row.length > fieldNames.length
          ? 'Put a value that holds the delimiter in quotes.'
          : 'It may be cut short, or be a footer.';
      throw reading.error(
        lineOf(index),
        `this row has ${row.length} ${row.length === 1 ? 'value' : 'values'}, but there are ${fieldNames.length} headings. ${hint}`,
      );
    }
    if (
      fieldNames.length > 1 &&
      row[1] === rows[at]![1] &&
      row.every((cell, i) => cell.replace(/^\ufeff/, '') === (rows[at]![i] ?? ''))
    ) {
      repeats.push(index);
      continue;
    }
    const record = { ...blank };
    for (let column = 0; column < names.length; column++) {
      if (row[column] && names[column] !== undefined) record[names[column]!] = row[column]!;
    }
    records.push(record);
    indices.push(index);
  }

  if (repeats.length > 0)
    reading.warn(
      lineOf(repeats[0]!),
      'this row repeats the headings, so it and any like it are skipped.',
    );
  return { records, fieldNames, lineOf: (index) => lineOf(indices[index]!) };
}
