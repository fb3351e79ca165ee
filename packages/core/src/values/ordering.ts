import { isBlank } from './blank.ts';
import { dayOf, instantOf, parseDay } from './dates.ts';
import { compareNumbers, exactNumberOf, type ExactNumber } from './exact-number.ts';
import { firstValueOf } from './multi-values.ts';
import { composed, textOf } from './text.ts';

export const VALUE_TYPES = ['text', 'number', 'date', 'boolean'] as const;

/** How a field's values compare. Without one, each value decides for itself. */
export type ValueType = (typeof VALUE_TYPES)[number];

/** What a value sorts by. Undefined is blank. */
export type SortValue = ExactNumber | string | undefined;

const TRUTH_VALUES = new Map([
  ['false', 0],
  ['0', 0],
  ['true', 1],
  ['1', 1],
]);

/** 0 for false and 1 for true, however they are spelt. */
export function truthOf(value: unknown): number | undefined {
  return TRUTH_VALUES.get(textOf(value).trim().toLowerCase());
}

/** Compares by code point. The `<` operator goes by UTF-16 unit, which misplaces emoji. */
export function compareCodePoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}

/** The order of one field's values. */
export interface Ordering {
  sortValueOf(value: unknown): SortValue;
  /** Numbers by value, then text. Blanks are left to the caller, who puts them last. */
  compare(a: ExactNumber | string, b: ExactNumber | string): number;
}

/**
 * With a locale, text follows its collation with natural digits, as tables do. Without one, text
 * goes by code point and both forms of a day sort alike, as enquiries do.
 */
export function createOrdering(valueType?: ValueType, locale?: string): Ordering {
  const compareText = locale
    ? new Intl.Collator(locale, { numeric: true }).compare
    : compareCodePoints;

  function numberOf(value: unknown): ExactNumber | undefined {
    if (valueType === 'text') return undefined;
    if (valueType === 'boolean') return truthOf(value);
    if (valueType === 'date' || value instanceof Date) return instantOf(value);
    return exactNumberOf(value) ?? (locale ? undefined : parseDay(textOf(value)));
  }

  return {
    sortValueOf(field) {
      const value = firstValueOf(field);
      return isBlank(value) ? undefined : (numberOf(value) ?? textOf(value));
    },
    compare(a, b) {
      if (typeof a === 'string') return typeof b === 'string' ? compareText(a, b) : 1;
      return typeof b === 'string' ? -1 : compareNumbers(a, b);
    },
  };
}

const LEADING_ZERO = /^\s*0\d/;

function numericIdentityOf(value: unknown, valueType?: ValueType): ExactNumber | undefined {
  if (valueType === 'text') return undefined;
  if (valueType === 'date') return dayOf(value);
  if (valueType === 'boolean') return truthOf(value);
  const isCode = valueType !== 'number' && typeof value === 'string' && LEADING_ZERO.test(value);
  return isCode ? undefined : exactNumberOf(value);
}

/**
 * Equal for values that belong in one group. All blanks are one, and so are `1.5` and `"1.50"`.
 * Digits with a leading zero are a code, so account `"007"` is not account `"7"`.
 */
export function identityOf(value: unknown, valueType?: ValueType): string | number {
  if (isBlank(value)) return '';
  const number = numericIdentityOf(value, valueType);
  if (typeof number === 'number') return number === 0 ? 0 : number;
  return number ? `number:${number.toString()}` : `text:${composed(textOf(value))}`;
}
