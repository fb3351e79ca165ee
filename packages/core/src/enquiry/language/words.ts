import type { Place } from '../problems.ts';

/** A word of an operation or a selection. Quotes keep its spaces, and make it plain text. */
export interface Word {
  readonly text: string;
  readonly isQuoted: boolean;
}

/** Word processors curl quotes, and definitions get pasted from them. */
const WORD = /"([^"]*)"(?!\S)|'([^']*)'(?!\S)|[“”„]([^“”]*)[“”](?!\S)|[‘’]([^‘’]*)[‘’](?!\S)|\S+/g;

export function splitWords(text: string, place: Place): Word[] {
  return [...text.matchAll(WORD)].map(([whole, ...quoted]) => {
    const inner = quoted.find((part) => part !== undefined);
    if (inner !== undefined) return { text: inner, isQuoted: true };
    if (/^["'“‘][^"'”’]*$/.test(whole))
      throw place.invalid(`the quote before ${whole.slice(1)} is not closed.`);
    return { text: whole, isQuoted: false };
  });
}

/** The word in capitals, for comparing with keywords. A quoted word is never one. */
export function keywordOf(word: Word | undefined): string {
  return word && !word.isQuoted ? word.text.toUpperCase() : '';
}

/** A line's first word in capitals, and the text after it. */
export function splitKeyword(text: string): [keyword: string, rest: string] {
  const [, keyword = '', rest = ''] = /^(\S*)\s*([^]*)$/.exec(text.trim())!;
  return [keyword.toUpperCase(), rest];
}

/** Makes one word of each run that spells a name with spaces, such as WORKING BALANCE. */
export function joinSpacedNames(words: readonly Word[], names: readonly string[]): Word[] {
  const spaced = names
    .map((name) => name.split(' '))
    .filter((parts) => parts.length > 1)
    .sort((a, b) => b.length - a.length);
  const joined: Word[] = [];
  for (let i = 0; i < words.length;) {
    const parts = spaced.find((own) =>
      own.every((part, j) => words[i + j]?.text === part && !words[i + j]!.isQuoted),
    );
    joined.push(parts ? { text: parts.join(' '), isQuoted: false } : words[i]!);
    i += parts?.length ?? 1;
  }
  return joined;
}
