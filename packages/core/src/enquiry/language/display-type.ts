import { operandOf, type Operand, type Scope } from './operand.ts';
import { keywordOf, splitWords } from './words.ts';

/** How TYPE CCY writes a negative amount, by its letter. */
export const NEGATIVE_STYLES = {
  E: (digits: string) => `<${digits}>`,
  M: (digits: string) => `${digits}-`,
  B: (digits: string) => `${digits}db`,
  N: (digits: string) => digits,
};

type NegativeStyle = keyof typeof NEGATIVE_STYLES;

/** A field's TYPE. */
export type DisplayType =
  | { readonly kind: 'date' | 'language' | 'translate' | 'rate' }
  | {
      readonly kind: 'currency';
      readonly currency: Operand;
      readonly negativeStyle?: NegativeStyle;
    };

const PLAIN_TYPES = [
  [/^D/, 'date'],
  [/^L(?:ANG|ANGUAGE)?$/, 'language'],
  [/^T(?:RANSLATE)?$/, 'translate'],
  [/^RATE$/, 'rate'],
] as const;

const isNegativeStyle = (letter: string): letter is NegativeStyle => letter in NEGATIVE_STYLES;

export function parseDisplayType(text: string, scope: Scope): DisplayType {
  const [first, ...rest] = splitWords(text, scope.place);
  const keyword = keywordOf(first);
  const plain = PLAIN_TYPES.find(([form]) => form.test(keyword));
  if (plain) {
    if (rest.length > 0) scope.place.warn(`"${text}" is read as ${plain[1].toUpperCase()}.`);
    return { kind: plain[1] };
  }
  if (keyword !== 'CCY') {
    throw scope.place.unsupported(`TYPE ${text}. It runs CCY, DATE, LANGUAGE, TRANSLATE and RATE`);
  }

  const letter = keywordOf(rest.at(-1));
  const negativeStyle = rest.length > 1 && isNegativeStyle(letter) ? letter : undefined;
  const name = negativeStyle ? rest.slice(0, -1) : rest;
  if (name.length === 0) throw scope.place.invalid('CCY needs the field that holds the currency.');
  const word =
    name.length === 1
      ? name[0]!
      : { text: name.map((part) => part.text).join(' '), isQuoted: false };
  return {
    kind: 'currency',
    currency: operandOf(word, scope),
    ...(negativeStyle && { negativeStyle }),
  };
}
