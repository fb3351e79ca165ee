import { isDecimalText } from '../../values/decimal.ts';
import { findOperand, operandOf, type Operand, type Scope } from './operand.ts';
import { splitWords, type Word } from './words.ts';

/** From the loosest to the tightest. */
const PRECEDENCE = [[':'], ['+', '-'], ['*', '/']] as const;

export type Sign = (typeof PRECEDENCE)[number][number];

/** The tree of a CALC. */
export type Calculation =
  | Operand
  | {
      readonly kind: 'sign';
      readonly sign: Sign;
      readonly left: Calculation;
      readonly right: Calculation;
    };

const MOST_WORDS = 500;

function signOf(word: Word): Sign | undefined {
  return word.isQuoted ? undefined : PRECEDENCE.flat().find((sign) => sign === word.text);
}

/** Splits `A+B`, unless it is a name or a number as it stands, and reads a dash as minus. */
function separateSigns(word: Word, scope: Scope): Word[] {
  if (word.isQuoted) return [word];
  const text = word.text.replace(/[–—−]/g, '-');
  const isWhole = scope.fieldNames.includes(text) || isDecimalText(text) || text.startsWith('!');
  const parts = text
    .split(/([-+*/:])/)
    .filter(Boolean)
    .map((part) => ({ text: part, isQuoted: false }));
  const partsAreKnown = parts.every((part) => signOf(part) ?? findOperand(part, scope));
  return isWhole || !partsAreKnown ? [{ text, isQuoted: false }] : parts;
}

/** After a value, `-1` is a sign and a number. */
function splitMinus(word: Word, i: number, words: readonly Word[]): Word[] {
  if (i === 0 || word.isQuoted || signOf(words[i - 1]!) || !/^[-+][\d.]+$/.test(word.text))
    return [word];
  return [word.text[0]!, word.text.slice(1)].map((text) => ({ text, isQuoted: false }));
}

function parseTerm(words: readonly Word[], scope: Scope): Operand {
  if (words.length === 1) return operandOf(words[0]!, scope);
  if (words.length === 0) throw scope.place.invalid('a sign needs a value on each side.');
  const name = words.map((word) => word.text).join(' ');
  const field = findOperand({ text: name, isQuoted: false }, scope);
  if (field?.kind === 'field') return field;
  throw scope.place.invalid(`"${name}" is not a field. Join values with +, -, *, / or :.`);
}

function parseChain(words: readonly Word[], scope: Scope): Calculation {
  for (const signs of PRECEDENCE) {
    const at = words.findLastIndex((word) => signs.some((sign) => sign === signOf(word)));
    if (at < 0) continue;
    const [left, right] = [words.slice(0, at), words.slice(at + 1)];
    const sign = signOf(words[at]!)!;
    return { kind: 'sign', sign, left: parseChain(left, scope), right: parseChain(right, scope) };
  }
  return parseTerm(words, scope);
}

export function parseCalculation(text: string, scope: Scope): Calculation {
  const spaced = text.replace(/(?<=^|[\s:])(?:"[^"]*"|'[^']*')(?=$|[\s:])/g, ' $& ');
  const words = splitWords(spaced, scope.place)
    .flatMap((word) => separateSigns(word, scope))
    .flatMap(splitMinus);
  if (words.length > MOST_WORDS)
    throw scope.place.invalid(`a CALC takes at most ${MOST_WORDS} words.`);
  return parseChain(words, scope);
}

export function operandsOfCalculation(calculation: Calculation): Operand[] {
  if (calculation.kind !== 'sign') return [calculation];
  return [...operandsOfCalculation(calculation.left), ...operandsOfCalculation(calculation.right)];
}
