import { dayOf, parseDay } from './dates.ts';
import { compareNumbers, exactNumberOf } from './exact-number.ts';
import { compareCodePoints, truthOf, type ValueType } from './ordering.ts';
import { textOf } from './text.ts';

/** Negative if a value is below the bound, zero if equal, positive if above. */
export type Comparison = (value: unknown) => number;

/**
 * Compares values with one bound, as conditions do: two days by the calendar, two numbers exactly,
 * and anything else by code point. The bound is read once, because it meets every record.
 */
export function comparisonWith(bound: unknown, valueType?: ValueType): Comparison {
  const text = textOf(bound);
  const asText: Comparison = (value) => compareCodePoints(textOf(value), text);
  if (valueType === 'text') return asText;

  const numberOf = valueType === 'boolean' ? truthOf : exactNumberOf;
  const number = numberOf(bound);
  const day = parseDay(text);
  if (number === undefined && day === undefined) return asText;

  return (value) => {
    const ownNumber = number === undefined ? undefined : numberOf(value);
    if (number !== undefined && ownNumber !== undefined) return compareNumbers(ownNumber, number);
    const ownDay = day === undefined ? undefined : dayOf(value);
    return day !== undefined && ownDay !== undefined ? ownDay - day : asText(value);
  };
}
