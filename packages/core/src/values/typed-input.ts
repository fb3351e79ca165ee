import { makeDay, MONTH_NAMES, partsOfDay, type Day } from './dates.ts';
import { Decimal } from './decimal.ts';

const EXPONENTS: Record<string, number> = { H: 2, T: 3, M: 6, B: 9 };
const AMOUNT = /^([+-]?)((?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?)([HTMB]?)(-?)$/;

/** An amount as a user types it: `1,250.50`, `20-`, or with H, T, M or B for hundreds to billions. */
export function parseTypedAmount(typed: string): Decimal | undefined {
  const [, sign, digits = '', letter = '', trailing] =
    AMOUNT.exec(typed.trim().toUpperCase().replace(/[–—−]/, '-')) ?? [];
  if (sign && trailing) return undefined;
  const amount = Decimal.from(`${sign || trailing}${digits.replaceAll(',', '')}`);
  return amount?.shifted(EXPONENTS[letter] ?? 0);
}

/** Two digits stand for a year from 1950 to 2049. */
export function fullYearOf(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 50 ? 2000 : 1900);
}

/** The month, from 1, of an English name or at least its first three letters. */
export function monthOfName(name: string): number | undefined {
  const typed = name.toUpperCase();
  const at = MONTH_NAMES.findIndex((month) => month.toUpperCase().startsWith(typed));
  return typed.length >= 3 && at >= 0 ? at + 1 : undefined;
}

const YEAR = String.raw`(?<year>\d{4}|\d\d)`;

const DATE_FORMS = [
  /^(?:(?<year>\d{4}|\d\d)?(?<month>\d\d)(?=\d\d$))?(?<date>\d\d?)$/,
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<date>\d\d?)$/,
  new RegExp(
    String.raw`^(?<date>\d\d?)[-/. ]{0,2}(?<name>[a-z]{3,9})(?:[-/., ]{0,2}${YEAR})?$`,
    'i',
  ),
  new RegExp(String.raw`^(?<name>[a-z]{3,9})\.? (?<date>\d\d?),? ${YEAR}$`, 'i'),
];

const NUMERIC_DATE = new RegExp(String.raw`^(\d\d?)([-/. ])(\d\d?)\2${YEAR}$`);

/** The days that text such as `03/04/2025` stands for if the day is first, and if the month is. */
export function readingsOfNumericDate(
  text: string,
): Record<'dayFirst' | 'monthFirst', Day | undefined> {
  const [, first, , second, digits] = NUMERIC_DATE.exec(text.trim()) ?? [];
  const read = (month?: string, date?: string) =>
    digits ? makeDay(fullYearOf(digits), Number(month), Number(date)) : undefined;
  return { dayFirst: read(second, first), monthFirst: read(first, second) };
}

/**
 * A date as a user types it: `20260105`, `260105`, `2026-01-05`, `5 JAN 2026` or `05JAN26`. A missing
 * year or month is today's. `03/04/2025` is not read, because it could be either of two days.
 */
export function parseTypedDate(typed: string, today?: Day): Day | undefined {
  const parts = DATE_FORMS.map((form) => form.exec(typed.trim())?.groups).find(Boolean);
  if (!parts) {
    const { dayFirst, monthFirst } = readingsOfNumericDate(typed);
    return dayFirst && monthFirst && dayFirst !== monthFirst ? undefined : (dayFirst ?? monthFirst);
  }
  const now = today === undefined ? undefined : partsOfDay(today);
  const year = parts.year ? fullYearOf(parts.year) : now?.year;
  const month = parts.name ? monthOfName(parts.name) : Number(parts.month ?? now?.month);
  return makeDay(year ?? NaN, month ?? NaN, Number(parts.date));
}
