import { Decimal } from './decimal.ts';
import { dateText } from './dates.ts';

function objectText(value: object): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (value instanceof Date) return dateText(value);
  const { toString } = value as { toString?: unknown };
  if (typeof toString === 'function' && toString !== Object.prototype.toString) {
    return String(toString.call(value));
  }
  try {
    return JSON.stringify(value);
  } catch {
    // It is circular or holds a bigint.
    return '[object]';
  }
}

/** A value as given, as text. Numbers never take an exponent. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'object') return objectText(value);
  if (Number.isSafeInteger(value)) return String(value);
  const text = String(value);
  return typeof value === 'number' && text.includes('e') ? String(Decimal.from(value)) : text;
}

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Letters that Unicode does not split into a base letter and an accent. */
const BASE_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  ς: 'σ',
};

/** Text with each accented letter in its one composed form. */
export function composed(text: string): string {
  return BEYOND_ASCII.test(text) ? text.normalize('NFC') : text;
}

/** Text without letter case or accents, for searching. */
export function folded(text: string): string {
  const lower = text.toLowerCase();
  if (!BEYOND_ASCII.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[øłđħıßς]/g, (letter) => BASE_LETTERS[letter]!)
    .normalize('NFC');
}

let letters: (string | undefined)[] | undefined;

/** By UTF-16 unit, through Latin, Greek and Cyrillic: the one letter that it folds to, if it is one. */
export function foldedLetters(): readonly (string | undefined)[] {
  return (letters ??= Array.from({ length: 0x530 }, (_, unit) => {
    const letter = folded(String.fromCharCode(unit));
    return letter.length === 1 && !/\p{M}/u.test(letter) ? letter : undefined;
  }));
}
