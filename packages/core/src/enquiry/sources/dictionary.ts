import { looseName, suggestName } from '../../errors/nearest-name.ts';
import type { SourceDictionary } from '../../query/record-source.ts';
import type { ValueType } from '../../values/ordering.ts';
import { fieldReader, type DataRecord } from '../../values/record.ts';
import { textOf } from '../../values/text.ts';
import { ambiguityOf, findName, namesMatching } from '../names.ts';
import type { Place } from '../problems.ts';
import { TallygridError } from '../../errors/tallygrid-error.ts';

export const ID = '@ID';

/** How the names are known: from the host, from records that all have them, or from some records. */
type Certainty = 'declared' | 'uniform' | 'sparse' | 'idsOnly';

const numberOf = (written: string) =>
  written.toUpperCase() === ID ? 0 : /^\d+$/.test(written) ? Number(written) : undefined;

/** The names of a file's fields, with the id first. */
export class Dictionary {
  readonly names: readonly string[];
  readonly idFieldName: string;
  readonly valueTypes: Readonly<Record<string, ValueType>>;
  readonly idOf: (record: DataRecord) => string;

  constructor(
    readonly fileName: string,
    { fieldNames, keyFieldName, valueTypes = {} }: SourceDictionary,
    private readonly certainty: Certainty,
    /** Why each of these fields cannot be read with certainty. Using one is an error. */
    private readonly ambiguities: Readonly<Record<string, string>> = {},
  ) {
    const key =
      keyFieldName ?? fieldNames.find((name) => name.toUpperCase() === ID) ?? fieldNames[0];
    this.names = key === undefined ? [] : [key, ...fieldNames.filter((name) => name !== key)];
    this.idFieldName = key ?? ID;
    const typed = Object.entries(valueTypes).map(([name, type]) => {
      const found = findName(name, this.names);
      if (found !== undefined || this.names.length === 0 || certainty === 'sparse')
        return [found ?? name, type] as const;
      throw new TallygridError(
        'UNKNOWN_FIELD',
        `valueTypes: ${fileName} has no field "${name}". ${suggestName(name, this.names)}`,
      );
    });
    this.valueTypes = Object.fromEntries(typed);
    const readId = fieldReader(this.idFieldName);
    this.idOf = (record) => textOf(readId(record));
  }

  /** The file's own name for a field that a definition gives by name or by number, if it has it. */
  find(written: string): string | undefined {
    const number = numberOf(written);
    if (number === undefined) return findName(written, this.names);
    return this.names.includes(written) ? written : this.names[number];
  }

  typeOf(written: string): ValueType | undefined {
    const name = this.find(written);
    return name !== undefined && Object.hasOwn(this.valueTypes, name)
      ? this.valueTypes[name]
      : undefined;
  }

  /** A NOFILE packs a whole record into each id, so marks in one wait until FIELD has taken it apart. */
  get hasPackedIds(): boolean {
    return this.certainty === 'idsOnly';
  }

  /** Like `find`, and a field that only a routine sets gets a name that no record has. */
  findOrInvent(written: string): string {
    return this.find(written) ?? `\0${looseName(written)}`;
  }

  /** Whether a routine that fills the record may be what gives it this field. */
  mayBeFilled(written: string): boolean {
    return this.certainty === 'idsOnly' || numberOf(written) !== undefined;
  }

  /** Like `find`, and a field that the file lacks is an error, or a warning if that is not certain. */
  resolve(written: string, place: Place): string {
    const found = this.find(written);
    if (found !== undefined) {
      if (Object.hasOwn(this.ambiguities, found))
        throw new TallygridError('INVALID_DATA', this.ambiguities[found]!);
      if (found !== written && numberOf(written) !== undefined)
        this.#doubtOrder(written, found, place);
      return found;
    }
    // A file with no records and no dictionary has nothing to check a name against.
    if (this.names.length === 0) return written;
    const isNumber = numberOf(written) !== undefined;
    if (this.certainty === 'idsOnly' && !isNumber) {
      place.warn(
        `the routine of ${this.fileName} gives only ids, so "${written}" is taken as the id.`,
      );
      return ID;
    }
    const hint = isNumber
      ? `Its last is ${this.names.length - 1}.`
      : suggestName(written, this.names);
    if (this.certainty !== 'sparse' || namesMatching(written, this.names).length > 1) {
      const unknown = `${this.fileName} has no field "${written}". ${hint}`;
      throw place.error('UNKNOWN_FIELD', ambiguityOf(written, this.names) ?? unknown);
    }
    place.warn(`no record of ${this.fileName} has a field "${written}", so it is blank. ${hint}`);
    return written;
  }

  /** An object lists keys that are whole numbers first, and a sparse one may skip any. */
  #doubtOrder(written: string, found: string, place: Place): void {
    if (this.certainty === 'declared') return;
    const hasNumericNames =
      this.idFieldName !== ID && this.names.some((name) => /^\d+$/.test(name));
    if (hasNumericNames || (this.certainty === 'sparse' && found !== this.idFieldName)) {
      place.warn(
        `the records of ${this.fileName} do not fix an order of fields, so ${written} is taken as "${found}".`,
      );
    }
  }
}

function hasKeysInOrder(record: DataRecord, keys: readonly string[]): boolean {
  let count = 0;
  for (const key in record) if (key !== keys[count++]) return false;
  return count === keys.length;
}

/** The names in order of first appearance. Sparse records may all happen to lack a field. */
export function inferNames(records: readonly DataRecord[]): {
  fieldNames: string[];
  certainty: Certainty;
} {
  const names = new Set<string>();
  let fewest = Infinity;
  let known: string[] | undefined;
  for (const record of records) {
    if (known && hasKeysInOrder(record, known)) continue;
    known = Object.keys(record);
    for (const key of known) names.add(key);
    fewest = Math.min(fewest, known.length);
  }
  return { fieldNames: [...names], certainty: fewest === names.size ? 'uniform' : 'sparse' };
}
