import { fieldReader, type DataRecord } from '../../values/record.ts';
import type { RecordChange } from '../live-records.ts';
import type { Query } from '../query.ts';
import type { Group, QueryResult, RecordSource, Summaries } from '../record-source.ts';
import { isNarrower } from '../search.ts';
import { Column, type ColumnLookup } from './column.ts';
import { matchRows } from './match-rows.ts';
import { RecentAnswers } from './memo.ts';
import { orderRows } from './order-rows.ts';
import type { Patcher } from './patch-rows.ts';
import { flaggedRows, flagRows } from './pick-rows.ts';
import { allRows } from './sort-rows.ts';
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

const isAlike = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

const isFiltered = ({ criteria, search }: Query) => !!search || !!criteria?.length;

/** Whether only a search stands between an earlier query's matches and this one's. */
const covers = (earlier: Query, { criteria, search, valueTypes }: Query) =>
  isAlike([earlier.criteria, earlier.valueTypes], [criteria, valueTypes]) &&
  (!earlier.search || (!!search && isNarrower(search, earlier.search)));

/** With another field to order them, groups go by which records match. */
const ordersAlike = (a: Query, b: Query) =>
  !a.groups?.some((key) => key.orderFieldName !== key.fieldName) &&
  isAlike([a.groups, a.sort, a.locale, a.valueTypes], [b.groups, b.sort, b.locale, b.valueTypes]);

/**
 * Answers queries over an array. Every step works on typed arrays of rows, which are indices into
 * the array, and is kept, so that moving the window costs only the records in it.
 */
export class MemorySource implements RecordSource {
  readonly #columns = new Map<string, Column>();
  #allRows: Uint32Array | undefined;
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
    if (!isFiltered(query)) return (this.#allRows ??= allRows(this.records.length));
    return this.#matches.answer(matchQuestion(query), () => {
      // While the user types, each search need only look among the last one's matches.
      const wider = this.#matches.find((earlier) => covers(earlier, query));
      const rows = wider ?? this.matchingRows({});
      return matchRows(
        rows,
        this.records.length,
        wider ? { search: query.search } : query,
        this.#columnOf,
      );
    });
  }

  /** The rows that match, in the query's order. */
  orderedRows(query: Query): Uint32Array {
    if (!query.sort?.length && !query.groups?.length) return this.matchingRows(query);
    return this.#orders.answer(orderQuestion(query), () => {
      const matches = this.matchingRows(query);
      const all = this.#orders.find(
        (earlier) => !isFiltered(earlier) && ordersAlike(earlier, query),
      );
      // Picking from an order of all the rows is quicker than sorting any but a few.
      return all && matches.length * 50 > all.length
        ? flaggedRows(all, flagRows(matches, new Uint8Array(all.length)))
        : orderRows(matches, query, this.#columnOf);
    });
  }

  /** The source that follows from one change. It takes over this one's arrays, so this one is spent. */
  afterChange(given: RecordChange, row: number, patcher: Patcher): MemorySource {
    const { changesField, patchRows } = patcher;
    const records = given.after ? (this.records as DataRecord[]) : this.records.toSpliced(row, 1);
    if (given.after) records[row] = given.after;
    const change = { ...given, row, records };
    const next = new MemorySource(records);
    for (const [fieldName, column] of this.#columns) {
      next.#columns.set(
        fieldName,
        changesField(change, fieldName) ? column.afterChange(change, patcher) : column,
      );
    }
    if (given.before && given.after) next.#allRows = this.#allRows;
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
