import { TallygridError } from '@tallygrid/core';
import { messageOf, type Asking } from '@tallygrid/core/internal';
import type { RawBuilder } from 'kysely';
import type { Db } from './drivers.ts';

/** Every value is selected as text, so no driver can round a number or shift a date. */
export type TextRow = Readonly<Record<string, string | null>>;

/** Runs a statement. All of one function's statements see the database as of one moment. */
export type Read = (statement: RawBuilder<unknown>) => Promise<TextRow[]>;

/** The transactions of a run's open streams. Its other questions join them. */
const shared = new WeakMap<object, Map<Db, Db>>();

async function reporting<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    // Trying several addresses fails with a list of errors and no message.
    const message = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
    throw new TallygridError('SOURCE_FAILED', `The database could not be read: ${message}`, {
      cause,
    });
  }
}

/** Opens a read-only snapshot, or joins the run's or the host's. With `isShared`, the run's later questions join it. */
export async function openSnapshot(
  db: Db,
  { signal, run }: Asking,
  isShared = false,
): Promise<{ read: Read; close(): Promise<void> }> {
  const joined = db.isTransaction ? db : run && shared.get(run)?.get(db);
  const own = joined
    ? undefined
    : await reporting(() =>
        db
          .startTransaction()
          .setIsolationLevel('repeatable read')
          .setAccessMode('read only')
          .execute(),
      );
  const sharing = own && isShared && run ? (shared.get(run) ?? new Map<Db, Db>()) : undefined;
  if (sharing) shared.set(run!, sharing.set(db, own!));
  return {
    async read(statement) {
      if (signal?.aborted)
        throw new TallygridError('ABORTED', 'The query was aborted.', { cause: signal.reason });
      return (await reporting(() => statement.execute(own ?? joined!))).rows as TextRow[];
    },
    async close() {
      sharing?.delete(db);
      // Nothing was written, and a lost connection has already failed the statement that needed it.
      await own
        ?.rollback()
        .execute()
        .catch(() => {});
    },
  };
}

export async function inSnapshot<Result>(
  db: Db,
  asking: Asking,
  work: (read: Read) => Promise<Result>,
): Promise<Result> {
  const { read, close } = await openSnapshot(db, asking);
  try {
    return await work(read);
  } finally {
    await close();
  }
}
