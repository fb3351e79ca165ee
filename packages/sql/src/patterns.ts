// Text is matched by regular expressions that spell out every form of each letter. They need no
// extension, do not depend on the database's locale, and give `%`, `_` and `\` no meaning.
import { TallygridError } from '@tallygrid/core';
import { composed, folded, LIKE_TOKEN } from '@tallygrid/core/internal';

const LONGEST_BOUND = 255;
const LONGEST_RUN = 2000;
const ACCENTS = '[\\u0300-\\u036f]*';

function escaped(character: string): string {
  return /[a-z\d]/i.test(character)
    ? character
    : `\\U${character.codePointAt(0)!.toString(16).padStart(8, '0')}`;
}

const allEscaped = (text: string) => [...text].map(escaped).join('');

let alphabet: { spellings: Map<string, string>; letters: string } | undefined;

function readAlphabet() {
  const spellings = new Map<string, string>();
  let all = '';
  for (let unit = 1; unit < 0xd800; unit++) {
    const [character, base] = [String.fromCharCode(unit), folded(String.fromCharCode(unit))];
    if (base !== character) spellings.set(base, (spellings.get(base) ?? '') + character);
    all += character;
  }
  const ranges = all.match(/\p{L}+/gu)!.map((run) => `${escaped(run[0]!)}-${escaped(run.at(-1)!)}`);
  return { spellings, letters: `[${ranges.join('')}]` };
}

/** Matches this very text. Ignoring case, it expects ß to have been written as ss. */
export function literalPattern(text: string, ignoresCase: boolean): string {
  if (!ignoresCase) return allEscaped(text);
  const { spellings } = (alphabet ??= readAlphabet());
  return [...folded(text)]
    .map((letter) => `[${allEscaped(letter + (spellings.get(letter) ?? ''))}]${ACCENTS}`)
    .join('');
}

/** A case-sensitive search takes an accent in either of Unicode's forms. */
export function searchPattern(text: string, caseSensitive: boolean): string {
  // The s at either end of a search may be half of a ß.
  if (!caseSensitive)
    return literalPattern(text, true)
      .slice(0, -ACCENTS.length)
      .replace(/^\[s|\[s(?=[^[]*$)/g, '[sßẞ');
  return [...new Set([composed(text), text.normalize('NFD')])]
    .map((form) => `${allEscaped(form)}(?![\\u0300-\\u036f])`)
    .join('|');
}

function repeated(piece: string, count: number): string {
  if (count > LONGEST_RUN)
    throw new TallygridError(
      'TOO_LARGE',
      `A count in an LK pattern may be at most ${LONGEST_RUN}.`,
    );
  if (count === 0) return `${piece}*`;
  return (
    `${piece}{${LONGEST_BOUND}}`.repeat(count / LONGEST_BOUND) +
    `${piece}{${count % LONGEST_BOUND}}`
  );
}

/** An LK pattern, for a whole value. */
export function likePattern(pattern: string, ignoresCase: boolean): string {
  const pieces = [...pattern.matchAll(LIKE_TOKEN)].map(([token, count, kind, single, double]) => {
    if (token === '...') return '.*';
    if (!kind) return literalPattern(single ?? double ?? token, ignoresCase);
    return repeated(
      kind === 'N' ? '[0-9]' : kind === 'X' ? '.' : (alphabet ??= readAlphabet()).letters,
      Number(count),
    );
  });
  return `^${pieces.join('')}$`;
}
