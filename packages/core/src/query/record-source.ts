import type { ValueType } from '../values/ordering.ts';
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

/** Some of a query's matches, and how many there are in all. */
export interface RecordBatch<Row = DataRecord> {
  readonly matchCount: number;
  readonly records: readonly Row[];
}

/** The answer to a query. Only `records` depends on the window. */
export interface QueryResult<Row = DataRecord> extends RecordBatch<Row> {
  readonly summaries: Summaries;
  readonly groups: readonly Group[];
}

/** What a source knows about its fields. */
export interface SourceDictionary {
  readonly fieldNames: readonly string[];
  /** Absent: `@ID` if there is one, and otherwise the first field. */
  readonly keyFieldName?: string | undefined;
  /** Its key is none of these fields, so nothing can LINK to it. */
  readonly hidesKey?: boolean | undefined;
  readonly valueTypes?: Readonly<Record<string, ValueType>> | undefined;
}

/** What goes with a question to a source. */
export interface Asking {
  /** Says that the answer is no longer wanted. */
  readonly signal?: AbortSignal | undefined;
  /** The same object throughout one run of an enquiry, so that sources can share a snapshot. */
  readonly run?: object | undefined;
}

/** Anything that answers queries. Sources of the same records give equal answers. */
export interface RecordSource<Row = DataRecord> {
  query(query: Query, asking?: Asking): QueryResult<Row> | Promise<QueryResult<Row>>;
  /** Without it, an enquiry takes the fields' names from the first records. */
  describe?(asking?: Asking): SourceDictionary | Promise<SourceDictionary>;
  /** Gives all the matches in batches, as of one moment. Without it, an enquiry reads window by window. */
  stream?(query: Query, asking?: Asking): AsyncIterable<RecordBatch<Row>>;
  /** Gives the records with these keys, in any order. Without it, LINK asks with an `IN` criterion. */
  readByKeys?(keys: readonly string[], asking?: Asking): readonly Row[] | Promise<readonly Row[]>;
}

export function isRecordSource(value: unknown): value is RecordSource {
  return typeof (value as Partial<RecordSource> | null | undefined)?.query === 'function';
}
