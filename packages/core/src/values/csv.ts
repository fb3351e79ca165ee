import { textOf } from './text.ts';

const STARTS_LIKE_FORMULA = /^[=+\-@\t\r]/;
const NEGATIVE_NUMBER = /^-(?:\d+\.?\d*|\.\d+)$/;

function cellOf(value: unknown, delimiter: string): string {
  const text = textOf(value);
  // A spreadsheet would run such text. The apostrophe makes it show it.
  const inert = STARTS_LIKE_FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  const needsQuotes = inert.includes(delimiter) || /["\r\n]/.test(inert);
  return needsQuotes ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One line of RFC 4180 CSV, with its line end. */
export function csvLine(values: readonly unknown[], delimiter = ','): string {
  return `${values.map((value) => cellOf(value, delimiter)).join(delimiter)}\r\n`;
}
