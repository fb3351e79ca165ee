import { createTable, type Table, type TableOptions } from '@tallygrid/core';
import {
  EVENT_NAMES,
  hasSameElements,
  isSame,
  liveRecordsOf,
  OPTION_NAMES,
} from '@tallygrid/core/internal';
import { sanitizeHtml } from '../browser/sanitize.ts';
import type { Emit } from '../renderer.ts';

type Options = Partial<TableOptions>;
type Records = readonly object[] | undefined;

/** Stands in for a remote source until there is a page, so that rendering on a server asks nothing. */
const NOT_YET = { query: () => new Promise<never>(() => {}) };

const DEEPEST_COMPARED = 5;

/** Whether two values would show alike. It stops at a depth, since records may be circular. */
function looksAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (a instanceof Date) return isSame(a, b);
  const members = (value: object) => value as Record<string, unknown>;
  return (
    depth === DEEPEST_COMPARED ||
    Object.keys({ ...a, ...b }).every((key) =>
      looksAlike(members(a)[key], members(b)[key], depth + 1),
    )
  );
}

/** A sandboxed frame throws at the mere mention of it. */
function localStorageIfAny(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

function optionsOf(props: object): Options {
  const given = OPTION_NAMES.map((name) => [name, (props as Options)[name]] as const);
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}

/** Ties a table to props. A prop reaches the table only when it changes. */
export class TableBinding {
  readonly table: Table;
  #given: Options;
  #applied: Options;
  /** What only a browser can supply. It waits for `connect`, so that hydration matches the server. */
  #browserOptions: Options = {};
  /** Whether new props may be the result of the view that the last ones caused. */
  #mayBeEcho = false;

  /** With `rendersOwner`, a new view makes the component that gives the props give them again. */
  constructor(
    props: object,
    private readonly emit: Emit,
    private readonly rendersOwner = false,
  ) {
    this.#given = optionsOf(props);
    this.#applied = this.#options;
    this.table = createTable(this.#applied as TableOptions);
  }

  setProps(props: object): void {
    this.#given = optionsOf(props);
    this.#apply();
  }

  /** Starts events, saved settings and sanitising. Returns a function that stops the events. */
  connect(): () => void {
    this.#browserOptions = { sanitizeHtml, settingsStorage: localStorageIfAny() };
    this.#apply();
    const stops = EVENT_NAMES.map((name) => this.table.on(name, (it) => this.emit(name, it)));
    return () => stops.forEach((stop) => stop());
  }

  get #options(): Options {
    const { recordSource } = this.#given;
    const waits =
      recordSource && !liveRecordsOf.has(recordSource) && !this.#browserOptions.sanitizeHtml;
    return { ...this.#browserOptions, ...this.#given, ...(waits && { recordSource: NOT_YET }) };
  }

  #apply(): void {
    const [earlier, options] = [this.#applied, { ...this.#options }];
    const { tableSpec, dataRecords } = options;
    if (dataRecords) options.dataRecords = this.#steady(earlier.dataRecords, dataRecords);
    if (tableSpec?.dataRecords) {
      const records = this.#steady(earlier.tableSpec?.dataRecords, tableSpec.dataRecords);
      options.tableSpec = { ...tableSpec, dataRecords: records };
    }
    const changed = OPTION_NAMES.filter(
      (name) => !isSame({ [name]: earlier[name] }, { [name]: options[name] }),
    );
    if (changed.length === 0) return;
    this.table.update(Object.fromEntries(changed.map((name) => [name, options[name]])));
    this.#applied = options;
    this.#mayBeEcho = true;
    queueMicrotask(() => (this.#mayBeEcho = false));
  }

  /**
   * The earlier array, if it has the same records. A component that makes its records as it renders
   * would otherwise render without end, so straight after an update, alike is as good as the same.
   */
  #steady<List extends Records>(earlier: List | undefined, records: List): List {
    if (!Array.isArray(earlier) || !Array.isArray(records) || earlier === records) return records;
    const isEcho = () =>
      this.#mayBeEcho &&
      earlier.length === records.length &&
      records.every((record, i) => looksAlike(earlier[i], record));
    return hasSameElements(earlier, records) || (this.rendersOwner && isEcho()) ? earlier : records;
  }
}
