import { isBlank } from '../../values/blank.ts';
import { Decimal } from '../../values/decimal.ts';
import { isMultiValued, multiValuesOf } from '../../values/multi-values.ts';
import { textOf } from '../../values/text.ts';

/** One value. The result of arithmetic stays a Decimal, to spare reading it again. */
export type Scalar = string | Decimal;

/** What an enquiry field holds: one value, or values that are each a list of sub-values. */
export type Value = Scalar | readonly (readonly Scalar[])[];

export function isScalar(value: Value): value is Scalar {
  return typeof value === 'string' || value instanceof Decimal;
}

/** A record's field as an enquiry value. */
export function valueOfField(field: unknown): Value {
  return isMultiValued(field)
    ? multiValuesOf(field).map((parts) => parts.map(textOf))
    : textOf(field);
}

/** The value and sub-value at a position, counted from 0. Blank where there is none. */
export function scalarAt(value: Value, index = 0, subIndex = 0): Scalar {
  if (isScalar(value)) return index === 0 && subIndex === 0 ? value : '';
  return value[index]?.[subIndex] ?? '';
}

export function scalarsOf(value: Value): readonly Scalar[] {
  return isScalar(value) ? [value] : value.flat();
}

export function mapScalars(value: Value, change: (scalar: Scalar) => Scalar): Value {
  return isScalar(value) ? change(value) : value.map((parts) => parts.map((part) => change(part)));
}

/** For each value position among associated fields, how many sub-values the fullest has. */
export function shapeOf(values: readonly Value[]): number[] {
  const shape = [1];
  for (const value of values) {
    if (isScalar(value)) continue;
    value.forEach((parts, i) => (shape[i] = Math.max(shape[i] ?? 1, parts.length)));
  }
  return shape;
}

/** At which levels a blank takes the value before it. */
export interface Repeats {
  readonly values: boolean;
  readonly subValues: boolean;
}

function carryForward<Item>(items: readonly Item[]): Item[] {
  let previous: Item | undefined;
  return items.map((item) => (previous = isBlank(item) ? (previous ?? item) : item));
}

export function withRepeats(value: Value, repeats: Repeats): Value {
  if (isScalar(value)) return value;
  const values = repeats.values ? carryForward(value) : value;
  return repeats.subValues ? values.map(carryForward) : values;
}

/** Like `scalarAt`, and past the field's own end its last value stands in, at the levels that repeat. */
export function repeatedScalarAt(
  value: Value,
  index: number,
  subIndex: number,
  repeats: Repeats,
): Scalar {
  const values = isScalar(value) ? [[value]] : value;
  const parts = values[index] ?? (repeats.values ? values.at(-1) : undefined);
  return parts?.[subIndex] ?? (repeats.subValues ? parts?.at(-1) : undefined) ?? '';
}

/** The text in the user's language, or else in the first that is filled. */
export function inLanguage<Text>(texts: readonly Text[], languageIndex: number): Text | undefined {
  return [texts[languageIndex], ...texts].find((text) => !isBlank(text));
}

/** Text that still has its marks, as multi-values. */
export function unpacked(value: Value): Value {
  return typeof value === 'string' ? valueOfField(value) : value;
}
