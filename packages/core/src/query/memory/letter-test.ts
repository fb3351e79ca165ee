import type { DataRecord, FieldReader } from '../../values/record.ts';
import { textOf } from '../../values/text.ts';

const EVERY_LETTER = -1;

/** A bit for each ASCII letter, in either case. A text with more than ASCII may fold to any of them. */
function lettersOf(text: string): number {
  let letters = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 127) return EVERY_LETTER;
    if (unit > 64) letters |= 1 << (unit & 31);
  }
  return letters;
}

/**
 * Makes a test of whether a folded text could be in a column at all, going by its letters. A search
 * for a word thus skips codes and figures. Each test reads on only until it has met those letters.
 */
export function letterTest(records: readonly DataRecord[], read: FieldReader) {
  let [met, row] = [0, 0];
  return (text: string): boolean => {
    const wanted = lettersOf(text);
    while ((wanted & ~met) !== 0 && row < records.length) {
      const value = read(records[row++]!);
      if (!Number.isFinite(value)) met |= lettersOf(textOf(value));
    }
    return (wanted & ~met) === 0;
  };
}
