import * as z from 'zod/mini';

/** A file's records: a plain array, or with the names of its fields, of which the first is the id. */
export type FileContents =
  | readonly object[]
  | { readonly records: readonly object[]; readonly fieldNames?: readonly string[] | undefined };

/** A file for an enquiry, or a function that loads it, which is called only if the file is used. */
export type EnquiryFile = FileContents | (() => FileContents | Promise<FileContents>);

const records = z.custom<readonly object[]>(Array.isArray, 'an array of records');

export const fileContentsSchema = z.union([
  records,
  z.object({ records, fieldNames: z.optional(z.array(z.string())) }),
]);

const loader = z.custom<EnquiryFile>(
  (value) => typeof value === 'function',
  'a function that loads them',
);

export const runOptionsSchema = z.strictObject({
  /** The files that FILE.NAME and LINK name. */
  files: z.record(z.string(), z.union([fileContentsSchema, loader])),
  /** Values for `!TODAY` and the like, by name. */
  variables: z.optional(z.record(z.string(), z.string())),
  /** Decimals by currency code, in place of those of ISO 4217. */
  currencyDecimals: z.optional(z.record(z.string(), z.int().check(z.gte(0), z.lte(20)))),
});

/** What an enquiry is run with. */
export interface RunOptions extends Omit<z.input<typeof runOptionsSchema>, 'files'> {
  /** The files that FILE.NAME and LINK name. */
  files: Readonly<Record<string, EnquiryFile>>;
}
