import { TallygridError } from '../../errors/tallygrid-error.ts';
import type { EnquiryDefinition } from '../definition/definition.ts';
import { formatPages, formatterOf, type ReportFormat } from '../layout/format-report.ts';
import type { EnquiryWarning } from '../problems.ts';
import type { FilledPage, Report, ReportLayout, ReportPage, ReportRow } from '../report.ts';
import { prepareRun, type PreparedRun } from './prepare-run.ts';
import type { RunOptions } from './run-options.ts';
import { writePages } from './write-pages.ts';

/** A report that is worked out as it is read. Read it once: by row, by page, or as text. */
export interface ReportStream extends AsyncIterable<ReportRow> {
  readonly layout: ReportLayout;
  /** Those that have arisen so far. */
  readonly warnings: readonly EnquiryWarning[];
  pages(): AsyncIterable<FilledPage>;
  /** Pieces of the text that `formatReport` gives. */
  format(format: ReportFormat): AsyncIterable<string>;
}

export function streamOf(run: PreparedRun): ReportStream {
  let isRead = false;

  function pages(): AsyncIterable<FilledPage> {
    if (isRead)
      throw new TallygridError(
        'INVALID_ARGUMENT',
        'A stream can be read only once. Start the enquiry again.',
      );
    isRead = true;
    return writePages(run);
  }

  return {
    layout: run.plan.layout,
    get warnings() {
      return run.problems.warnings;
    },
    pages,
    format: (format) => formatPages(pages(), formatterOf(run.plan.layout, format)),
    async *[Symbol.asyncIterator]() {
      for await (const page of pages()) yield* page.rows;
    },
  };
}

export async function collectReport(stream: ReportStream): Promise<Report> {
  const [rows, pages]: [ReportRow[], ReportPage[]] = [[], []];
  for await (const { rows: own, number, ...page } of stream.pages()) {
    for (const row of own) rows.push(row);
    pages.push(page);
  }
  return { rows, pages, warnings: stream.warnings, layout: stream.layout };
}

/** Starts an enquiry whose result is too long to hold. Faults in the definition or the options throw here. */
export async function streamEnquiry(
  definition: EnquiryDefinition,
  options: RunOptions = {},
): Promise<ReportStream> {
  return streamOf(await prepareRun(definition, options));
}

/** Runs an enquiry over the host's files, and gives its rows, pages and warnings. */
export async function runEnquiry(
  definition: EnquiryDefinition,
  options: RunOptions = {},
): Promise<Report> {
  return collectReport(await streamEnquiry(definition, options));
}
