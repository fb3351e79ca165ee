import { textOf } from '../../values/text.ts';
import type { DataRecord } from '../../values/record.ts';
import type { ExpansionConfig } from '../options/table-spec.ts';
import type { DetailRow, RowKey } from '../view.ts';
import type { Warnings } from '../warnings.ts';

/** What a detail row holds, before it is sanitised. */
export interface Content {
  readonly status: DetailRow['status'];
  readonly html: string;
}

interface Entry {
  readonly record: DataRecord;
  content: Content;
  arrivedAt?: number;
}

const LOADING: Content = { status: 'loading', html: '' };
const FAILURE: Content = { status: 'failed', html: '' };

/** An object counts only if it has a `toString` of its own. */
export function contentOfValue(value: unknown): Content {
  const toString = (value as { toString?: unknown } | null | undefined)?.toString;
  const html = toString && toString !== Object.prototype.toString ? textOf(value) : '';
  return html.trim() === '' ? { status: 'empty', html: '' } : { status: 'ready', html };
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

/** A page that is fetched again brings new objects for the same records. */
function areAlike(a: DataRecord, b: DataRecord): boolean {
  if (a === b) return true;
  const names = Object.keys({ ...a, ...b });
  return names.length > 0 && names.every((name) => textOf(a[name]) === textOf(b[name]));
}

const lifetimeOf = (config: ExpansionConfig) =>
  Number(config.cacheLifetimeMillisForFunctionSourcedExpandableContent ?? 0);

/**
 * Content that comes from a function. A result lands in the entry that asked for it, so one that
 * comes late can neither open a row nor fill another.
 */
export class DetailContents {
  readonly #open = new Map<RowKey, Entry>();
  readonly #cache = new Map<RowKey, Entry>();

  constructor(
    private readonly warnings: Warnings,
    private readonly onArrival: () => void,
  ) {}

  /** The content of an open row. It is fetched if the row has none for this record. */
  get(key: RowKey, record: DataRecord, config: ExpansionConfig): Content {
    let entry = this.#open.get(key);
    if (!entry || !areAlike(entry.record, record)) {
      entry = this.#cached(key, record, config) ?? this.#fetch(key, record, config);
      this.#open.set(key, entry);
    }
    return entry.content;
  }

  close(key: RowKey): void {
    this.#open.delete(key);
  }

  clear(): void {
    this.#open.clear();
    this.#cache.clear();
  }

  #cached(key: RowKey, record: DataRecord, config: ExpansionConfig): Entry | undefined {
    for (const [other, { arrivedAt, content }] of this.#cache) {
      const age = arrivedAt === undefined ? 0 : Date.now() - arrivedAt;
      if (age >= lifetimeOf(config) || content === FAILURE) this.#cache.delete(other);
    }
    const entry = this.#cache.get(key);
    const hit = entry && areAlike(entry.record, record) ? entry : undefined;
    if (config.expandableContentCacheDebug) {
      console.debug(`Tallygrid: detail cache ${hit ? 'hit' : 'miss'} for ${JSON.stringify(key)}`);
    }
    return hit;
  }

  #fetch(key: RowKey, record: DataRecord, config: ExpansionConfig): Entry {
    const entry: Entry = { record, content: LOADING };
    const succeed = (value: unknown) => {
      [entry.content, entry.arrivedAt] = [contentOfValue(value), Date.now()];
    };
    const fail = (cause: unknown) => {
      entry.content = FAILURE;
      this.warnings.tellFailure(`expandableContentSource for ${JSON.stringify(key)}`, cause);
    };
    try {
      const result = (config.expandableContentSource as (record: object) => unknown)(record);
      if (!isThenable(result)) succeed(result);
      else {
        void Promise.resolve(result)
          .then(succeed)
          .catch(fail)
          .then(() => this.#open.get(key) === entry && this.onArrival());
      }
    } catch (cause) {
      fail(cause);
    }
    if (lifetimeOf(config) > 0) this.#cache.set(key, entry);
    return entry;
  }
}
