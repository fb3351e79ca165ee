import type { Use } from '../compile/plan.ts';
import { ArrayFile } from './array-file.ts';
import { Dictionary, ID } from './dictionary.ts';
import { arrayFileOf } from './files.ts';

/** Whether a FILE.NAME says that a routine gives the records. */
export const isNoFile = (name: string) => /^NOFILE\b/i.test(name);

/** What a NOFILE routine gave, as a file. A list of ids gives records that hold only their id. */
export function fileOfResults({ name }: Use, results: readonly (string | object)[]): ArrayFile {
  const isId = (result: string | object) => typeof result === 'string';
  const records = results.map((result) => (isId(result) ? { [ID]: result } : result));
  if (!results.every(isId)) return arrayFileOf(name, records);
  const certainty = results.length > 0 ? 'idsOnly' : 'uniform';
  const fieldNames = results.length > 0 ? [ID] : [];
  return new ArrayFile(
    new Dictionary(name, { fieldNames }, certainty),
    records as { [ID]: string }[],
  );
}
