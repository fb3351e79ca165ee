import {
  compactDayText,
  dayOf,
  dayOfSerial,
  dayOfYear,
  MONTH_NAMES,
  partsOfDay,
  serialOf,
  weekdayOf,
  type Day,
} from '../../values/dates.ts';
import { parseTypedDate, readingsOfNumericDate } from '../../values/typed-input.ts';
import { twoDigits, type Code, type Coder } from './code.ts';

const WEEKDAY_NAMES = 'MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY'.split(' ');

const monthName = (day: Day) => MONTH_NAMES[partsOfDay(day).month - 1]!.toUpperCase();

/** The parts of a date, by their letters. */
const PARTS: Record<string, (day: Day) => string | number> = {
  MA: monthName,
  MB: (day) => monthName(day).slice(0, 3),
  WA: (day) => WEEKDAY_NAMES[weekdayOf(serialOf(day)) - 1]!,
  D: (day) => partsOfDay(day).date,
  M: (day) => partsOfDay(day).month,
  Y: (day) => compactDayText(day).slice(0, 4),
  W: (day) => weekdayOf(serialOf(day)),
  Q: (day) => Math.ceil(partsOfDay(day).month / 3),
  J: dayOfYear,
  G: compactDayText,
};

const TOKEN = new RegExp(`${Object.keys(PARTS).join('|')}|[^]`, 'g');

/** A day number. No day number has eight digits, so a date written in full is taken as it is. */
function storedDayOf(text: string): Day | undefined {
  return dayOf(text) ?? (/^\s*-?\d{1,7}\s*$/.test(text) ? dayOfSerial(Number(text)) : undefined);
}

/** The D family: a count of year digits, a separator, E for day first, and letters for parts. */
export function parseDateCode(code: string): Code | undefined {
  const tokens: readonly string[] = code.slice(1).toUpperCase().match(TOKEN) ?? [];
  const digits = tokens.filter((token) => /[0-4]/.test(token));
  const separators = tokens.filter((token) => /[^\w[\]]/.test(token));
  const letters = tokens.filter((token) => token in PARTS);
  const flags = tokens.filter((token) => token === 'E' || token === 'I');
  const known = digits.length + separators.length + letters.length + flags.length;
  if (known < tokens.length || digits.length > 1 || separators.length > 1) return undefined;

  const yearLength = Number(digits[0] ?? 4);
  const isDayFirst = flags.includes('E');
  const numeric = isDayFirst ? ['D', 'M', 'Y'] : ['M', 'D', 'Y'];
  const shown = letters.length > 0 ? letters : separators[0] ? numeric : ['D', 'MB', 'Y'];

  function write(day: Day, letter: string): string {
    const part = PARTS[letter]!(day);
    if (letter === 'Y') return String(part).slice(4 - yearLength);
    return shown.length > 1 && typeof part === 'number' ? twoDigits(part) : String(part);
  }

  const output: Coder = (text) => {
    const day = storedDayOf(text);
    return day
      ? shown
          .map((letter) => write(day, letter))
          .filter(Boolean)
          .join(separators[0] ?? ' ')
      : undefined;
  };
  const input: Coder = (text) => {
    const { dayFirst, monthFirst } = readingsOfNumericDate(text);
    const day =
      dayFirst || monthFirst
        ? isDayFirst
          ? dayFirst
          : monthFirst
        : (dayOf(text) ?? parseTypedDate(text));
    return day ? String(serialOf(day)) : undefined;
  };
  return flags.includes('I')
    ? { subject: 'a date', output: input, input: output }
    : { subject: 'a date', output, input };
}
