import * as z from 'zod/mini';
import { TallygridError } from '../errors/tallygrid-error.ts';
import { validate } from '../errors/validate.ts';
import type { DataRecord } from '../values/record.ts';
import { FileCore, joinPending, type Pending } from './file-core.ts';
import { coreOf, recordFileOf, type RecordFile } from './record-file.ts';

/** Part files, and how an id says which of them holds it. */
export interface DistributedFileOptions<Row> {
  /** By name or number. They must have the same fields. */
  readonly parts: Readonly<Record<string, RecordFile<Row>>>;
  /** What follows the part's name at the start of an id. Absent: `-`. */
  readonly delimiter?: string;
  /** Gives an id's part, in place of its prefix. */
  readonly partOf?: (id: string) => string | number;
}

const optionsSchema = z.strictObject({
  parts: z.record(z.string(), z.unknown()),
  delimiter: z.optional(z.string().check(z.minLength(1))),
  partOf: z.optional(
    z.custom<(id: string) => unknown>((value) => typeof value === 'function', 'a function'),
  ),
});

/** Sends each action on to a part. Its own store follows theirs, so that it can be queried as one. */
class DistributedCore extends FileCore {
  constructor(
    private readonly parts: ReadonlyMap<string, FileCore>,
    private readonly nameOfPart: (id: string) => string,
  ) {
    super([...parts.values()][0]!.dictionary);
    const { dictionary, store } = this;
    const checkHome = (id: string, name: string) => {
      if (nameOfPart(id) !== name)
        throw new TallygridError(
          'INVALID_DATA',
          `The id ${id} belongs in part ${nameOfPart(id)}, not in part ${name}.`,
        );
    };
    for (const [name, part] of parts) {
      if (JSON.stringify(part.dictionary.description) !== JSON.stringify(dictionary.description)) {
        throw new TallygridError(
          'INVALID_OPTIONS',
          `parts.${name}: its dictionary differs from that of the first part.`,
        );
      }
      for (const id of part.store.ids()) checkHome(id, name);
    }
    for (const [name, part] of parts) {
      for (const id of part.store.ids()) store.set(id, part.store.get(id));
      part.store.subscribe(({ before, after }) =>
        store.set(dictionary.idOf(after ?? before!), after),
      );
      // A record that is written straight to the wrong part could never be found again.
      part.triggers.add({ beforeWrite: ({ id }: { id: string }) => checkHome(id, name) });
    }
  }

  override open(): void {
    for (const part of this.parts.values()) part.open();
    super.open();
  }

  protected override fetch(id: string): DataRecord | undefined {
    return this.parts.get(this.nameOfPart(id))?.read(id);
  }

  protected override put(id: string, record: DataRecord | undefined): Pending {
    const part = this.parts.get(this.nameOfPart(id));
    if (part) return record ? part.prepareWrite(record) : part.prepareDelete(id);
    throw new TallygridError(
      'INVALID_DATA',
      `The id ${id} belongs in no part. The parts are ${[...this.parts.keys()].join(', ')}.`,
    );
  }

  protected override empty(): Pending {
    return joinPending([...this.parts.values()].map((part) => part.prepareClear()));
  }
}

/** Joins part files into one. The triggers of both run, and a write to a part shows in the whole. */
export function createDistributedFile<Row extends object>(
  options: DistributedFileOptions<Row>,
): RecordFile<Row> {
  const { parts, delimiter = '-', partOf } = validate(optionsSchema, options, 'INVALID_OPTIONS');
  const cores = new Map(
    Object.entries(parts).map(([name, part]) => [name, coreOf(part, `parts.${name}`)]),
  );
  if (cores.size === 0)
    throw new TallygridError('INVALID_OPTIONS', 'parts: expected at least one record file.');
  const prefixOf = (id: string) => id.slice(0, Math.max(id.indexOf(delimiter), 0));
  return recordFileOf(new DistributedCore(cores, (id) => String((partOf ?? prefixOf)(id))));
}
