import { fullYearOf, isoDayText, makeDay, monthOfName } from '@tallygrid/core/internal';
import { readingsOf, type Form, type Readings } from './form.ts';

const TIME =
  /^(.{6,20}?)(?:T|,? {1,2})(\d\d?):([0-5]\d)(?::([0-5]\d)(\.\d+)?)?\s?([AP]M)?(Z|\+00:00)?$/i;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})$/;
const DAY_FIRST =
  /^(?:[a-z]{3,9}, )?(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})[.,]?[-/ ]?(\d{4}|\d\d)$/i;
const MONTH_FIRST = /^(?:[a-z]{3,9}, )?([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/i;

function isoOf(year: string, month: string | number | undefined, date: string): string | undefined {
  const day =
    /^(?:\d\d){1,2}$/.test(year) && date.length <= 2
      ? makeDay(fullYearOf(year), Number(month), Number(date))
      : undefined;
  return day === undefined ? undefined : isoDayText(day);
}

function readDay(text: string): Readings | undefined {
  const [, first, separator, second = '', third = ''] = NUMERIC.exec(text) ?? [];
  if (first === undefined) {
    const named =
      DAY_FIRST.exec(text)?.slice(1) ?? [2, 1, 3].map((i) => MONTH_FIRST.exec(text)?.[i]);
    const [date, name, year] = named;
    return name === undefined ? undefined : isoOf(year!, monthOfName(name), date!);
  }
  if (first.length === 4) return isoOf(first, second, third);
  const isShort = third.length === 2;
  // 1.2.10 is a version.
  if (separator === '.' && isShort && (first + second).length < 4) return undefined;
  return readingsOf([
    ['dmy', isoOf(third, second, first)],
    ['mdy', isoOf(third, first, second)],
    ...(isShort && separator === '-' ? ([['ymd', isoOf(first, second, third)]] as const) : []),
  ]);
}

export const DATES: Form = {
  noun: 'a date',
  option: 'dateOrder',
  read(text) {
    if (text.length > 50) return undefined;
    const [, day = text, hours, minutes, seconds = '00', fraction = '', half, zone = ''] =
      TIME.exec(text) ?? [];
    const readings = readDay(day);
    if (hours === undefined || readings === undefined) return readings;
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    if (hour > 23) return undefined;
    const time = `${String(hour).padStart(2, '0')}:${minutes}:${seconds}${fraction}`;
    // Programs that have no date without a time write midnight.
    const ending = /[1-9]/.test(time) ? `${/\dT\d/.test(text) ? 'T' : ' '}${time}${zone}` : '';
    return typeof readings === 'string'
      ? readings + ending
      : Object.fromEntries(Object.entries(readings).map(([order, own]) => [order, own + ending]));
  },
};
