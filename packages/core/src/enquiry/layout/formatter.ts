import type { FilledPage } from '../report.ts';

/** Writes one report. It gets the pages in order, in one or more runs, of which the first may be empty. */
export type Formatter = (
  pages: readonly FilledPage[],
  run: { isFirst: boolean; isLast: boolean },
) => string;
