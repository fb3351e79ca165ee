import type { DataRecord } from '../../values/record.ts';
import type { Query } from '../query.ts';
import type { Group, QueryResult, RecordSource, Summaries } from '../record-source.ts';
import { Column, type ColumnLookup } from './column.ts';
import { matchRows } from './match-rows.ts';
import { recentAnswers } from './memo.ts';
import { orderRows } from './order-rows.ts';
import { groupRows, summariseRows } from './summarise-rows.ts';

/** What decides which records match. */
const matchQuestion = ({ criteria, search, valueTypes }: Query) => [criteria, search, valueTypes];

/** What decides their order. */
const orderQuestion = (query: Query) => [
  matchQuestion(query),
  query.groups,
  query.sort,
  query.locale,
];

/**
 * Answers queries over an array. Every step works on typed arrays of rows, which are indices into
 * the array, and is kept, so that moving the window costs only the records in it.
 */
export class MemorySource implements RecordSource {
  readonly #columns = new Map<string, Column>();
  readonly #matches = recentAnswers<Uint32Array>();
  readonly #orders = recentAnswers<Uint32Array>();
  readonly #summaries = recentAnswers<Summaries>();
  readonly #groups = recentAnswers<readonly Group[]>();

  /** Neither the array nor its records may change afterwards. */
  constructor(readonly records: readonly DataRecord[]) {}

  query(query: Query): QueryResult {
    const matches = this.matchingRows(query);
    const ordered = this.orderedRows(query);
    const { start, end } = query.window ?? { start: 0, end: ordered.length };
    return {
      matchCount: matches.length,
      records: Array.from(ordered.subarray(start, end), (row) => this.records[row]!),
      summaries: this.#summaries([matchQuestion(query), query.summaries, query.locale], () =>
        summariseRows(matches, query, this.#columnOf),
      ),
      groups: this.#groups([orderQuestion(query), query.summaries], () =>
        groupRows(ordered, query, this.#columnOf),
      ),
    };
  }

  /** The rows that match, in the source's order. */
  matchingRows(query: Query): Uint32Array {
    return this.#matches(matchQuestion(query), () =>
      matchRows(this.records.length, query, this.#columnOf),
    );
  }

  /** The rows that match, in the query's order. */
  orderedRows(query: Query): Uint32Array {
    return this.#orders(orderQuestion(query), () =>
      orderRows(this.matchingRows(query), query, this.#columnOf),
    );
  }

  readonly #columnOf: ColumnLookup = (fieldName) => {
    let column = this.#columns.get(fieldName);
    if (!column) {
      column = new Column(this.records, fieldName);
      this.#columns.set(fieldName, column);
    }
    return column;
  };
}
