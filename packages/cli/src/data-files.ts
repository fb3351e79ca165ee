import { TallygridError } from '@tallygrid/core';
import type { EnquiryFile } from '@tallygrid/core/enquiry';
import { looseName } from '@tallygrid/core/internal';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { isFolder } from './directory-file.ts';
import { accessing } from './file-access.ts';
import type { Pair } from './flags.ts';
import { joinParts } from './join-parts.ts';
import { readData } from './read-data.ts';
import type { ReadFlags } from './read-flags.ts';

/** The flags that offer files to an enquiry. */
export interface FileFlags extends ReadFlags {
  data?: string;
  file?: Pair[];
  dictionary?: Pair[];
}

/** A name that begins with ~$ is Excel's lock on an open workbook. */
const DATA_FILE = /^(?!\.|~\$)(.+)\.(?:csv|tsv|tab|psv|json|jsonl|ndjson|xlsx)$/i;
/** A listing often has the name of its file, so these count only where there is nothing better. */
const MAYBE_DATA_FILE = /^([^.].*)\.(?:txt|dat|asc)$/i;

/** Paths by name. Names that differ only in case and separators are one. */
function pathsByName(pairs: readonly Pair[]): Map<string, { name: string; paths: string[] }> {
  const found = new Map<string, { name: string; paths: string[] }>();
  for (const [name, path] of pairs)
    found.set(looseName(name), {
      name,
      paths: [...(found.get(looseName(name))?.paths ?? []), path],
    });
  return found;
}

async function filesIn(folder: string) {
  const [likely, possible]: [Pair[], Pair[]] = [[], []];
  for (const entry of (await accessing('read', folder, () => readdir(folder))).sort()) {
    const path = join(folder, entry);
    const [name, otherName] = [DATA_FILE.exec(entry)?.[1], MAYBE_DATA_FILE.exec(entry)?.[1]];
    if (name) likely.push([name, path]);
    else if (otherName) possible.push([otherName, path]);
    else if (!/^\.|\]D$/.test(entry) && (await isFolder(path))) possible.push([entry, path]);
  }
  return new Map([...pathsByName(possible), ...pathsByName(likely)]);
}

/** The files of a folder under their base names, and the named ones. Each is read only if it is used. */
export async function offerFiles(flags: FileFlags): Promise<Record<string, EnquiryFile>> {
  const named = pathsByName(flags.file ?? []);
  const dictionaries = pathsByName(flags.dictionary ?? []);
  const offered = new Map([...(flags.data ? await filesIn(flags.data) : []), ...named]);

  const loaders = [...offered].map(([key, { name, paths }]) => {
    async function load() {
      if (paths.length > 1 && !named.has(key)) {
        throw new TallygridError(
          'UNKNOWN_FILE',
          `${name} could be ${paths.join(' or ')}. Choose with --file ${name}=PATH.`,
        );
      }
      const parts = [];
      for (const path of paths)
        parts.push({ path, ...(await readData(path, flags, dictionaries.get(key)?.paths.at(-1))) });
      return joinParts(parts);
    }
    return [name, load] as const;
  });
  return Object.fromEntries(loaders);
}
