import { dayOfSerial, serialOf, weekdayOf, type Day } from './dates.ts';

/** Monday first, as `weekdayOf` counts. */
export const WEEKDAYS = ['MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT', 'SUN'] as const;

export type Weekday = (typeof WEEKDAYS)[number];

const OFFSETS = /^(?:[+-]?\d{1,5}[CW]?)(?:[+-]\d{1,5}[CW]?){0,9}$/i;

/** Which days are working days. */
export class Calendar {
  readonly #weekend: ReadonlySet<number>;
  readonly #holidays: ReadonlySet<number>;

  /** The weekend must leave a working day. */
  constructor(weekend: readonly Weekday[] = ['SAT', 'SUN'], holidays: readonly Day[] = []) {
    this.#weekend = new Set(weekend.map((name) => WEEKDAYS.indexOf(name) + 1));
    this.#holidays = new Set(holidays.map(serialOf));
  }

  isWorkingDay(day: Day): boolean {
    return this.#works(serialOf(day));
  }

  /**
   * Moves by offsets such as `-7C` or `+66W+3C`, in calendar or working days. A bare number counts
   * working days. Undefined if the offsets cannot be read, or lead outside the years 1 to 9999.
   */
  move(day: Day, offsets: string): Day | undefined {
    if (!OFFSETS.test(offsets)) return undefined;
    let serial = serialOf(day);
    for (const [, count, unit] of offsets.toUpperCase().matchAll(/([+-]?\d+)([CW]?)/g)) {
      serial = unit === 'C' ? serial + Number(count) : this.#addWorkingDays(serial, Number(count));
    }
    return dayOfSerial(serial);
  }

  /** The working days after the earlier day, up to and with the later. Negative if `end` is earlier. */
  workingDaysBetween(start: Day, end: Day): number {
    if (end < start) return 0 - this.workingDaysBetween(end, start);
    let count = 0;
    const last = serialOf(end);
    for (let serial = serialOf(start) + 1; serial <= last; serial++)
      if (this.#works(serial)) count++;
    return count;
  }

  #addWorkingDays(start: number, count: number): number {
    let serial = start;
    for (let left = Math.abs(count); left > 0; left -= Number(this.#works(serial))) {
      serial += Math.sign(count);
    }
    return serial;
  }

  #works(serial: number): boolean {
    return !this.#weekend.has(weekdayOf(serial)) && !this.#holidays.has(serial);
  }
}
