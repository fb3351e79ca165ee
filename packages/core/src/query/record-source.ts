import type { DataRecord } from '../values/record.ts';
import type { Query } from './query.ts';

/** One result of a summary. */
export interface Figure {
  /** Decimal text, `"NaN"`, one of the field's own values, or undefined if there were none. */
  readonly value: unknown;
  /** The value of the request's `perFieldName` that this figure covers. */
  readonly per?: unknown;
}

/** For each summary request, its figures: one, unless the request has a `perFieldName`. */
export type Summaries = readonly (readonly Figure[])[];

/** Matches that share a value. They stand together in the order of the result. */
export interface Group {
  readonly value: unknown;
  /** The position of its first record among all matches. */
  readonly start: number;
  readonly count: number;
  readonly summaries: Summaries;
  readonly groups: readonly Group[];
}

/** The answer to a query. Only `records` depends on the window. */
export interface QueryResult {
  readonly matchCount: number;
  readonly records: readonly DataRecord[];
  readonly summaries: Summaries;
  readonly groups: readonly Group[];
}

/** Anything that answers queries. Sources of the same records give equal answers. */
export interface RecordSource {
  query(query: Query): QueryResult | Promise<QueryResult>;
}
