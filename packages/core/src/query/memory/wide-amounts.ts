import { isBlank } from '../../values/blank.ts';
import { isDecimalText } from '../../values/decimal.ts';
import type { DataRecord, FieldReader } from '../../values/record.ts';
import { textOf } from '../../values/text.ts';
import type { Amounts } from './amounts.ts';

const PART_DIGITS = 15;
const PART_SCALES = [0, PART_DIGITS, 2 * PART_DIGITS];
const ZERO = '0'.charCodeAt(0);

/** The digits from `start` up to `end` as a whole number. Past the text's end they are zeros. */
function digitsAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let i = start; i < end; i++)
    number = number * 10 + (i < text.length ? text.charCodeAt(i) - ZERO : 0);
  return number;
}

function decimalTextOf(value: unknown): string | undefined {
  if (typeof value === 'string') return isDecimalText(value) ? value.trim() : undefined;
  return typeof value === 'bigint' || Number.isFinite(value) ? textOf(value) : undefined;
}

/**
 * Numbers such as 0.30000000000000004, as a whole part and two parts of decimals. Undefined if a
 * value is not a number, or has more than 15 digits before its point or 30 after it.
 */
export function encodeWideAmounts(
  records: readonly DataRecord[],
  read: FieldReader,
): Amounts | undefined {
  const parts = PART_SCALES.map((scale) => ({ units: new Float64Array(records.length), scale }));
  const ownScales = new Uint8Array(records.length);
  let widest = 0;
  for (let row = 0; row < records.length; row++) {
    const value = read(records[row]!);
    const text = decimalTextOf(value);
    if (text === undefined) {
      if (!isBlank(value)) return undefined;
      for (const { units } of parts) units[row] = NaN;
      continue;
    }
    const [sign, first] = [text[0] === '-' ? -1 : 1, Number(text[0] === '-' || text[0] === '+')];
    const point = text.includes('.') ? text.indexOf('.') : text.length;
    const scale = Math.max(text.length - point - 1, 0);
    if (point - first > PART_DIGITS || scale > 2 * PART_DIGITS) return undefined;
    parts[0]!.units[row] = sign * digitsAt(text, first, point);
    for (let part = 1, done = 0; done < scale; part++, done += PART_DIGITS)
      parts[part]!.units[row] =
        sign * digitsAt(text, point + 1 + done, point + 1 + done + PART_DIGITS);
    widest = Math.max(widest, (ownScales[row] = scale));
  }
  return { parts: parts.slice(0, 1 + Math.ceil(widest / PART_DIGITS)), ownScales };
}
