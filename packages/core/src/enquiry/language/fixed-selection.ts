import type { Place } from '../problems.ts';
import { parseSelectionLine, type SelectionLine } from './selection.ts';

/** One FIXED.SELECTION as it is written. */
export interface WrittenLine {
  readonly text: string;
  readonly place: Place;
}

/** An OR or AND at the end, which is not the operand's only value. */
const ENDS_OPEN = /^(?:\S+\s+){3,}(?:OR|AND)$/i;
const BEGINS_JOINED = /^(?:OR|AND)\s+\S+\s+\S+\s+\S/i;

const KNOWN_VARIABLE =
  /^!(?:TODAY|USER|COMPANY|LANGUAGE|LOCAL\.CCY|(?:LAST|NEXT)\.WORKING\.DAY|(?:CURRENT|EXT)\.\S+)(?:[+-]\S+)?$/;

/** Puts together the lines that an OR or an AND runs across. */
export function joinContinuedLines(lines: readonly WrittenLine[]): WrittenLine[] {
  const joined: WrittenLine[] = [];
  for (const { text, place } of lines) {
    const last = joined.at(-1);
    if (last && (ENDS_OPEN.test(last.text.trim()) || BEGINS_JOINED.test(text.trim()))) {
      place.warn('it is read as the rest of the line before it.');
      joined[joined.length - 1] = { ...last, text: `${last.text} ${text}` };
    } else joined.push({ text, place });
  }
  return joined;
}

/** As text, a quoted `!TODAY` would pass nearly every record, so here it is still the variable. */
export function parseFixedSelection({ text, place }: WrittenLine): SelectionLine {
  return parseSelectionLine(text, place, (word) =>
    KNOWN_VARIABLE.test(word.text) ? { ...word, isQuoted: false } : word,
  );
}
