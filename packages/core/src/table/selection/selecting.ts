import type { RecordChange } from '../../query/live-records.ts';
import type { Query } from '../../query/query.ts';
import { createRecordTest } from '../../query/record-test.ts';
import { isDecimalText } from '../../values/decimal.ts';
import type { Context } from '../context.ts';
import type { KnownRecords, Matches } from '../known-records.ts';
import { memo } from '../keeping.ts';
import type { RowKey, TableControls } from '../view.ts';
import { ChosenRecords, type Choice } from './chosen-records.ts';

const NOTHING: Choice = { keys: new Set() };

/** Which records are selected. */
export class Selecting {
  choice = NOTHING;
  /** Where a range starts. */
  #anchor: RowKey | undefined;
  readonly #chosen = memo<ChosenRecords>();

  constructor(
    private readonly context: Context,
    private readonly known: KnownRecords,
  ) {}

  get mode(): TableControls['selectionMode'] {
    const { spec, options } = this.context;
    return spec.primaryKeyFieldName ? (options.recordSelectionMode ?? 'single') : 'none';
  }

  get chosen(): ChosenRecords {
    const { source, keys } = this.known;
    const outside = this.context.holdsAllRecords ? undefined : this.known.remoteCount;
    return this.#chosen(
      [this.choice, source, keys, outside],
      () => new ChosenRecords(this.choice, source, keys, outside),
    );
  }

  isSelectable(row: number): boolean {
    return row >= 0 && this.mode !== 'none' && this.known.keys.hasOwnKey(row);
  }

  /** Replaces the selection with those of the keys that a record could have. */
  setKeys(keys: readonly RowKey[]): void {
    const usable = new Set(keys.filter((key) => this.known.keys.accepts(key)));
    // A host that hands back what select-all gave it must not undo the cheaper form.
    const isEcho =
      this.choice.query &&
      usable.size === this.chosen.count &&
      keys.every((key) => this.chosen.flags[this.known.keys.rowOf(key)]);
    if (!isEcho) this.choice = { keys: usable };
  }

  /** Reads `a|b`. Without a declared type, `7` means the text or the number, whichever a record has. */
  setPipeSeparatedKeys(list: string): void {
    const { spec, holdsAllRecords } = this.context;
    const takesNumbers = spec.primaryKeyValueType === 'number' || holdsAllRecords;
    const isNumber = (text: string) =>
      spec.primaryKeyValueType ? isDecimalText(text) : String(Number(text)) === text;
    const texts = list.split('|');
    this.setKeys([...texts, ...(takesNumbers ? texts.filter(isNumber).map(Number) : [])]);
  }

  /** Turns a select-all into keys. Records that come later are then not selected unseen. */
  freeze(): void {
    if (this.choice.query) this.choice = { keys: new Set(this.chosen.keys()) };
  }

  /** Makes a change to one record, so that a select-all neither gains that record nor loses it. */
  keepThrough({ before, after }: RecordChange, row: number, makeChange: () => void): void {
    const { query, keys } = this.choice;
    if (!query || !after) return makeChange();
    const passes = createRecordTest(query);
    const wasSelected = !!before && passes(before) && !keys.has(this.known.keys.keyOf(row));
    if (wasSelected && !passes(after)) this.freeze();
    makeChange();
    if (!wasSelected && passes(after))
      this.choice = { query, keys: new Set([...keys, this.known.keys.keyOf(row)]) };
  }

  /** Drops what the mode has no room for. */
  fitMode(): void {
    const { mode, choice } = this;
    if (mode === 'none' || (mode === 'single' && choice.query && this.context.remoteSource))
      return this.clear();
    if (mode !== 'single' || (!choice.query && choice.keys.size < 2) || this.chosen.count < 2)
      return;
    this.choice = { keys: new Set(this.chosen.keys().slice(0, 1)) };
  }

  clear(): void {
    this.choice = NOTHING;
    this.#anchor = undefined;
  }

  toggle(key: RowKey): void {
    const row = this.known.keys.rowOf(key);
    if (!this.isSelectable(row)) return;
    const isSelected = this.chosen.flags[row] === 1;
    if (this.mode === 'single') this.clear();
    this.#set([row], !isSelected);
    this.#anchor = key;
  }

  /** Selects all of these rows, or if they all are, none of them. */
  toggleRows(rows: Uint32Array): void {
    if (this.mode === 'multi') this.#set(rows, this.chosen.extentOf(rows) !== 'all');
  }

  /** Selects from the anchor to a key, among rows in their order on screen. */
  extendTo(key: RowKey, { rows, positions }: Matches): void {
    const { keys } = this.known;
    const end = rows.indexOf(keys.rowOf(key));
    const start = this.#anchor === undefined ? -1 : rows.indexOf(keys.rowOf(this.#anchor));
    if (end < 0) return;
    const isUnbroken = !positions || positions[end]! - positions[start]! === end - start;
    if (this.mode === 'multi' && start >= 0 && isUnbroken) {
      this.#set(rows.subarray(Math.min(start, end), Math.max(start, end) + 1), true);
    } else if (!this.chosen.flags[rows[end]!]) this.toggle(key);
  }

  /** With external paging the table knows one page, so it adds that page's records. */
  selectAll(query: Query, rows: Uint32Array): void {
    if (this.mode !== 'multi') return;
    if (this.context.isExternal) this.#set(rows, true);
    else this.choice = { keys: new Set(), query };
  }

  #set(rows: Iterable<number>, isSelected: boolean): void {
    const { flags } = this.chosen;
    const changing = [...rows]
      .filter((row) => this.isSelectable(row) && (flags[row] === 1) !== isSelected)
      .map((row) => this.known.keys.keyOf(row));
    // A record outside the query's matches cannot be told as an exception to them.
    if (isSelected && !changing.every((key) => this.choice.keys.has(key))) this.freeze();
    const keys = new Set(this.choice.keys);
    for (const key of changing) if (!keys.delete(key)) keys.add(key);
    this.choice = { ...this.choice, keys };
  }
}
