import { Decimal, parseDay, serialOf, textOf } from '@tallygrid/core/internal';

/** One cell. A number is plain decimal text, and `format` is an Excel number format. */
export type SheetCell =
  | { readonly type: 'text'; readonly text: string }
  | {
      readonly type: 'number';
      readonly text: string;
      readonly format: string;
      readonly shownLength: number;
    }
  | { readonly type: 'boolean'; readonly text: '0' | '1' };

export interface SheetRow {
  readonly cells: readonly SheetCell[];
  /** How deep in the outline it is. */
  readonly level: number;
  /** Whether it holds a subtotal or a total. */
  readonly isBold: boolean;
}

/** What a table or a report comes to. */
export interface Sheet {
  readonly name: string;
  readonly headings: readonly { readonly label: string; readonly isAtEnd: boolean }[];
  readonly levelCount: number;
  /** Whether a group's subtotal follows its rows. */
  readonly hasTotalsBelow: boolean;
  readonly batches: AsyncIterable<readonly SheetRow[]>;
}

/** A spreadsheet keeps this many digits of a number. */
const MOST_DIGITS = 15;
const SERIAL_OF_DAY_0 = 24_837;
/** Excel counts a 29 February 1900, so it has the days before that wrong. */
const FIRST_SOUND_DAY = 1900_03_01;

export const textCell = (text: string): SheetCell => ({ type: 'text', text });

export const decimalsFormat = (decimals: number, isGrouped: boolean) =>
  (isGrouped ? '#,##0' : '0') + (decimals > 0 ? `.${'0'.repeat(Math.min(decimals, 30))}` : '');

/** A number, unless a spreadsheet would lose a digit of it. Without a format, it keeps its own decimals. */
export function numberCell(
  value: unknown,
  formatOf = (scale: number) => decimalsFormat(scale, false),
): SheetCell | undefined {
  const amount = Decimal.from(value);
  if (!amount) return undefined;
  const text = String(amount);
  const digits = text.length <= MOST_DIGITS ? text : String(amount.trimmed().abs().units);
  // A JS number is a double already, and a spreadsheet stores one whole.
  const isDouble = typeof value === 'number' && Math.abs(value) < 10 ** MOST_DIGITS;
  if (!isDouble && (digits.length > MOST_DIGITS || amount.scale > 30)) return textCell(text);
  const format = formatOf(amount.scale);
  return {
    type: 'number',
    text,
    format,
    shownLength: Math.min(text.length, 17) + Math.min(format.length - 1, 8),
  };
}

export function dateCell(value: unknown): SheetCell | undefined {
  const [, written = '', hours, minutes, seconds] =
    /^([\d-]{8,10})(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?Z?)?$/.exec(textOf(value)) ?? [];
  const day = parseDay(written);
  if (day === undefined || day < FIRST_SOUND_DAY) return undefined;
  const time =
    (Number(hours ?? 0) * 3600 + Number(minutes ?? 0) * 60 + Number(seconds ?? 0)) / 86_400;
  const format = hours === undefined ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
  return {
    type: 'number',
    text: String(serialOf(day) + SERIAL_OF_DAY_0 + time),
    format,
    shownLength: format.length,
  };
}

/** A value whose column has no type. Digits with a leading zero or a plus are a code, and stay text. */
export function untypedCell(value: unknown): SheetCell {
  if (typeof value === 'boolean') return { type: 'boolean', text: value ? '1' : '0' };
  const text = textOf(value);
  const typed = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text)
    ? numberCell(value)
    : text[4] === '-'
      ? dateCell(text)
      : undefined;
  return typed ?? textCell(text);
}
