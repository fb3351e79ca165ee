/** A calendar day as the number YYYYMMDD, which orders days and belongs to no time zone. */
export type Day = number;

const MILLIS_PER_DAY = 86_400_000;
const DAY_TEXT = /^(\d{4})(-?)(\d\d)\2(\d\d)$/;
const DAY_AND_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?$/;

const toDay = (year: number, month: number, date: number): Day =>
  year * 10_000 + month * 100 + date;
const utcDay = (date: Date) =>
  toDay(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
const localDay = (date: Date) => toDay(date.getFullYear(), date.getMonth() + 1, date.getDate());

export const MONTH_NAMES = [
  ...['January', 'February', 'March', 'April', 'May', 'June', 'July'],
  ...['August', 'September', 'October', 'November', 'December'],
];

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Undefined for a day that no calendar has, such as 30 February. Months count from 1. */
export function makeDay(year: number, month: number, date: number): Day | undefined {
  const hasLeapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = (MONTH_LENGTHS[month - 1] ?? 0) + Number(hasLeapDay);
  const exists = year >= 1 && year <= 9999 && date >= 1 && date <= length;
  return exists ? toDay(year, month, date) : undefined;
}

export function partsOfDay(day: Day): { year: number; month: number; date: number } {
  return { year: Math.floor(day / 10_000), month: Math.floor(day / 100) % 100, date: day % 100 };
}

/** Midnight UTC at the start of a day. */
export function startOfDay(day: Day): Date {
  const { year, month, date } = partsOfDay(day);
  const start = new Date(0);
  start.setUTCFullYear(year, month - 1, date);
  return start;
}

/** Reads YYYYMMDD or YYYY-MM-DD. */
export function parseDay(text: string): Day | undefined {
  const match = DAY_TEXT.exec(text.trim());
  return match ? makeDay(Number(match[1]), Number(match[3]), Number(match[4])) : undefined;
}

/**
 * `new Date('2024-01-05')` is midnight UTC and `new Date(2024, 0, 5)` is midnight here. Both mean
 * the fifth, so midnight UTC is read in UTC and any other moment in local time.
 */
function dayOfDate(date: Date): Day | undefined {
  if (Number.isNaN(date.getTime())) return undefined;
  return date.getTime() % MILLIS_PER_DAY === 0 ? utcDay(date) : localDay(date);
}

/** The day of a Date, of a day in either form, or of an ISO timestamp as it is written. */
export function dayOf(value: unknown): Day | undefined {
  if (value instanceof Date) return dayOfDate(value);
  if (typeof value === 'number') return parseDay(String(value));
  if (typeof value !== 'string') return undefined;
  return parseDay(DAY_AND_TIME.exec(value)?.[1] ?? value);
}

/** Milliseconds since 1970, for ordering. Text without an offset is read as UTC. */
export function instantOf(value: unknown): number | undefined {
  const day = dayOf(value);
  if (day === undefined) return undefined;
  if (value instanceof Date) return value.getTime();
  const match = typeof value === 'string' ? DAY_AND_TIME.exec(value) : null;
  const instant = match ? Date.parse(`${match[1]}T${match[2]}${match[3] ?? 'Z'}`) : NaN;
  return Number.isNaN(instant) ? startOfDay(day).getTime() : instant;
}

const SERIAL_OF_1970 = 732;

/** The number that jBASE stores for a day. Day 0 is 31 December 1967. */
export function serialOf(day: Day): number {
  return startOfDay(day).getTime() / MILLIS_PER_DAY + SERIAL_OF_1970;
}

/** Undefined outside the years 1 to 9999. */
export function dayOfSerial(serial: number): Day | undefined {
  const start = new Date((serial - SERIAL_OF_1970) * MILLIS_PER_DAY);
  return makeDay(start.getUTCFullYear(), start.getUTCMonth() + 1, start.getUTCDate());
}

/** 1 for Monday, up to 7 for Sunday. */
export function weekdayOf(serial: number): number {
  return ((((serial - 1) % 7) + 7) % 7) + 1;
}

/** 1 for the first of January. */
export function dayOfYear(day: Day): number {
  return serialOf(day) - serialOf(toDay(partsOfDay(day).year, 1, 1)) + 1;
}

/** A day as YYYYMMDD. */
export function compactDayText(day: Day): string {
  return String(day).padStart(8, '0');
}

/** A day as YYYY-MM-DD. */
export function isoDayText(day: Day): string {
  return compactDayText(day).replace(/(\d\d)(\d\d)$/, '-$1-$2');
}

/** A Date as YYYY-MM-DD if it is a midnight, and otherwise as an ISO timestamp. */
export function dateText(date: Date): string {
  const day = dayOfDate(date);
  if (day === undefined) return String(date);
  const isMidnight =
    date.getTime() % MILLIS_PER_DAY === 0 || new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  return isMidnight ? isoDayText(day) : date.toISOString();
}

/** YYYY-MM-DD as YYYYMMDD, and any other text as it is. */
export function compactIfDay(text: string): string {
  return text.length === 10 && text[4] === '-' && parseDay(text) ? text.replaceAll('-', '') : text;
}
