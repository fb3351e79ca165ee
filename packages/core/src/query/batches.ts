import type { Query } from './query.ts';
import type { Asking, RecordBatch, RecordSource } from './record-source.ts';

export const BATCH_SIZE = 1000;

async function* windowsOf(source: RecordSource, query: Query, asking: Asking) {
  for (let start = 0; ;) {
    const window = { start, end: start + BATCH_SIZE };
    const batch = await source.query({ ...query, window, recordsOnly: true }, asking);
    yield batch;
    start += batch.records.length;
    if (start >= batch.matchCount || batch.records.length === 0) return;
  }
}

/** All of a query's matches. It throws unless there are as many as was said, since a part would pass for the whole. */
export async function* batchesOf(
  source: RecordSource,
  query: Query,
  asking: Asking,
  expected?: number,
): AsyncIterable<RecordBatch> {
  let count = 0;
  for await (const batch of source.stream?.(query, asking) ?? windowsOf(source, query, asking)) {
    if (batch.matchCount !== (expected ??= batch.matchCount))
      throw new Error('its records changed during the run.');
    count += batch.records.length;
    yield batch;
  }
  if (count !== (expected ?? 0)) throw new Error(`it gave ${count} of its ${expected} matches.`);
}
