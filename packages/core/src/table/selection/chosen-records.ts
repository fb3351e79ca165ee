import { once } from '../../query/memory/memo.ts';
import type { MemorySource } from '../../query/memory/memory-source.ts';
import { flagRows } from '../../query/memory/pick-rows.ts';
import type { Query } from '../../query/query.ts';
import type { Selection } from '../events.ts';
import { compareKeys, type KeyIndex } from '../keys.ts';
import { notAllAtHand } from '../known-records.ts';
import type { RowKey, SelectionExtent } from '../view.ts';

/** Keys, or after select-all, a query and the keys that are left out of its matches. */
export interface Choice {
  readonly keys: ReadonlySet<RowKey>;
  readonly query?: Query;
}

/** What one choice comes to among one set of records. It never changes. */
export class ChosenRecords {
  /** For each row, 1 if it is selected. */
  readonly flags: Uint8Array;
  readonly count: number;
  /** The rows of a select-all. */
  readonly #matches: Uint32Array | undefined;

  /**
   * `matchCount` is given if the table holds only some records, which then all match a select-all.
   * Otherwise a key that no record has is kept for when one comes, but not counted.
   */
  constructor(
    private readonly choice: Choice,
    source: MemorySource,
    private readonly index: KeyIndex,
    private readonly matchCount: number | undefined,
  ) {
    const { keys, query } = choice;
    const flags = (this.flags = new Uint8Array(query || keys.size ? source.records.length : 0));
    const rows = (this.#matches =
      query && source.matchingRows(matchCount === undefined ? query : {}));
    let count = rows?.length ?? 0;
    const set = (row: number, flag: number) => {
      count += flag - flags[row]!;
      flags[row] = flag;
    };
    if (rows) {
      flagRows(rows, flags);
      for (const row of index.keylessRows) set(row, 0);
    }
    for (const key of keys) {
      const row = index.rowOf(key);
      if (row >= 0) set(row, query ? 0 : 1);
    }
    this.count =
      matchCount === undefined
        ? count
        : query
          ? flags.length < matchCount
            ? Math.max(matchCount - keys.size, count)
            : count
          : keys.size;
  }

  /** In ascending order. */
  readonly keys = once((): readonly RowKey[] => {
    if (this.matchCount !== undefined && !this.choice.query)
      return [...this.choice.keys].sort(compareKeys);
    const keys: RowKey[] = [];
    this.flags.forEach((flag, row) => flag && keys.push(this.index.keyOf(row)));
    if (this.flags.length < (this.matchCount ?? 0))
      throw notAllAtHand('After select-all, the keys need every record');
    return keys.sort(compareKeys);
  });

  get selection(): Selection {
    const { keys, query } = this.choice;
    return query ? { query, except: [...keys].sort(compareKeys) } : { keys: [...this.keys()] };
  }

  /** How many of `size` records are selected, of those that can be. `rows` are the known ones. */
  extentOf(rows: Uint32Array, size = rows.length): SelectionExtent {
    if (this.count === 0) return 'none';
    if (rows === this.#matches && this.choice.keys.size === 0) return 'all';
    const { query, keys } = this.choice;
    const hasUnknown = rows.length < size;
    let [hasSelected, hasOthers] = [hasUnknown && !!query, hasUnknown && (!query || keys.size > 0)];
    for (let i = 0; i < rows.length && !(hasSelected && hasOthers); i++) {
      if (this.flags[rows[i]!]) hasSelected = true;
      else hasOthers ||= this.index.hasOwnKey(rows[i]!);
    }
    if (!hasSelected) return 'none';
    return hasOthers ? 'some' : 'all';
  }
}
