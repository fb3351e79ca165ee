import { composed, folded, foldedLetters, textOf } from '../values/text.ts';
import type { ValueTest } from './operators.ts';
import type { Search } from './query.ts';

const LONGEST_PATTERN = 100;

const foldOf = ({ caseSensitive }: Search) => (caseSensitive ? composed : folded);

const escaped = (unit: number) => `\\u${unit.toString(16).padStart(4, '0')}`;

function unitsWhere(isWanted: (letter: string | undefined) => boolean): string {
  return foldedLetters().reduce<string>(
    (units, letter, unit) => (isWanted(letter) ? units + escaped(unit) : units),
    '',
  );
}

let unusual: RegExp | undefined;

/** Folding a text takes ten times as long as matching it with a pattern of each letter's spellings. */
function looksFor(wanted: string): (text: string) => boolean {
  const byFolding = (text: string) => folded(text).includes(wanted);
  if (wanted.length > LONGEST_PATTERN) return byFolding;
  const pattern = new RegExp(
    wanted
      .split('')
      .map((own) => `[${unitsWhere((letter) => letter === own)}]`)
      .join(''),
  );
  const isUnusual = (unusual ??= new RegExp(`[^${unitsWhere((letter) => letter !== undefined)}]`));
  return (text) => (isUnusual.test(text) ? byFolding(text) : pattern.test(text));
}

/** Whether one cell contains the search text. */
export function createSearchTest(search: Search): ValueTest {
  const wanted = foldOf(search)(search.text);
  const isIn = search.caseSensitive
    ? (text: string) => composed(text).includes(wanted)
    : looksFor(wanted);
  // Writing a million numbers as text is the slowest part of a search, and mostly needless.
  const fitsInNumber = /^-?\d*\.?\d*$/.test(wanted);
  return (value) => (fitsInNumber || !Number.isFinite(value)) && isIn(textOf(value));
}

/** Whether a value that is only digits and signs cannot contain it. */
export const needsLetter = (search: Search): boolean => /\p{L}/u.test(foldOf(search)(search.text));

/** Whether a search can only find records that an earlier one found. */
export function isNarrower(search: Search, earlier: Search): boolean {
  const fold = foldOf(search);
  return (
    search.caseSensitive === earlier.caseSensitive &&
    search.fieldNames.every((name) => earlier.fieldNames.includes(name)) &&
    fold(search.text).includes(fold(earlier.text))
  );
}
