import type { EnquiryFile } from '@tallygrid/core/enquiry';
import { readRecords } from '@tallygrid/io';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { accessing, readBytes } from './file-access.ts';

const DATA_FILE = /^([^.].*)\.(?:csv|json)$/i;

function loaderOf(path: string): EnquiryFile {
  return async () => readRecords(await readBytes(path), { fileName: path });
}

/** The files of a folder under their base names, and the named ones. Each is read only if used. */
export async function offerFiles(
  folder: string | undefined,
  named: readonly (readonly [string, string])[],
): Promise<Record<string, EnquiryFile>> {
  const entries = folder ? await accessing('read', folder, () => readdir(folder)) : [];
  const found = entries.flatMap((entry) => {
    const name = DATA_FILE.exec(entry)?.[1];
    return name ? [[name, join(folder!, entry)] as const] : [];
  });
  return Object.fromEntries([...found, ...named].map(([name, path]) => [name, loaderOf(path)]));
}
