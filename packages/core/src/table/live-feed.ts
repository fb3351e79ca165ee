import { liveRecordsOf, type LiveRecords, type RecordChange } from '../query/live-records.ts';
import { replaceRecords } from './apply-options.ts';
import type { TableModel } from './model.ts';

/**
 * Keeps a table in step with a record file. The table catches up when it is used, and listens only
 * while it has subscribers, so a file never keeps a forgotten table alive.
 */
export class LiveFeed {
  #live: LiveRecords | undefined;
  #version = 0;
  #stop: (() => void) | undefined;
  #isDue = false;

  constructor(
    private readonly model: TableModel,
    private readonly onChange: () => void,
  ) {}

  /** Brings the table's records up to date, and says whether that changed them. */
  catchUp(): boolean {
    const { model } = this;
    const { recordSource } = model.context.options;
    const live = recordSource && liveRecordsOf.get(recordSource);
    const isNew = live !== this.#live;
    if (isNew) {
      this.listen(false);
      if (live)
        model.context.warnings.attempt('Opening the recordSource', () => recordSource.describe?.());
    }
    this.#live = live;
    if (!live || (!isNew && live.version === this.#version)) return false;

    const changes = isNew ? undefined : live.changesSince(this.#version);
    this.#version = live.version;
    if (changes) for (const change of changes) this.#apply(change);
    else replaceRecords(model, live.snapshot());
    return true;
  }

  /** Writes in a row give one new view, once the code that made them has ended. */
  listen(isWanted: boolean): void {
    if (isWanted) {
      this.#stop ??= this.#live?.subscribe(() => {
        if (!this.#isDue)
          void Promise.resolve().then(() => ((this.#isDue = false), this.onChange()));
        this.#isDue = true;
      });
    } else {
      this.#stop?.();
      this.#stop = undefined;
    }
  }

  #apply(change: RecordChange): void {
    const { known, selecting, expansion } = this.model;
    const row = known.rowOfRecord(change.before);
    const earlierKey = change.before && known.keys.keyOf(row);
    selecting.keepThrough(change, row, () => known.change(change, row, this.#live!.patcher));
    if (change.after && known.keys.keyOf(row) === (earlierKey ?? known.keys.keyOf(row))) return;
    // A made-up key is only a position, where another record may now stand.
    expansion.retain((key) => key !== earlierKey && known.keys.accepts(key));
  }
}
