import type { CurrencyDecimals } from '../../values/currency.ts';
import type { DataRecord, FieldReader } from '../../values/record.ts';
import type { Value } from '../language/value.ts';
import type { Variables } from '../language/variables.ts';
import type { Place } from '../problems.ts';

/** One record, and the value of every enquiry field, by index, at that record. */
export interface Frame {
  readonly record: DataRecord;
  readonly values: Value[];
  /** The values as they were before the stage that is running. */
  earlier: readonly Value[];
  isFirst: boolean;
  startsPage: boolean;
}

export type Evaluate<Result = Value> = (frame: Frame) => Result;

/** A file as compiled fields use it. */
export interface ReadableFile {
  /** Reads a field by name or number. Unless `isAssumed`, a field that the file lacks is an error. */
  readerOf(name: string, place: Place, isAssumed?: boolean): FieldReader;
  idOf(record: DataRecord): string;
  /** Finds records by id. */
  lookup(place: Place): (id: string) => DataRecord | undefined;
}

/** What compiling needs from the host. */
export interface Environment {
  readonly mainFile: ReadableFile;
  fileNamed(name: string): ReadableFile;
  readonly variables: Variables;
  readonly currencyDecimals: CurrencyDecimals;
}

/** Warns once for each kind of fault at a place, and names the first record that had it. */
export function recordWarner(place: Place, { mainFile }: Environment) {
  const kinds = new Set<string>();
  return (frame: Frame, value: string, fault: string): void => {
    if (kinds.has(fault)) return;
    kinds.add(fault);
    place.warn(
      `"${value}" ${fault}. The first such record is ${mainFile.idOf(frame.record)}.`,
      fault,
    );
  };
}
