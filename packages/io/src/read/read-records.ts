import { decodeText } from '@tallygrid/core/internal';
import { readCsv } from './read-csv.ts';
import { readJson } from './read-json.ts';
import type { RecordSet } from './record-set.ts';

/** How to read a data file. */
export interface ReadOptions {
  /** Names the file in messages. */
  readonly fileName?: string;
}

/** Reads the bytes or the text of a CSV or JSON file. */
export async function readRecords(
  content: Uint8Array | string,
  { fileName = 'data' }: ReadOptions = {},
): Promise<RecordSet> {
  const text = typeof content === 'string' ? content : decodeText(content).text;
  return /\.json$/i.test(fileName) ? readJson(text, fileName) : readCsv(text, fileName);
}
