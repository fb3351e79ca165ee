import { Decimal, isDecimalText } from './decimal.ts';

/**
 * A number for comparing. It is a JS number whenever that number's shortest form is the exact value,
 * so equal values have one form and most comparisons need no bigint.
 */
export type ExactNumber = number | Decimal;

/** A double tells apart all decimals of up to this many digits. */
const SAFE_DIGITS = 15;

/** The value as a number, or undefined if it is not one. */
export function exactNumberOf(value: unknown): ExactNumber | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'string' && value.length <= SAFE_DIGITS) {
    return isDecimalText(value) ? Number(value) : undefined;
  }
  const decimal = Decimal.from(value);
  if (!decimal) return undefined;
  const nearest = Number(decimal.toString());
  return Decimal.from(nearest)?.compare(decimal) === 0 ? nearest : decimal.trimmed();
}

export function compareNumbers(a: ExactNumber, b: ExactNumber): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : Number(a > b);
  return Decimal.from(a)!.compare(Decimal.from(b)!);
}
