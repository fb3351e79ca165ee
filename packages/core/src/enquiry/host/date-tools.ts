import { suggestName } from '../../errors/nearest-name.ts';
import { TallygridError } from '../../errors/tallygrid-error.ts';
import { describeValue } from '../../errors/validate.ts';
import type { Calendar } from '../../values/calendar.ts';
import {
  compactDayText,
  dayOf,
  dayOfSerial,
  dayOfYear,
  makeDay,
  partsOfDay,
  serialOf,
  type Day,
} from '../../values/dates.ts';
import { parseTypedDate } from '../../values/typed-input.ts';

/** Date arithmetic for routines. It takes YYYYMMDD or YYYY-MM-DD, and gives YYYYMMDD. */
export interface DateTools {
  isWorkingDay(date: unknown, region?: string): boolean;
  /** T24's CDT: moves by offsets in calendar or working days, such as `-7C` or `+66W+3C`. */
  add(date: unknown, offsets: string, region?: string): string;
  /** T24's CDD: calendar or working days after the earlier date, up to and with the later. */
  between(start: unknown, end: unknown, unit: 'C' | 'W', region?: string): number;
  /** T24's JULDATE: a date as YYYYDDD. */
  toJulian(date: unknown): string;
  fromJulian(julian: string): string;
  /** Reads a date as a user types it, such as `5 JAN 26`. */
  parse(typed: string): string | undefined;
}

const expected = (what: string, value: unknown) =>
  new TallygridError('INVALID_ARGUMENT', `expected ${what}, but got ${describeValue(value)}.`);

function exactDay(date: unknown): Day {
  const day = dayOf(date);
  if (day === undefined) throw expected('a date such as 20260105', date);
  return day;
}

export function createDateTools(
  calendar: Calendar,
  regions: ReadonlyMap<string, Calendar>,
  today: Day | undefined,
): DateTools {
  function calendarOf(region?: string): Calendar {
    const found = region ? regions.get(region) : calendar;
    if (found) return found;
    const hint = suggestName(region!, [...regions.keys()]);
    throw new TallygridError('INVALID_ARGUMENT', `calendar.regions has no "${region}". ${hint}`);
  }

  return {
    isWorkingDay: (date, region) => calendarOf(region).isWorkingDay(exactDay(date)),
    add(date, offsets, region) {
      const day = calendarOf(region).move(exactDay(date), offsets);
      if (day === undefined) throw expected('offsets such as -7C or +2W', offsets);
      return compactDayText(day);
    },
    between(start, end, unit, region) {
      const [from, to] = [exactDay(start), exactDay(end)];
      if (unit === 'C') return serialOf(to) - serialOf(from);
      if (unit !== 'W') throw expected('"C" or "W"', unit);
      return calendarOf(region).workingDaysBetween(from, to);
    },
    toJulian(date) {
      const day = exactDay(date);
      return compactDayText(day).slice(0, 4) + String(dayOfYear(day)).padStart(3, '0');
    },
    fromJulian(julian) {
      const [, year, count] = /^(\d{4})(\d{3})$/.exec(julian) ?? [];
      const first = makeDay(Number(year), 1, 1);
      const day = first && dayOfSerial(serialOf(first) + Number(count) - 1);
      if (!day || partsOfDay(day).year !== Number(year))
        throw expected('a date such as 2026005', julian);
      return compactDayText(day);
    },
    parse(typed) {
      const day = parseTypedDate(typed, today);
      return day === undefined ? undefined : compactDayText(day);
    },
  };
}
