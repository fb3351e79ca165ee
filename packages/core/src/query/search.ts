import { composed, folded, textOf } from '../values/text.ts';
import type { ValueTest } from './operators.ts';
import type { Search } from './query.ts';

/** Whether one cell contains the search text. */
export function createSearchTest({ text, caseSensitive }: Search): ValueTest {
  const fold = caseSensitive ? composed : folded;
  const wanted = fold(text);
  // Writing a million numbers as text is the slowest part of a search, and mostly needless.
  const fitsInNumber = /^-?\d*\.?\d*$/.test(wanted);
  return (value) => {
    if (!fitsInNumber && Number.isFinite(value)) return false;
    return fold(textOf(value)).includes(wanted);
  };
}
