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
