import type { FilledPage, Report, ReportPart, ReportRow } from './report.ts';

/** A report's pages, each with its rows. */
export function pagesOfReport({ pages, rows }: Report): FilledPage[] {
  const filled = pages.map((page, i) => ({ ...page, number: i + 1, rows: [] as ReportRow[] }));
  for (const row of rows) filled[row.page - 1]?.rows.push(row);
  return filled;
}

/** The parts that SPOOL.BRK.FLD makes, each as a report whose pages count from 1. */
export function splitReport(report: Report): (Report & ReportPart)[] {
  const parts = new Map<number, FilledPage[]>();
  for (const page of pagesOfReport(report)) {
    const number = page.part?.number ?? 1;
    if (parts.has(number)) parts.get(number)!.push(page);
    else parts.set(number, [page]);
  }
  return [...parts].map(([number, pages]) => ({
    ...report,
    ...pages[0]!.part,
    number,
    rows: pages.flatMap(({ rows }, i) => rows.map((row) => ({ ...row, page: i + 1 }))),
    pages: pages.map(({ number, rows, ...page }) => page),
  }));
}
