import { suggestName } from '../../errors/nearest-name.ts';
import type { DataRecord } from '../../values/record.ts';
import { ambiguityOf, findName } from '../names.ts';
import type { Place } from '../problems.ts';

const ID = '@ID';

/** The names of a file's fields, with the id first. */
export class Dictionary {
  readonly #fileName: string;
  readonly #names: readonly string[];
  /** Whether it is certain that the file has no other field. */
  readonly #isComplete: boolean;
  readonly #isInferred: boolean;

  constructor(fileName: string, records: readonly DataRecord[], declared?: readonly string[]) {
    const { names, isComplete } = declared
      ? { names: declared, isComplete: true }
      : inferNames(records);
    this.#fileName = fileName;
    this.#names = names.includes(ID) ? [ID, ...names.filter((name) => name !== ID)] : names;
    this.#isComplete = isComplete;
    this.#isInferred = !declared;
  }

  get idFieldName(): string {
    return this.#names[0] ?? ID;
  }

  /** The file's own name for a field that a definition gives by name or by number. */
  resolve(written: string, place: Place, isAssumed = false): string {
    const number =
      written.toUpperCase() === ID ? 0 : /^\d+$/.test(written) ? Number(written) : undefined;
    const found =
      number === undefined ? findName(written, this.#names) : this.#nameAt(number, written, place);
    if (found !== undefined) return found;
    // A file with no records and no dictionary has nothing to check a name against.
    if (isAssumed || this.#names.length === 0) return written;

    const ambiguity = ambiguityOf(written, this.#names);
    const hint =
      number === undefined
        ? suggestName(written, this.#names)
        : `Its last is ${this.#names.length - 1}.`;
    if (ambiguity !== undefined || this.#isComplete) {
      throw place.error(
        'UNKNOWN_FIELD',
        ambiguity ?? `${this.#fileName} has no field "${written}". ${hint}`,
      );
    }
    place.warn(`no record of ${this.#fileName} has a field "${written}", so it is blank. ${hint}`);
    return written;
  }

  #nameAt(number: number, written: string, place: Place): string | undefined {
    if (this.#names.includes(written)) return written;
    const hasNumericNames =
      this.#names.some((name) => /^\d+$/.test(name)) && this.idFieldName !== ID;
    const name = this.#names[number];
    if (
      this.#isInferred &&
      name !== undefined &&
      (hasNumericNames || (!this.#isComplete && number > 0))
    ) {
      place.warn(
        `the records of ${this.#fileName} do not fix an order of fields, so ${written} is taken as "${name}".`,
      );
    }
    return name;
  }
}

/** The names in order of first appearance. Sparse records may all happen to lack a field. */
function inferNames(records: readonly DataRecord[]): { names: string[]; isComplete: boolean } {
  const names = new Set<string>();
  let fewest = Infinity;
  let known: string[] = [];
  for (const record of records) {
    const keys = Object.keys(record);
    if (keys.length === known.length && keys.every((key, i) => key === known[i])) continue;
    for (const key of keys) names.add(key);
    fewest = Math.min(fewest, keys.length);
    known = keys;
  }
  return { names: [...names], isComplete: fewest === names.size };
}
