import { fieldReader, type DataRecord } from '../../values/record.ts';
import type { RecordChange } from '../live-records.ts';
import type { Query } from '../query.ts';
import type { Group, QueryResult, RecordSource, Summaries } from '../record-source.ts';
import { Column, type ColumnLookup } from './column.ts';
import { matchRows } from './match-rows.ts';
import { RecentAnswers } from './memo.ts';
import { orderRows } from './order-rows.ts';
import { changesField, patchRows } from './patch-rows.ts';
import { groupRows, summariseRows } from './summarise-rows.ts';

/** What decides which records match. */
const matchQuestion = ({ criteria, search, valueTypes }: Query): Query => ({
  criteria,
  search,
  valueTypes,
});

/** What decides their order. */
const orderQuestion = (query: Query): Query => ({
  ...matchQuestion(query),
  groups: query.groups,
  sort: query.sort,
  locale: query.locale,
});

/**
 * Answers queries over an array. Every step works on typed arrays of rows, which are indices into
 * the array, and is kept, so that moving the window costs only the records in it.
 */
export class MemorySource implements RecordSource {
  readonly #columns = new Map<string, Column>();
  #matches = new RecentAnswers<Query, Uint32Array>();
  #orders = new RecentAnswers<Query, Uint32Array>();
  readonly #summaries = new RecentAnswers<Query, Summaries>();
  readonly #groups = new RecentAnswers<Query, readonly Group[]>();

  /** Neither the array nor its records may change afterwards, except through `afterChange`. */
  constructor(readonly records: readonly DataRecord[]) {}

  query(query: Query): QueryResult {
    const { summaries, locale, window } = query;
    const matches = this.matchingRows(query);
    const ordered = this.orderedRows(query);
    return {
      matchCount: matches.length,
      records: Array.from(
        ordered.subarray(window?.start, window?.end),
        (row) => this.records[row]!,
      ),
      summaries: this.#summaries.answer({ ...matchQuestion(query), summaries, locale }, () =>
        summariseRows(matches, query, this.#columnOf),
      ),
      groups: this.#groups.answer({ ...orderQuestion(query), summaries }, () =>
        groupRows(ordered, query, this.#columnOf),
      ),
    };
  }

  /** The rows that match, in the source's order. */
  matchingRows(query: Query): Uint32Array {
    return this.#matches.answer(matchQuestion(query), () =>
      matchRows(this.records.length, query, this.#columnOf),
    );
  }

  /** The rows that match, in the query's order. */
  orderedRows(query: Query): Uint32Array {
    return this.#orders.answer(orderQuestion(query), () =>
      orderRows(this.matchingRows(query), query, this.#columnOf),
    );
  }

  /** The source that follows from one change. It takes over this one's arrays, so this one is spent. */
  afterChange(given: RecordChange, row: number): MemorySource {
    const records = given.after ? (this.records as DataRecord[]) : this.records.toSpliced(row, 1);
    if (given.after) records[row] = given.after;
    const change = { ...given, row, records };
    const next = new MemorySource(records);
    for (const [fieldName, column] of this.#columns) {
      next.#columns.set(
        fieldName,
        changesField(change, fieldName) ? column.afterChange(change) : column,
      );
    }
    next.#matches = this.#matches.latestAs((rows, query) => patchRows(rows, query, change));
    next.#orders = this.#orders.latestAs((rows, query) => patchRows(rows, query, change));
    return next;
  }

  readonly #columnOf: ColumnLookup = (fieldName) => {
    let column = this.#columns.get(fieldName);
    if (!column) {
      column = new Column(this.records, fieldReader(fieldName));
      this.#columns.set(fieldName, column);
    }
    return column;
  };
}
