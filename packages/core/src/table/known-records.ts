import { nearestName } from '../errors/nearest-name.ts';
import { TallygridError } from '../errors/tallygrid-error.ts';
import { describeValue } from '../errors/validate.ts';
import type { RecordChange } from '../query/live-records.ts';
import type { Patcher } from '../query/memory/patch-rows.ts';
import { MemorySource } from '../query/memory/memory-source.ts';
import type { Query } from '../query/query.ts';
import type { Group, Summaries } from '../query/record-source.ts';
import { readField, type DataRecord } from '../values/record.ts';
import type { Context } from './context.ts';
import { KeyIndex } from './keys.ts';
import { hasSameElements } from '../values/sameness.ts';
import { memo } from './keeping.ts';

/** A query's answer over the known records. */
export interface Matches {
  readonly count: number;
  /** The known rows that match, in order. A row is an index into the records. */
  readonly rows: Uint32Array;
  /** The same, in the source's order. */
  readonly unordered: Uint32Array;
  /** Where each of them stands among all matches. Absent: they are all the matches. */
  readonly positions?: readonly number[];
  readonly groups: readonly Group[];
  readonly summaries: Summaries;
}

export const notAllAtHand = (need: string) =>
  new TallygridError('UNSUPPORTED', `${need}, but the table holds only part of its recordSource.`);

const NO_RECORDS = { start: 0, end: 0 };

/** The records that a table holds: all of them, an external page, or some windows of a remote source. */
export class KnownRecords {
  source = new MemorySource([]);
  /** How many records match in a remote source. */
  remoteCount = 0;
  #keys = memo<KeyIndex>();
  readonly #matches = memo<Matches>();

  constructor(private readonly context: Context) {}

  get records(): readonly DataRecord[] {
    return this.source.records;
  }

  /** The same records in another array keep their encoded columns. */
  holds(records: readonly object[]): boolean {
    return hasSameElements(this.records, records);
  }

  /** Takes a copy of the array, so that the host may go on changing its own. */
  replace(records: readonly object[]): void {
    this.source = new MemorySource(records.slice() as DataRecord[]);
    this.#keys = memo();
  }

  /** Where a record stands, or for no record, where a new one will. */
  rowOfRecord(record: DataRecord | undefined): number {
    if (!record) return this.records.length;
    const key = readField(record, this.context.spec.primaryKeyFieldName ?? '');
    const row = this.keys.accepts(key) ? this.keys.rowOf(key) : -1;
    return this.records[row] === record ? row : this.records.indexOf(record);
  }

  /** Makes one change, and keeps what has been worked out where it can. */
  change(change: RecordChange, row: number, patcher: Patcher): void {
    const { keys } = this;
    const { before, after } = change;
    this.source = this.source.afterChange(change, row, patcher);
    const keepsKeys =
      after &&
      (before
        ? !patcher.changesField(change, this.context.spec.primaryKeyFieldName ?? '')
        : keys.append(row));
    if (!keepsKeys) this.#keys = memo();
  }

  get keys(): KeyIndex {
    const { primaryKeyFieldName: fieldName, primaryKeyValueType: keyType } = this.context.spec;
    return this.#keys([fieldName, keyType], () => new KeyIndex(this.records, fieldName, keyType));
  }

  matching(query: Query): Matches {
    const { source } = this;
    return this.#matches([source, query], () => {
      const { groups, summaries } = source.query({ ...query, window: NO_RECORDS });
      const rows = source.orderedRows(query);
      return { count: rows.length, rows, unordered: source.matchingRows(query), groups, summaries };
    });
  }

  recordsAt(rows: Iterable<number>): DataRecord[] {
    return Array.from(rows, (row) => this.records[row]!);
  }

  /** Warns of keys that cannot be used, and of columns whose name looks like a slip. */
  inspect(): void {
    this.#inspectKeys();
    const { spec, warnings } = this.context;
    const unshown = Object.keys(this.records[0] ?? {}).filter(
      (name) => !spec.columnSpecs.some((column) => column.fieldName === name),
    );
    for (const { fieldName } of spec.columnSpecs) {
      const nearest = fieldName in (this.records[0] ?? {}) || nearestName(fieldName, unshown);
      if (typeof nearest !== 'string' || this.records.some((it) => fieldName in it)) continue;
      const message = `No record has the field "${fieldName}" of a column. Did you mean "${nearest}"?`;
      warnings.tell({ code: 'UNKNOWN_FIELD', message });
    }
  }

  #inspectKeys(): void {
    const { spec, warnings } = this.context;
    const { repeatedKey, keylessRows } = this.keys;
    const fieldName = spec.primaryKeyFieldName ?? '';
    if (repeatedKey !== undefined) {
      const message = `Duplicate key: several records have ${describeValue(repeatedKey)} in "${fieldName}". Only the first can be selected.`;
      warnings.tell({ code: 'UNUSABLE_KEY', message });
    } else if (keylessRows.size > 0 && keylessRows.size === this.records.length) {
      const [wanted, found] = [spec.primaryKeyValueType, readField(this.records[0]!, fieldName)];
      const message = `No record can be selected: "${fieldName}" should hold a ${wanted ?? 'string or a number'}, but the first record has ${describeValue(found)}.`;
      warnings.tell({ code: 'UNUSABLE_KEY', message });
    }
  }
}
