import { TallygridError } from '@tallygrid/core';

/** What a data file holds. */
export interface RecordSet {
  readonly records: Record<string, unknown>[];
  /** The headings, in order. Absent for JSON, whose records each name their own fields. */
  readonly fieldNames?: string[];
}

/** An error at a line of a file. */
export function dataError(fileName: string, line: number | undefined, cause: string) {
  const place = line === undefined ? fileName : `${fileName}:${line}`;
  return new TallygridError('INVALID_DATA', `${place}: ${cause}`);
}
