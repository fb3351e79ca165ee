import { BATCH_SIZE } from '../../query/batches.ts';
import { MemorySource } from '../../query/memory/memory-source.ts';
import type { Query } from '../../query/query.ts';
import type { RecordBatch } from '../../query/record-source.ts';
import type { DataRecord } from '../../values/record.ts';
import type { Lookup } from '../compile/frame.ts';
import type { Place } from '../problems.ts';
import { ID, type Dictionary } from './dictionary.ts';
import { indexById, type OpenFile } from './open-file.ts';

/** A file whose records are all in memory. */
export class ArrayFile implements OpenFile {
  readonly #source: MemorySource;
  #byId: Map<string, DataRecord | undefined> | undefined;

  constructor(
    readonly dictionary: Dictionary,
    readonly sample: readonly DataRecord[],
  ) {
    this.#source = new MemorySource(sample);
  }

  *batches(query: Query): Iterable<RecordBatch> {
    const rows = this.#source.orderedRows(query);
    for (let start = 0; start < rows.length; start += BATCH_SIZE) {
      const records: DataRecord[] = [];
      for (const row of rows.subarray(start, start + BATCH_SIZE)) records.push(this.sample[row]!);
      yield { matchCount: rows.length, records };
    }
  }

  lookup(place: Place): Lookup {
    this.dictionary.resolve(ID, place);
    if (!this.#byId) indexById((this.#byId = new Map()), this.sample, this.dictionary, place);
    const byId = this.#byId;
    return (id) => byId.get(id);
  }
}
