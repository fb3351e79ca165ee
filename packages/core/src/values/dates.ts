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

/** Midnight UTC at the start of a day. */
export function startOfDay(day: Day): Date {
  const date = new Date(0);
  date.setUTCFullYear(Math.floor(day / 10_000), (Math.floor(day / 100) % 100) - 1, day % 100);
  return date;
}

/** Reads YYYYMMDD or YYYY-MM-DD. A day that no calendar has, such as 30 February, is not read. */
export function parseDay(text: string): Day | undefined {
  const match = DAY_TEXT.exec(text.trim());
  if (!match) return undefined;
  const day = toDay(Number(match[1]), Number(match[3]), Number(match[4]));
  return utcDay(startOfDay(day)) === day ? day : undefined;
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

export function addDays(day: Day, count: number): Day {
  return utcDay(new Date(startOfDay(day).getTime() + count * MILLIS_PER_DAY));
}

/** A day as YYYY-MM-DD. */
export function isoDayText(day: Day): string {
  return String(day)
    .padStart(8, '0')
    .replace(/(\d\d)(\d\d)$/, '-$1-$2');
}

/** A Date as YYYY-MM-DD if it is a midnight, and otherwise as an ISO timestamp. */
export function dateText(date: Date): string {
  const day = dayOfDate(date);
  if (day === undefined) return String(date);
  const isMidnight =
    date.getTime() % MILLIS_PER_DAY === 0 || new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  return isMidnight ? isoDayText(day) : date.toISOString();
}
