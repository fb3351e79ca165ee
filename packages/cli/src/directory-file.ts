import { TallygridError } from '@tallygrid/core';
import { decodeText, fieldOfAttribute } from '@tallygrid/core/internal';
import type { RecordSet } from '@tallygrid/io';
import { readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { accessing, readBytes } from './file-access.ts';
import { showProgress } from './terminal.ts';

type Warn = (path: string, cause: string) => void;

const MOST_ATTRIBUTES = 2000;
const byName = new Intl.Collator('en', { numeric: true }).compare;

export const isFolder = async (path: string) =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

async function linesOf(path: string): Promise<string[]> {
  const { text } = decodeText(await readBytes(path), { hasByteMarks: true });
  const lines = text.split(/\r\n?|[\n\uf8fe]/);
  lines.length = lines.findLastIndex(Boolean) + 1;
  if (lines.length > MOST_ATTRIBUTES)
    throw new TallygridError(
      'INVALID_DATA',
      `${path}: it has more than ${MOST_ATTRIBUTES} attributes.`,
    );
  return lines;
}

/** Each file's name and lines. */
async function itemsOf(folder: string, warn: Warn): Promise<[id: string, lines: string[]][]> {
  const names = (await accessing('read', folder, () => readdir(folder))).filter(
    (name) => !/^\.|^(?:Thumbs\.db|desktop\.ini)$/.test(name),
  );
  const items: [string, string[]][] = [];
  for (const name of names.sort(byName)) {
    const path = join(folder, name);
    if (await isFolder(path)) warn(path, 'it is a folder, so it is no record.');
    else items.push([name, await linesOf(path)]);
    showProgress(`Reading ${folder}`, items.length, names.length);
  }
  return items;
}

/** Names by attribute number, from a folder of dictionary items, or from a list with one on each line. */
async function readDictionary(path: string, warn: Warn): Promise<[name: string, number: number][]> {
  if (!(await isFolder(path))) {
    return (await linesOf(path)).flatMap((line, i) => {
      const [, number = i + 1, name] = /^(?:(\d{1,3})[\s,;]+)?(\S.*)$/.exec(line.trim()) ?? [];
      return name === undefined ? [] : [[name, Number(number)] as const];
    });
  }
  return (await itemsOf(path, warn)).flatMap(([name, lines]) => {
    const [type = '', number = ''] = lines.map((line) => line.trim());
    const isPrime = /^D\b/i.test(type);
    const [conversion, formula] = isPrime ? [lines[2]] : [lines[6], lines[7]];
    if (!/^[ADS]\b/i.test(type) || !/^\d{1,3}$/.test(number) || formula) {
      warn(join(path, name), 'it does not name a stored attribute, so it is left out.');
      return [];
    }
    if (conversion)
      warn(
        join(path, name),
        `its conversion ${conversion} is not applied. The values are as they are stored.`,
      );
    return [[name, Number(number)] as const];
  });
}

/** Reads a jBASE directory file: one record in each file, and one attribute on each line. */
export async function readDirectoryFile(
  folder: string,
  dictionaryPath: string | undefined,
): Promise<RecordSet> {
  const warnings: { message: string }[] = [];
  const warn: Warn = (path, cause) => warnings.push({ message: `${path}: ${cause}` });
  const beside = `${resolve(folder)}]D`;
  const source = dictionaryPath ?? ((await isFolder(beside)) ? beside : undefined);
  if (!source)
    warn(folder, 'it has no dictionary, so its fields go by number. Give one with --dictionary.');
  const named = (source ? await readDictionary(source, warn) : []).filter(
    ([name]) => name !== '@ID',
  );
  const items = await itemsOf(folder, warn);

  // A field's place is its number, so further names for an attribute follow all the numbered ones.
  const length = items.reduce(
    (most, [, lines]) => Math.max(most, lines.length),
    Math.max(0, ...named.map(([, number]) => number)),
  );
  const numbered = Array.from(
    { length },
    (_, i) => named.find(([, number]) => number === i + 1) ?? ([String(i + 1), i + 1] as const),
  );
  const fields = [
    ['@ID', 0] as const,
    ...numbered,
    ...named.filter((field) => !numbered.includes(field)),
  ];
  return {
    records: items.map(([id, lines]) =>
      Object.fromEntries(
        fields.map(([name, number]) => [
          name,
          number === 0 ? id : fieldOfAttribute(lines[number - 1] ?? ''),
        ]),
      ),
    ),
    fieldNames: fields.map(([name]) => name),
    warnings,
  };
}
