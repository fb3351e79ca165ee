import type { Query } from '../../query/query.ts';
import type { RecordBatch } from '../../query/record-source.ts';
import type { DataRecord } from '../../values/record.ts';
import type { Lookup } from '../compile/frame.ts';
import type { Place } from '../problems.ts';
import type { Dictionary } from './dictionary.ts';

/** One of the host's files, during one run. */
export interface OpenFile {
  readonly dictionary: Dictionary;
  /** The records that are at hand, which show what kind of values a field has. */
  readonly sample: readonly DataRecord[];
  /** Fills `sample`, if the file has none yet. */
  takeSample?(): Promise<void>;
  /** A query's matches, in order. */
  batches(query: Query): Iterable<RecordBatch> | AsyncIterable<RecordBatch>;
  lookup(place: Place): Lookup;
}

/** Adds records to an index by id. Of several with one id the first stays, with a warning. */
export function indexById(
  index: Map<string, DataRecord | undefined>,
  records: readonly DataRecord[],
  { idOf, fileName, idFieldName }: Dictionary,
  place: Place,
): void {
  let hasWarned = false;
  for (const record of records) {
    const id = idOf(record).trim();
    if (!index.get(id)) index.set(id, record);
    else if (id !== '' && !hasWarned) {
      hasWarned = true;
      place.warn(
        `${fileName} has several records whose id, ${idFieldName}, is "${id}". The first is used.`,
        'repeated id',
      );
    }
  }
}
