import { suggestName } from '../../errors/nearest-name.ts';
import { describeValue, validate } from '../../errors/validate.ts';
import { TallygridError } from '../../errors/tallygrid-error.ts';
import { MemorySource } from '../../query/memory/memory-source.ts';
import type { RecordSource } from '../../query/record-source.ts';
import {
  fieldReader,
  indexOfNonRecord,
  type DataRecord,
  type FieldReader,
} from '../../values/record.ts';
import { textOf } from '../../values/text.ts';
import type { ReadableFile } from '../compile/frame.ts';
import type { Plan } from '../compile/plan.ts';
import { ambiguityOf, findName } from '../names.ts';
import type { Place } from '../problems.ts';
import { Dictionary } from './dictionary.ts';
import { fileContentsSchema, type EnquiryFile, type RunOptions } from './run-options.ts';

/** One of the host's files, during one run. */
export class OpenFile implements ReadableFile {
  readonly dictionary: Dictionary;
  readonly source: RecordSource;
  readonly #name: string;
  readonly #records: readonly DataRecord[];
  readonly #readId: FieldReader;
  #byId: Map<string, DataRecord> | undefined;

  constructor(name: string, records: readonly DataRecord[], fieldNames?: readonly string[]) {
    this.dictionary = new Dictionary(name, records, fieldNames);
    this.source = new MemorySource(records);
    this.#name = name;
    this.#records = records;
    this.#readId = fieldReader(this.dictionary.idFieldName);
  }

  readerOf(name: string, place: Place, isAssumed?: boolean): FieldReader {
    return fieldReader(this.dictionary.resolve(name, place, isAssumed));
  }

  idOf(record: DataRecord): string {
    return textOf(this.#readId(record));
  }

  lookup(place: Place): (id: string) => DataRecord | undefined {
    const byId = (this.#byId ??= this.#indexById(place));
    return (id) => byId.get(id.trim());
  }

  #indexById(place: Place): Map<string, DataRecord> {
    const idFieldName = this.dictionary.resolve('@ID', place);
    const byId = new Map<string, DataRecord>();
    for (const record of this.#records) {
      const id = this.idOf(record).trim();
      if (!byId.has(id)) byId.set(id, record);
      else if (id !== '') {
        const cause = `${this.#name} has several records whose id, ${idFieldName}, is "${id}". The first is used.`;
        place.warn(cause, 'repeated id');
      }
    }
    return byId;
  }
}

async function load(name: string, file: EnquiryFile): Promise<OpenFile> {
  const loaded = typeof file === 'function' ? await file() : file;
  const contents = validate(fileContentsSchema, loaded, 'INVALID_DATA', ['files', name]);
  const { records, fieldNames } =
    'records' in contents ? contents : { records: contents, fieldNames: undefined };
  const bad = indexOfNonRecord(records);
  if (bad >= 0) {
    throw new TallygridError(
      'INVALID_DATA',
      `files.${name}[${bad}]: expected a record, but got ${describeValue(records[bad])}.`,
    );
  }
  return new OpenFile(name, records as readonly DataRecord[], fieldNames);
}

/** Opens each file that a plan uses, and only those, under the name that the plan gives it. */
export async function openFiles(
  plan: Plan,
  offered: RunOptions['files'],
): Promise<Map<string, OpenFile>> {
  const links = plan.fields
    .flatMap((field) => field.conversions)
    .filter((step) => step.kind === 'link');
  const uses = [plan.file, ...links.map(({ fileName, place }) => ({ name: fileName, place }))];
  const names = Object.keys(offered);
  const resolved = uses.map(({ name, place }) => {
    const found = findName(name, names);
    if (found !== undefined) return { name, found };
    throw place.error(
      'UNKNOWN_FILE',
      ambiguityOf(name, names) ?? `there is no file "${name}". ${suggestName(name, names)}`,
    );
  });

  const loaded = new Map<string, OpenFile>();
  for (const { found } of resolved) {
    if (!loaded.has(found)) loaded.set(found, await load(found, offered[found]!));
  }
  return new Map(resolved.map(({ name, found }) => [name, loaded.get(found)!]));
}
