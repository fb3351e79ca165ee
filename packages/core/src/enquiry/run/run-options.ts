import * as z from 'zod/mini';
import {
  isRecordSource,
  type RecordSource,
  type SourceDictionary,
} from '../../query/record-source.ts';
import { WEEKDAYS } from '../../values/calendar.ts';
import { parseDay } from '../../values/dates.ts';
import { Decimal } from '../../values/decimal.ts';
import { VALUE_TYPES } from '../../values/ordering.ts';
import type { AccessCheck, Routines, SelectionCriterion } from '../host/routines.ts';
import { selectionSchema } from '../select/criterion-schema.ts';

/** What is known of a file's fields. `ambiguities` are those of `readRecords`. */
export interface FileDescription extends Partial<SourceDictionary> {
  readonly ambiguities?: Readonly<Record<string, string>> | undefined;
}

/** A file's records: a plain array, an array with what is known of its fields, or a source. */
type FileContents =
  | readonly object[]
  | ({ readonly records: readonly object[] } & FileDescription)
  | RecordSource<object>;

/** A file for an enquiry, or a function that loads it, which is called only if the file is used. */
export type EnquiryFile = FileContents | (() => FileContents | Promise<FileContents>);

const callback = <Callback>() =>
  z.custom<Callback>((value) => typeof value === 'function', 'a function');
const records = z.custom<readonly object[]>(Array.isArray, 'an array of records');

export const fileContentsSchema = z.union([
  records,
  z.object({
    records,
    fieldNames: z.optional(z.array(z.string())),
    keyFieldName: z.optional(z.string()),
    ambiguities: z.optional(z.record(z.string(), z.string())),
    valueTypes: z.optional(z.record(z.string(), z.enum(VALUE_TYPES))),
  }),
]);

const calendarSchema = z.strictObject({
  /** Absent: Saturday and Sunday. */
  weekend: z.optional(
    z.readonly(
      z
        .array(z.enum(WEEKDAYS))
        .check(z.refine((days) => new Set(days).size < 7, 'at most six days')),
    ),
  ),
  holidays: z.optional(
    z.readonly(
      z.array(
        z.custom<string>(
          (day) => typeof day === 'string' && !!parseDay(day),
          'a date such as "20261225"',
        ),
      ),
    ),
  ),
});

const rate = z.custom<string | number>(
  (value) => (Decimal.from(value)?.units ?? 0n) > 0n,
  'a number above 0',
);

const routinesOf = <Kind extends keyof Routines>() =>
  z.optional(z.record(z.string(), callback<NonNullable<Routines[Kind]>[string]>()));

export const runOptionsSchema = z.strictObject({
  files: z.optional(
    z.record(
      z.string(),
      z.union([
        z.custom<RecordSource>(isRecordSource, 'a record source'),
        fileContentsSchema,
        callback<EnquiryFile>(),
      ]),
    ),
  ),
  selection: z.optional(selectionSchema),
  /** Values for `!TODAY` and the like, by name. */
  variables: z.optional(z.record(z.string(), z.string())),
  routines: z.optional(
    z.strictObject({
      build: routinesOf<'build'>(),
      conversion: routinesOf<'conversion'>(),
      descriptor: routinesOf<'descriptor'>(),
      noFile: routinesOf<'noFile'>(),
    }),
  ),
  /** For SMS.APPLICATION. */
  checkAccess: z.optional(callback<AccessCheck>()),
  /** Which days are working days. Routines can ask for one of the `regions` by name. */
  calendar: z.optional(
    z.extend(calendarSchema, { regions: z.optional(z.record(z.string(), calendarSchema)) }),
  ),
  /** What one unit of each currency is worth in the local currency, for routines. */
  exchangeRates: z.optional(z.record(z.string(), rate)),
  /** Decimals by currency code, in place of those of ISO 4217. */
  currencyDecimals: z.optional(z.record(z.string(), z.int().check(z.gte(0), z.lte(20)))),
  /** For TYPE TRANSLATE: gives a text's translation, or undefined to keep it. */
  translationProvider: z.optional(callback<(lookupKey: string) => string | null | undefined>()),
  /** Ends the run with an `ABORTED` error. */
  signal: z.optional(
    z.custom<AbortSignal>(
      (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean',
      'an AbortSignal',
    ),
  ),
  /** Hears how many of the selected records have been worked through. */
  onProgress: z.optional(callback<(progress: { done: number; total: number }) => void>()),
});

/** What an enquiry is run with. */
export interface RunOptions extends Readonly<
  Omit<z.input<typeof runOptionsSchema>, 'files' | 'selection' | 'routines'>
> {
  /** The files that FILE.NAME, LINK and routines name. */
  readonly files?: Readonly<Record<string, EnquiryFile>>;
  /** The user's criteria, such as `'CURRENCY EQ USD'`. They can only narrow the fixed selection. */
  readonly selection?: readonly (string | SelectionCriterion)[];
  readonly routines?: Routines;
}

/** The options as the schema reads them. */
export type Settings = z.output<typeof runOptionsSchema>;
export type CalendarSettings = z.output<typeof calendarSchema>;
