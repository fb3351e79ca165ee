import { randomUUID } from 'node:crypto';
import { createWriteStream, rmSync } from 'node:fs';
import { chmod, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { accessing } from './file-access.ts';
import { clearProgress } from './terminal.ts';

/** Output in the pieces that it is made in. */
export type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function toStandardOutput(pieces: Pieces): Promise<void> {
  // The callback of each write gets the same error.
  process.stdout.on('error', () => {});
  for await (const piece of pieces) {
    if (process.stdout.isTTY) clearProgress();
    const failure = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      process.stdout.write(piece, resolve),
    );
    // The reader has seen enough, as `head` does.
    if (failure?.code === 'EPIPE') return;
    if (failure) await accessing('write', 'the output', () => Promise.reject(failure));
  }
}

/** Writes beside the file and then renames, so that a failure leaves the old file whole. */
async function replaceFile(path: string, pieces: Pieces): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced, and a folder fails here with the right cause.
  if (existing && !existing.isFile()) return pipeline(pieces, createWriteStream(path));

  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomUUID()}.tmp`);
  const onSignal = (signal: NodeJS.Signals) => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.once(signal, onSignal);
  const stream = createWriteStream(draft, {
    flags: 'wx',
    flush: true,
    ...(existing && { mode: existing.mode }),
  });
  const closed = new Promise<void>((resolve) => stream.once('close', resolve));
  try {
    await pipeline(pieces, stream);
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, target);
  } finally {
    await closed;
    await rm(draft, { force: true });
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  }
}

/** Writes to a file, or without a path to standard output. */
export async function writeOutput(pieces: Pieces, path?: string): Promise<void> {
  if (path === undefined || path === '-') await toStandardOutput(pieces);
  else await accessing('write', path, () => replaceFile(path, pieces));
  clearProgress();
}
