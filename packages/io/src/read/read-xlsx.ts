import { TallygridError } from '@tallygrid/core';
import { Decimal, messageOf, suggestName, textOf } from '@tallygrid/core/internal';
import { unzipSync } from 'fflate';
import type { CellValue, Sheet } from 'hucre';
import { SAMPLE_ROWS, type Row } from './find-header.ts';
import { countCells, gridToRecords } from './grid-to-records.ts';
import { counted, LIMITS } from './limits.ts';
import { optionName, type RawRecords, type Reading } from './reading.ts';

/** The reader stops at the size that each part declares, so their sum is a true bound. */
function checkUnpackedSize(bytes: Uint8Array, reading: Reading): void {
  let total = 0;
  unzipSync(bytes, {
    filter({ originalSize, size }) {
      // For a part that declares no size, take the most that deflate can make of it.
      total += originalSize || size * 1032;
      return false;
    },
  });
  if (total > LIMITS.unpackedBytes)
    throw reading.error(
      undefined,
      `unpacked, it has more than ${counted(LIMITS.unpackedBytes)} bytes.`,
    );
}

function chooseSheet(sheets: readonly Sheet[], reading: Reading): Sheet {
  const { sheet: wanted } = reading.options;
  const names = sheets.map(({ name }) => name);
  if (wanted !== undefined) {
    const found = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!found)
      throw reading.error(
        undefined,
        `it has no worksheet "${wanted}". ${suggestName(wanted, names)}`,
      );
    return found;
  }
  const rowCountOf = ({ rows }: Sheet) =>
    rows.filter((row) => row.some((cell) => cell !== null)).length;
  const filled = sheets.filter(
    (sheet) => !sheet.hidden && !sheet.veryHidden && rowCountOf(sheet) > 0,
  );
  // A cover sheet has words in one column only.
  const first =
    filled.find(({ rows }) => rows.some((row) => row.filter((cell) => cell !== null).length > 1)) ??
    filled[0];
  const others = filled.filter((sheet) => sheet !== first);
  if (!first) throw reading.error(undefined, 'it is empty.');
  if (others.length > 0) {
    const rest = others.map(({ name }) => `"${name}"`).join(', ');
    reading.warn(
      undefined,
      `only the worksheet "${first.name}" is read. For ${rest}, set ${optionName('sheet')}.`,
    );
  }
  return first;
}

/** For each column, the number format that its first numbers all have. */
function formatsOf({ cells }: Sheet, reading: Reading): Map<number, string> {
  const formats = new Map<number, string>();
  let hasWarned = false;
  for (const [position, { value, formula, style }] of cells ?? []) {
    const [row = 0, column = 0] = position.split(',').map(Number);
    const format = style?.numFmt ?? '';
    if (typeof value === 'number' || value instanceof Date)
      formats.set(column, (formats.get(column) ?? format) === format ? format : '');
    if (formula === undefined || value !== null || hasWarned) continue;
    hasWarned = true;
    reading.warn(
      row + 1,
      'a formula has no saved result, so it is blank. Open the workbook in a spreadsheet and save it again.',
    );
  }
  return formats;
}

/** A number as the sheet shows it, where that only adds zeros. No decimal is rounded away. */
function textOfNumber(number: number, format = ''): string {
  // A spreadsheet hides what its float arithmetic leaves past the 15th digit.
  const shown = Number(number.toPrecision(15));
  const amount = Decimal.from(
    Number(shown.toPrecision(13)) === shown && !Number.isInteger(number) ? shown : number,
  );
  if (!amount) return String(number);
  if (/^0{2,}$/.test(format) && /^\d+$/.test(String(amount)))
    return String(amount).padStart(format.length, '0');
  const decimals = /%|E\+/i.test(format) ? 0 : (/0\.(0+)/.exec(format)?.[1]?.length ?? 0);
  return String(amount.rounded(Math.max(amount.scale, decimals)));
}

/** The reader gives a sheet's dates in UTC. It gives a time of day or a duration as a date too. */
function textOfDate(date: Date, countsFrom1904: boolean, format = ''): string {
  if (Number.isNaN(date.getTime())) return '#VALUE!';
  const millis = Math.round(date.getTime() / 1000) * 1000;
  const [day = '', time = ''] = new Date(millis).toISOString().split(/[T.]/);
  if (/\[(?:h+|m+|s+)\]/i.test(format)) {
    // Spreadsheets count a 29 February 1900 that never was.
    const start = countsFrom1904 ? '1904-01-01' : day < '1900-03' ? '1899-12-31' : '1899-12-30';
    return `${Math.floor((millis - Date.parse(start)) / 3_600_000)}${time.slice(2)}`;
  }
  const isTimeAlone = day < '1900' || (countsFrom1904 && day === '1904-01-01');
  return isTimeAlone ? time : time === '00:00:00' ? day : `${day} ${time}`;
}

async function readGrid(bytes: Uint8Array, reading: Reading) {
  checkUnpackedSize(bytes, reading);
  // It is large, and most files are not workbooks.
  const reader = await import('hucre/xlsx');
  const { sheets, dateSystem } = await reader.readXlsx(bytes, {
    maxRows: SAMPLE_ROWS,
    readStyles: true,
  });
  const sheet = chooseSheet(sheets, reading);
  const formats = formatsOf(sheet, reading);
  let roundedLine: number | undefined;

  function textOfCell(value: CellValue, column: number, line: number): string {
    if (typeof value !== 'number')
      return value instanceof Date
        ? textOfDate(value, dateSystem === '1904', formats.get(column))
        : textOf(value).trim();
    if (Math.abs(value) >= 1e15) roundedLine ??= line;
    return reading.stored(textOfNumber(value, formats.get(column)));
  }

  const [rows, lines]: [Row[], number[]] = [[], []];
  let cellCount = 0;
  for await (const { index, values } of reader.streamXlsxRows(bytes, { sheet: sheet.name })) {
    const filled = values.slice(
      0,
      values.findLastIndex((value) => value !== null && value !== '') + 1,
    );
    const row = Array.from(filled, (value, column) => textOfCell(value, column, index + 1));
    cellCount = countCells(cellCount, row, () => index + 1, reading);
    // An empty row is not stored, but it is what sets a title apart.
    if (index > (lines.at(-1) ?? index)) lines.push(rows.push([]) && index);
    rows.push(row);
    lines.push(index + 1);
  }
  if (roundedLine)
    reading.warn(
      roundedLine,
      'a number has more than the 15 digits that a spreadsheet keeps. If it is an id, it may have lost some.',
    );
  return { rows, lineOf: (index: number) => lines[index], isStrict: false };
}

export async function readXlsx(bytes: Uint8Array, reading: Reading): Promise<RawRecords> {
  try {
    return gridToRecords(await readGrid(bytes, reading), reading);
  } catch (cause) {
    if (cause instanceof TallygridError) throw cause;
    throw reading.error(
      undefined,
      `it is not an XLSX workbook, or is damaged: ${messageOf(cause)}`,
      { cause },
    );
  }
}
