import { TallygridError } from '../errors/tallygrid-error.ts';
import type { DataRecord } from '../values/record.ts';
import { copyOf, type FileDictionary } from './file-dictionary.ts';
import { RecordStore } from './record-store.ts';
import { Triggers } from './triggers.ts';

/** A change that every trigger has allowed. It is split, so that several can be made or refused as one. */
export interface Pending {
  commit(): void;
  /** Runs the triggers that come after. */
  announce(): void;
}

export function joinPending(changes: readonly Pending[]): Pending {
  return {
    commit: () => changes.forEach((change) => change.commit()),
    announce: () => changes.forEach((change) => change.announce()),
  };
}

export function carryOut(change: Pending): void {
  change.commit();
  change.announce();
}

const followedBy = (change: Pending, announce: () => void): Pending =>
  joinPending([change, { commit() {}, announce }]);

const editable = (record: DataRecord): DataRecord =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, copyOf(value)]));

/** The four actions of a file, with their triggers. A distributed file overrides where they land. */
export class FileCore {
  readonly store = new RecordStore();
  readonly triggers = new Triggers();

  constructor(readonly dictionary: FileDictionary) {}

  open(): void {
    this.triggers.run('afterOpen', {});
  }

  read(wanted: string): DataRecord | undefined {
    const { id } = this.triggers.run('beforeRead', { id: wanted }, (_, other) => ({
      id: String(other),
    }));
    const event = { id, record: this.fetch(id) };
    return this.triggers.run('afterRead', event, (_, other) => ({
      id,
      record: other as DataRecord,
    })).record;
  }

  prepareWrite(given: unknown): Pending {
    const checked = this.dictionary.store(given);
    const id = this.dictionary.idOf(checked);
    const previous = this.store.get(id);
    const event = { id, record: editable(checked), previous };
    const amended = this.triggers.run('beforeWrite', event, (own, other) => ({
      ...own,
      record: other as DataRecord,
    }));
    const record = this.dictionary.store(amended.record);
    if (this.dictionary.idOf(record) !== id) {
      throw new TallygridError(
        'REFUSED',
        `The trigger beforeWrite of ${id} changed the key, which it may not.`,
      );
    }
    return followedBy(this.put(id, record), () =>
      this.triggers.run('afterWrite', { id, record: this.store.get(id) ?? record, previous }),
    );
  }

  prepareDelete(id: string): Pending {
    const event = { id, record: this.store.get(id) };
    if (!event.record) return joinPending([]);
    this.triggers.run('beforeDelete', event);
    return followedBy(this.put(id, undefined), () => this.triggers.run('afterDelete', event));
  }

  prepareClear(): Pending {
    this.triggers.run('beforeClear', {});
    return followedBy(this.empty(), () => this.triggers.run('afterClear', {}));
  }

  protected fetch(id: string): DataRecord | undefined {
    const record = this.store.get(id);
    return record && editable(record);
  }

  protected put(id: string, record: DataRecord | undefined): Pending {
    return { commit: () => this.store.set(id, record), announce() {} };
  }

  protected empty(): Pending {
    return {
      commit: () => this.store.ids().forEach((id) => this.store.set(id, undefined)),
      announce() {},
    };
  }
}
