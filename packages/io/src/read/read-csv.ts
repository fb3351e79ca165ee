import Papa from 'papaparse';
import {
  findHeader,
  looksLikeHeadings,
  SAMPLE_ROWS,
  usedWidthOf,
  type Row,
} from './find-header.ts';
import { countCells, gridToRecords } from './grid-to-records.ts';
import { lineAt, type RawRecords, type Reading } from './reading.ts';

/** A tab or a semicolon is seldom in a value, and a comma often is, so a tie goes to the earlier. */
const DELIMITERS = ['\t', ';', '|', ','];
/** No text has it, so a file of one column is parsed with it. */
const NO_DELIMITER = '\0';
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i;
const SAMPLE_LENGTH = 200_000;

/** Outside quotes, ends each line with LF and drops spaces before an opening quote, as the parser needs. */
function tidy(text: string, delimiter: string): string {
  if (!/\r(?!\n)| "/.test(text)) return text;
  const start = `(?<=^|[\\r\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}])`;
  const quoteOrEnd = new RegExp(
    `${start}${delimiter === ' ' ? '' : ' *'}("[^"]*(?:""[^"]*)*")|\\r+\\n?`,
    'g',
  );
  return text.replace(
    quoteOrEnd,
    (found, quoted?: string) => quoted ?? (found.endsWith('\n') ? '\n' : '\n'.repeat(found.length)),
  );
}

/** Spaces around a value are padding, unless they are inside its quotes. */
function clean(cells: string[], written: () => string): string[] {
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i]!;
    const trimmed = cell.trim();
    if (
      trimmed !== cell &&
      (trimmed === '' || !written().includes(`"${cell.replaceAll('"', '""')}"`))
    )
      cells[i] = trimmed;
    // This is how other programs keep Excel from dropping leading zeros.
    if (trimmed[0] === '=' && /^="[\d ./-]*"$/.test(trimmed)) cells[i] = trimmed.slice(2, -1);
  }
  return cells;
}

/** How well a delimiter explains the file: the rows that have as many cells as the headings. */
function scoreOf(delimiter: string, sample: string): number {
  const { data } = Papa.parse<string[]>(tidy(sample, delimiter), {
    delimiter,
    newline: '\n',
    preview: SAMPLE_ROWS,
  });
  const rows: Row[] = data.map((cells) => clean(cells, () => ''));
  const at = findHeader(rows);
  const header = rows[at];
  if (!header || header.length < 2) return 0;
  const fitting = rows
    .slice(at)
    .filter(
      (row) =>
        usedWidthOf(row) > 0 &&
        row.length >= usedWidthOf(header) &&
        row.length <= header.length + 1,
    );
  return fitting.length + Number(looksLikeHeadings(header)) / 2;
}

function guessDelimiter(text: string, headerLine = 1): string {
  const sample = text
    .slice(0, SAMPLE_LENGTH)
    .split(/\r\n?|\n/)
    .slice(headerLine - 1)
    .join('\n');
  const scores = DELIMITERS.map((delimiter) => scoreOf(delimiter, sample));
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.indexOf(best)]!;
  // With one heading, a comma in a row is text or a decimal comma. Any other delimiter there is a fault.
  return (
    DELIMITERS.find(
      (delimiter) =>
        delimiter !== ',' && sample.split(delimiter).length > sample.split('\n').length,
    ) ?? NO_DELIMITER
  );
}

export function readCsv(given: string, reading: Reading): RawRecords {
  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(given) ?? [];
  const body = given.slice(separatorLine.length);
  const delimiter =
    reading.options.delimiter ?? declared ?? guessDelimiter(body, reading.options.headerLine);
  // The parser allows a space after a closing quote only before a line's end.
  const text = tidy(/" +$/.test(body.slice(-100)) ? `${body}\n` : body, delimiter);
  reading.hasSemicolons = delimiter === ';';

  const [rows, starts]: [Row[], number[]] = [[], [0]];
  const lineOf = (index: number) => lineAt(text, starts[index]!);
  const currentLine = () => lineOf(rows.length);
  let cellCount = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors: [fault], meta }) {
      if (fault) {
        const cause =
          fault.code === 'MissingQuotes'
            ? 'a quote opens here and is never closed.'
            : 'a quoted value that starts here is not closed, or goes on after its quote. Write a quote inside one as "".';
        throw reading.error(
          fault.index === undefined ? currentLine() : lineAt(text, fault.index),
          cause,
        );
      }
      cellCount = countCells(cellCount, data, currentLine, reading);
      rows.push(clean(data, () => text.slice(starts.at(-1), meta.cursor)));
      starts.push(meta.cursor);
    },
  });
  return gridToRecords({ rows, lineOf, isStrict: true }, reading);
}
