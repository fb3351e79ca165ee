import type { LiveRecords, RecordChange } from '../query/live-records.ts';
import { MemorySource } from '../query/memory/memory-source.ts';
import type { DataRecord } from '../values/record.ts';
import { PATCHER } from '../query/memory/patch-rows.ts';

/** Beyond this many changes, sorting afresh is quicker than patching. */
const CHANGES_KEPT = 16;

/** Records by id, and their latest changes. */
export class RecordStore implements LiveRecords {
  readonly patcher = PATCHER;
  version = 0;
  readonly #byId = new Map<string, DataRecord>();
  readonly #listeners = new Set<(change: RecordChange) => void>();
  readonly #changes: RecordChange[] = [];
  #source: MemorySource | undefined;

  get size(): number {
    return this.#byId.size;
  }

  /** The records as they are now. Later changes do not reach it. */
  get source(): MemorySource {
    return (this.#source ??= new MemorySource(this.snapshot()));
  }

  ids(): string[] {
    return [...this.#byId.keys()];
  }

  get(id: string): DataRecord | undefined {
    return this.#byId.get(id);
  }

  /** Without a record, it deletes. */
  set(id: string, after: DataRecord | undefined): void {
    const before = this.#byId.get(id);
    if (before === after) return;
    if (after) this.#byId.set(id, after);
    else this.#byId.delete(id);
    const change = { before, after };
    this.#source = undefined;
    this.#changes[this.version++ % CHANGES_KEPT] = change;
    for (const listener of this.#listeners) listener(change);
  }

  snapshot(): DataRecord[] {
    return [...this.#byId.values()];
  }

  changesSince(version: number): RecordChange[] | undefined {
    const length = this.version - version;
    if (length > CHANGES_KEPT) return undefined;
    return Array.from({ length }, (_, i) => this.#changes[(version + i) % CHANGES_KEPT]!);
  }

  subscribe(listener: (change: RecordChange) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }
}
