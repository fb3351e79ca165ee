import { messageOf } from '@tallygrid/core/internal';
import { parse } from 'lossless-json';
import { dataError, type RecordSet } from './record-set.ts';

/** Reads an array of records. Numbers come as their own text, so that none loses a digit. */
export function readJson(text: string, fileName: string): RecordSet {
  let records: unknown;
  try {
    records = parse(text, null, (number) => (/e/i.test(number) ? Number(number) : number));
  } catch (cause) {
    throw dataError(fileName, undefined, messageOf(cause));
  }
  if (!Array.isArray(records))
    throw dataError(fileName, undefined, 'expected an array of records.');
  return { records: records as RecordSet['records'] };
}
