import { TallygridError } from '@tallygrid/core';
import { messageOf } from '@tallygrid/core/internal';
import { readFile } from 'node:fs/promises';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'it is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Runs a file operation, and words its failure as in "Cannot read a.csv: …". */
export async function accessing<Result>(
  verb: 'read' | 'write',
  path: string,
  operation: () => Promise<Result>,
): Promise<Result> {
  try {
    return await operation();
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException;
    if (syscall === undefined && code !== 'ERR_FS_FILE_TOO_LARGE') throw cause;
    const reason = CAUSES[code ?? ''] ?? messageOf(cause);
    throw new TallygridError('FILE_ACCESS', `Cannot ${verb} ${path}: ${reason}.`, { cause });
  }
}

export function readBytes(path: string): Promise<Uint8Array> {
  return accessing('read', path, () => readFile(path));
}
