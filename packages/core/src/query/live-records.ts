import type { DataRecord } from '../values/record.ts';
import type { Patcher } from './memory/patch-rows.ts';

/** One record's change. A new record has no `before`, and a deleted one no `after`. */
export interface RecordChange {
  readonly before: DataRecord | undefined;
  readonly after: DataRecord | undefined;
}

/** Records in memory that change. A reader keeps its own copy, and catches up when it needs to. */
export interface LiveRecords {
  /** It comes with the records, so that a bundle without record files leaves it out. */
  readonly patcher: Patcher;
  /** Rises with each change. */
  readonly version: number;
  /** A new array. A changed record keeps its place, and a new one comes last. */
  snapshot(): DataRecord[];
  /** Undefined if there were so many that a snapshot is quicker. */
  changesSince(version: number): readonly RecordChange[] | undefined;
  subscribe(listener: (change: RecordChange) => void): () => void;
}

/** The live records behind each source that has them. */
export const liveRecordsOf = new WeakMap<object, LiveRecords>();
