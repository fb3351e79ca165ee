import * as z from 'zod/mini';
import { validate } from '../../errors/validate.ts';
import { pagesOfReport } from '../split-report.ts';
import type { FilledPage, Report, ReportLayout } from '../report.ts';
import { csvFormatter } from './csv-formatter.ts';
import type { Formatter } from './formatter.ts';
import { ofsFormatter } from './ofs-formatter.ts';
import { textFormatter } from './text-formatter.ts';

const FORMATTERS = { text: textFormatter, csv: csvFormatter, ofs: ofsFormatter };

/** Fixed-width pages, CSV, or an OFS reply. */
export type ReportFormat = keyof typeof FORMATTERS;

const formatSchema = z.enum(Object.keys(FORMATTERS) as ReportFormat[]);

/** Enough for columns without a mask to find their width, and little enough to hold. */
const ROWS_AT_A_TIME = 10_000;

export function formatterOf(layout: ReportLayout, format: ReportFormat): Formatter {
  return FORMATTERS[validate(formatSchema, format, 'INVALID_ARGUMENT', ['format'])](layout);
}

/** A whole report as text. */
export function formatReport(report: Report, format: ReportFormat = 'text'): string {
  return formatterOf(report.layout, format)(pagesOfReport(report), { isFirst: true, isLast: true });
}

export async function* formatPages(
  pages: AsyncIterable<FilledPage>,
  write: Formatter,
): AsyncIterable<string> {
  let [held, rowCount, isFirst] = [[] as FilledPage[], 0, true];
  for await (const page of pages) {
    if (rowCount >= ROWS_AT_A_TIME) {
      yield write(held, { isFirst, isLast: false });
      [held, rowCount, isFirst] = [[], 0, false];
    }
    held.push(page);
    rowCount += page.rows.length;
  }
  yield write(held, { isFirst, isLast: true });
}
