import { foldedLetters } from '../../values/text.ts';
import { sortByKeys } from './sort-rows.ts';

const SYMBOLS_IN_A_KEY = 8;
const MOST_KEYS = 4;
const SYMBOL_COUNT = 64;
/** Fewer than this are sorted sooner than prepared. */
const FEWEST_TEXTS = 500;

/** Signs in the order that most languages give them. Digits follow, and then the letters. */
const SIGNS = " _-,;:.'()@/&+";
const [FIRST_DIGIT, FIRST_LETTER, OTHER] = [16, 36, 63];

function symbolOf(letter = ''): number {
  if (SIGNS.includes(letter) && letter !== '') return SIGNS.indexOf(letter) + 1;
  if (/\d/.test(letter)) return FIRST_DIGIT + Number(letter);
  return /[a-z]/.test(letter) ? FIRST_LETTER + letter.charCodeAt(0) - 97 : OTHER;
}

const isDigit = (unit: number) => unit >= 48 && unit <= 57;

/** Writes the start of a text as symbols. A run of digits comes after its length, so 9 is before 10. */
function spell(text: string, symbolByUnit: Uint8Array, symbols: Uint8Array): void {
  symbols.fill(0);
  for (let i = 0, at = 0; i < text.length && at < symbols.length; i++) {
    const unit = text.charCodeAt(i);
    if (isDigit(unit) && !(i > 0 && isDigit(text.charCodeAt(i - 1)))) {
      while (text[i] === '0' && isDigit(text.charCodeAt(i + 1))) i++;
      let length = 1;
      while (isDigit(text.charCodeAt(i + length))) length++;
      symbols[at++] = Math.min(FIRST_DIGIT + length, FIRST_LETTER - 1);
    }
    symbols[at++] = symbolByUnit[text.charCodeAt(i)] ?? OTHER;
  }
}

/**
 * Puts texts nearly in a collator's order without asking one, which is slow. The real sort that
 * follows then needs about one comparison for each, in place of twenty. It alone decides the order.
 */
export function roughlyCollated(codes: Uint32Array, values: readonly unknown[]): Uint32Array {
  if (codes.length < FEWEST_TEXTS || typeof values[codes[0]!] !== 'string') return codes;
  const symbolByUnit = Uint8Array.from(foldedLetters(), symbolOf);
  const symbols = new Uint8Array(SYMBOLS_IN_A_KEY * MOST_KEYS);
  const levels = Array.from({ length: MOST_KEYS }, () => new Float64Array(values.length));
  for (let i = 0; i < codes.length; i++) {
    const value = values[codes[i]!];
    if (typeof value !== 'string') continue;
    spell(value, symbolByUnit, symbols);
    for (let level = 0, at = 0; level < MOST_KEYS && symbols[at]! > 0; level++) {
      let key = 0;
      for (let count = 0; count < SYMBOLS_IN_A_KEY; count++)
        key = key * SYMBOL_COUNT + symbols[at++]!;
      levels[level]![codes[i]!] = key;
    }
  }
  return levels.reduceRight((sorted, keys) => sortByKeys(sorted, keys, 'asc'), codes);
}
