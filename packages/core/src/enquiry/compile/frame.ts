import type { CurrencyDecimals } from '../../values/currency.ts';
import type { DataRecord } from '../../values/record.ts';
import type { Eventually } from '../eventually.ts';
import type { RoutineCalls } from '../host/routine-calls.ts';
import type { Value } from '../language/value.ts';
import type { Variables } from '../language/variables.ts';
import type { Place } from '../problems.ts';
import type { Dictionary } from '../sources/dictionary.ts';

/** One record, and the value of every enquiry field, by index, at that record. */
export interface Frame {
  /** A routine that sets a field replaces it with a copy. */
  record: DataRecord;
  readonly values: Value[];
  /** The values as they were before the stage that is running. */
  earlier: readonly Value[];
  isFirst: boolean;
  startsPage: boolean;
}

export type Evaluate<Result = Value> = (frame: Frame) => Result;

/** Works out one field, and stores its value in the frame. */
export type Step = (frame: Frame) => Eventually<unknown>;

export function blankFrame(fieldCount: number): Frame {
  const values = Array.from<Value>({ length: fieldCount }).fill('');
  return { record: {}, values, earlier: [...values], isFirst: true, startsPage: true };
}

/** Runs steps in order. It gives a promise only if one of them has to wait. */
export function runSteps(
  steps: readonly Step[],
  frame: Frame,
  start = 0,
): Promise<void> | undefined {
  for (let i = start; i < steps.length; i++) {
    const result = steps[i]!(frame);
    if (result instanceof Promise) return result.then(() => runSteps(steps, frame, i + 1));
  }
}

/** Finds a file's record by its id. */
export type Lookup = (id: string) => Eventually<DataRecord | undefined>;

/** What compiling needs from the host. */
export interface Environment {
  readonly dictionary: Dictionary;
  linkTo(fileName: string, place: Place): { dictionary: Dictionary; lookup: Lookup };
  readonly variables: Variables;
  /** What the user entered for a selection field. */
  entered(fieldName: string): string;
  translate(text: string, place: Place): string;
  readonly currencyDecimals: CurrencyDecimals;
  /** Absent in a rehearsal, which only finds the keys that links will need, and has no effects. */
  readonly routines: RoutineCalls | undefined;
}

/** Warns once for each kind of fault at a place, and names the first record that had it. */
export function recordWarner(place: Place, { dictionary, routines }: Environment) {
  const kinds = new Set<string>();
  return (frame: Frame, value: string, fault: string): void => {
    if (!routines || kinds.has(fault)) return;
    kinds.add(fault);
    const id = dictionary.idOf(frame.record);
    place.warn(`"${value}" ${fault}.${id && ` The first such record is ${id}.`}`, fault);
  };
}
