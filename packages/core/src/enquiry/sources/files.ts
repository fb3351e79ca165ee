import { looseName, suggestName } from '../../errors/nearest-name.ts';
import { messageOf, TallygridError } from '../../errors/tallygrid-error.ts';
import { describeValue, validate } from '../../errors/validate.ts';
import { isRecordSource } from '../../query/record-source.ts';
import { indexOfNonRecord, type DataRecord } from '../../values/record.ts';
import type { Use } from '../compile/plan.ts';
import { untilAborted } from '../host/abort.ts';
import { ambiguityOf, findName } from '../names.ts';
import { fileContentsSchema, type EnquiryFile, type FileDescription } from '../run/run-options.ts';
import { ArrayFile } from './array-file.ts';
import { Dictionary, inferNames } from './dictionary.ts';
import type { OpenFile } from './open-file.ts';
import { SourceFile } from './source-file.ts';

/** T24 stores ACCOUNT as F.ACCOUNT, or with a company's mnemonic as FBNK.ACCOUNT. */
const withoutPrefix = (name: string) => name.replace(/^F(?:[A-Z\d]{3})?[._]/i, '');

/** Records in memory as a file. What is not declared is taken from the records. */
export function arrayFileOf(
  name: string,
  given: readonly unknown[],
  { fieldNames, ambiguities, ...declared }: FileDescription = {},
): ArrayFile {
  const bad = indexOfNonRecord(given);
  if (bad >= 0) {
    throw new TallygridError(
      'INVALID_DATA',
      `files.${name}[${bad}]: expected a record, but got ${describeValue(given[bad])}.`,
    );
  }
  const records = given as readonly DataRecord[];
  const known = fieldNames ? ({ fieldNames, certainty: 'declared' } as const) : inferNames(records);
  const { keyFieldName } = declared;
  if (
    keyFieldName !== undefined &&
    known.fieldNames.length > 0 &&
    !known.fieldNames.includes(keyFieldName)
  ) {
    const hint = suggestName(keyFieldName, known.fieldNames);
    throw new TallygridError(
      'UNKNOWN_FIELD',
      `files.${name}.keyFieldName: there is no field "${keyFieldName}". ${hint}`,
    );
  }
  return new ArrayFile(
    new Dictionary(name, { ...declared, ...known }, known.certainty, ambiguities),
    records,
  );
}

/** The files that the host offers. Each is opened once, and only if it is used. */
export class Files {
  readonly #opened = new Map<string, Promise<OpenFile>>();
  readonly #names: readonly string[];

  constructor(
    private readonly offered: Readonly<Record<string, EnquiryFile>>,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.#names = Object.keys(offered);
  }

  has(name: string): boolean {
    return findName(name, this.#names) !== undefined;
  }

  /** The name under which a file is offered. Throws if there is none. */
  resolve({ name, place }: Use): string {
    const found = findName(name, this.#names);
    if (found !== undefined) return found;
    const ambiguity = ambiguityOf(name, this.#names);
    const alike = this.#names.filter(
      (other) =>
        looseName(withoutPrefix(other)) === looseName(name) ||
        looseName(other) === looseName(withoutPrefix(name)),
    );
    if (ambiguity !== undefined || alike.length !== 1) {
      throw place.error(
        'UNKNOWN_FILE',
        ambiguity ?? `there is no file "${name}". ${suggestName(name, this.#names)}`,
      );
    }
    place.warn(`there is no file "${name}", so "${alike[0]}" is used.`);
    return alike[0]!;
  }

  open(use: Use): Promise<OpenFile> {
    const name = this.resolve(use);
    if (!this.#opened.has(name)) this.#opened.set(name, this.#load({ ...use, name }));
    return this.#opened.get(name)!;
  }

  async #load({ name, place }: Use): Promise<OpenFile> {
    const file = this.offered[name]!;
    let loaded: unknown;
    try {
      loaded = typeof file === 'function' ? await untilAborted(file(), this.signal) : file;
    } catch (cause) {
      if (cause instanceof TallygridError) throw cause;
      throw place.error('SOURCE_FAILED', `${name} could not be loaded: ${messageOf(cause)}`, {
        cause,
      });
    }
    if (isRecordSource(loaded))
      return SourceFile.open({ name, source: loaded, place, signal: this.signal, run: this });
    const contents = validate(fileContentsSchema, loaded, 'INVALID_DATA', ['files', name]);
    return 'records' in contents
      ? arrayFileOf(name, contents.records, contents)
      : arrayFileOf(name, contents);
  }
}
