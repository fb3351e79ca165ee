import * as z from 'zod/mini';
import { tableOptionsSchema } from '../../table/options/table-options.ts';
import { hasSameElements, isSame } from '../../values/sameness.ts';
import { catalogueShape, type ToolbarOptions } from '../../toolbar/tool-spec.ts';
import type { EnquiryDefinition } from '../definition/definition.ts';
import { runOptionsSchema, type RunOptions } from '../run/run-options.ts';

const definition = z.custom<EnquiryDefinition>(
  (value) => typeof value === 'object' && value !== null,
  'a definition from parseEnquiry',
);
const { signal, onProgress, ...runShape } = runOptionsSchema.shape;
const { locale, maxRecordsPerPage } = tableOptionsSchema.shape;

export const screenOptionsSchema = z.strictObject({
  ...runShape,
  ...catalogueShape,
  definition,
  enquiries: z.optional(z.readonly(z.array(definition))),
  exportFormats: z.optional(z.readonly(z.array(z.enum(['csv', 'xlsx', 'html', 'text'])))),
  locale,
  maxRecordsPerPage,
});

export const SCREEN_OPTION_NAMES = Object.keys(screenOptionsSchema.shape);

export type ExportFormat = 'csv' | 'xlsx' | 'html' | 'text';

/** What an enquiry screen is made from. `selection` applies to the first enquiry, beside its form. */
export interface EnquiryScreenOptions
  extends Omit<RunOptions, 'signal' | 'onProgress'>, Omit<ToolbarOptions, 'toolbarId'> {
  readonly definition: EnquiryDefinition;
  /** Those that drill-downs lead to, by their names. */
  readonly enquiries?: readonly EnquiryDefinition[];
  /** The export tool's choices. Absent: CSV, HTML and text. */
  readonly exportFormats?: readonly ExportFormat[];
  /** Pages the results table. Absent: it scrolls. */
  readonly maxRecordsPerPage?: number;
  readonly locale?: string;
}

/** A function is taken to load the same file, since one written inline is new on every render. */
function isSameFile(a: unknown, b: unknown): boolean {
  const recordsOf = (file: unknown) => (file as { records?: unknown } | undefined)?.records ?? file;
  const descriptionOf = (file: unknown) =>
    Array.isArray(file) ? {} : { ...(file as object), records: undefined };
  const [first, second] = [recordsOf(a), recordsOf(b)];
  if (Array.isArray(first) && Array.isArray(second))
    return hasSameElements(first, second) && isSame(descriptionOf(a), descriptionOf(b));
  return first === second || (typeof first === 'function' && typeof second === 'function');
}

/** Whether new options would give another first report. */
export function changesResults(earlier: EnquiryScreenOptions, next: EnquiryScreenOptions): boolean {
  const names = Object.keys({ ...earlier.files, ...next.files });
  const parts = [
    'definition',
    'selection',
    'variables',
    'calendar',
    'exchangeRates',
    'currencyDecimals',
    'maxRecordsPerPage',
    'locale',
  ] as const;
  return (
    parts.some((part) => !isSame(earlier[part], next[part])) ||
    names.some((name) => !isSameFile(earlier.files?.[name], next.files?.[name]))
  );
}

export function runOptionsOf(options: EnquiryScreenOptions): RunOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name in runShape));
}
