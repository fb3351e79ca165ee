import { readRecords, type RecordSet } from '@tallygrid/io';
import { buffer } from 'node:stream/consumers';
import { isFolder, readDirectoryFile } from './directory-file.ts';
import { readBytes } from './file-access.ts';
import { readOptionsOf, type ReadFlags } from './read-flags.ts';
import { announce, tell } from './terminal.ts';

const LARGE_FILE_BYTES = 10_000_000;

let standardInput: Promise<Uint8Array> | undefined;

async function readPath(path: string, flags: ReadFlags, dictionary?: string): Promise<RecordSet> {
  if (path !== '-' && (await isFolder(path))) return readDirectoryFile(path, dictionary);
  const bytes = await (path === '-' ? (standardInput ??= buffer(process.stdin)) : readBytes(path));
  const fileName = path === '-' ? 'standard input' : path;
  if (bytes.length > LARGE_FILE_BYTES) announce(`Reading ${fileName}`);
  return readRecords(bytes, { ...readOptionsOf(flags), fileName });
}

/** Reads a data file, a directory file, or with `-` standard input, and tells of what was guessed. */
export async function readData(
  path: string,
  flags: ReadFlags,
  dictionary?: string,
): Promise<RecordSet> {
  const recordSet = await readPath(path, flags, dictionary);
  for (const { message } of recordSet.warnings) tell('warning', message);
  return recordSet;
}
