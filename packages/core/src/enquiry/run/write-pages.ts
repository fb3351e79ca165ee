import { throwIfAborted } from '../host/abort.ts';
import type { FilledPage } from '../report.ts';
import type { PreparedRun } from './prepare-run.ts';

const MILLISECONDS_BETWEEN_PAUSES = 50;

/** Works through the records, and gives each page as soon as it is complete. */
export async function* writePages({
  batches,
  readAhead,
  writer,
  settings,
}: PreparedRun): AsyncGenerator<FilledPage> {
  const { signal, onProgress } = settings;
  // Without a pause, no timer could abort the run and no screen could show its progress.
  const pauses = signal !== undefined || onProgress !== undefined;
  let resumedAt = Date.now();
  let done = 0;

  for await (const { records, matchCount: total } of batches()) {
    await readAhead(records);
    for (const record of records) {
      if (pauses && Date.now() - resumedAt > MILLISECONDS_BETWEEN_PAUSES) {
        onProgress?.({ done, total });
        await new Promise<void>((resume) => setTimeout(resume, 0));
        resumedAt = Date.now();
      }
      throwIfAborted(signal);
      await writer.writeRecord(record);
      done++;
      if (writer.completed.length > 0) yield* writer.completed.splice(0);
    }
    onProgress?.({ done, total });
  }
  throwIfAborted(signal);
  await writer.finish();
  yield* writer.completed.splice(0);
}
