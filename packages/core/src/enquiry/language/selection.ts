import { operandCountProblem, OPERATOR_NAMES, type Operator } from '../../query/operators.ts';
import type { SortDirection } from '../../query/query.ts';
import { monthOfName } from '../../values/typed-input.ts';
import type { Place } from '../problems.ts';
import { joinSpacedNames, keywordOf, splitWords, type Word } from './words.ts';

/** A condition as written. Its field is not yet looked up, nor its variables filled in. */
export interface WrittenCondition<Value = Word> {
  readonly fieldName: string;
  readonly operator: Operator;
  readonly values: readonly Value[];
}

/** One line of a selection: alternatives joined by OR, each of conditions joined by AND. */
export interface SelectionLine<Value = Word> {
  readonly alternatives: readonly (readonly WrittenCondition<Value>[])[];
  readonly place: Place;
}

export const OPERANDS = OPERATOR_NAMES.filter(
  (operator): operator is Exclude<Operator, 'IN'> => operator !== 'IN',
);

const OPERATORS_BY_WORD = new Map<string, Operator>([
  ...OPERANDS.map((operator) => [operator, operator] as const),
  ['=', 'EQ'],
  ['<>', 'NE'],
  ['#', 'NE'],
  ['>', 'GT'],
  ['>=', 'GE'],
  ['<', 'LT'],
  ['<=', 'LE'],
  ['LIKE', 'LK'],
  ['UNLIKE', 'UL'],
]);

export function operatorOf(word: Word | undefined): Operator | undefined {
  return OPERATORS_BY_WORD.get(keywordOf(word));
}

const BLANK: Word = { text: '', isQuoted: true };

/** Three words that are one value: `5 JAN 2026`, or `!TODAY - 5C`. */
function joinedValueOf(three: readonly Word[]): Word | undefined {
  const text = three.map((word) => (word.isQuoted ? '' : word.text)).join(' ');
  if (/^!\S+ [-+–] \d+[CW]$/i.test(text))
    return { text: text.replaceAll(' ', ''), isQuoted: false };
  const isDate = /^\d\d? [a-z]{3,9} \d{2,4}$/i.test(text) && monthOfName(three[1]!.text);
  return isDate ? { text, isQuoted: true } : undefined;
}

function valuesOf(words: readonly Word[], place: Place): Word[] {
  const values: Word[] = [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    const joined = joinedValueOf(words.slice(i, i + 3));
    values.push(joined ?? (word.text === 'NULL' && !word.isQuoted ? BLANK : word));
    if (joined) i += 2;
    else if (i > 1 && i < words.length - 1 && operatorOf(word)) {
      place.warn(`${word.text} is taken as a value. Join two criteria with AND or OR.`);
    } else if (i > 0 && /^(?:OR|AND)$/.test(keywordOf(word)))
      place.warn(`${word.text} joins nothing, so it is taken as a value.`);
  }
  return values;
}

function parseCondition(words: readonly Word[], place: Place): WrittenCondition {
  const at = words.findIndex((word, i) => i > 0 && operatorOf(word));
  if (words.length === 1) return { fieldName: words[0]!.text, operator: 'NE', values: [BLANK] };
  const operator = operatorOf(words[at]);
  if (!operator) {
    const written = words.map((word) => word.text).join(' ');
    throw place.invalid(`"${written}" has no operand. Use one of ${OPERANDS.join(', ')}.`);
  }
  const values = valuesOf(words.slice(at + 1), place);
  const problem = operandCountProblem(operator, values.length);
  if (problem) throw place.invalid(`${problem}. Quote a value that holds spaces.`);
  const fieldName = words
    .slice(0, at)
    .map((word) => word.text)
    .join(' ');
  return { fieldName, operator, values };
}

/** Splits at a joining word. Straight after an operand or at the end it is a value: `STATE EQ OR`. */
function splitAt(joiner: string, words: readonly Word[]): Word[][] {
  const parts: Word[][] = [[]];
  words.forEach((word, i) => {
    const joins =
      keywordOf(word) === joiner && i > 0 && i < words.length - 1 && !operatorOf(words[i - 1]);
    if (joins) parts.push([]);
    else if (keywordOf(word) !== 'WITH' || parts.at(-1)!.length > 0) parts.at(-1)!.push(word);
  });
  return parts;
}

export function parseSelectionLine<Value extends Word = Word>(
  text: string,
  place: Place,
  valueOf = (word: Word) => word as Value,
  fieldNames: readonly string[] = [],
): SelectionLine<Value> {
  const words = joinSpacedNames(splitWords(text, place), fieldNames);
  const bracket = words.find(
    (word, i) =>
      /^\(/.test(keywordOf(word)) &&
      !operatorOf(words[i - 1]) &&
      operatorOf(words[i + (word.text === '(' ? 2 : 1)]),
  );
  if (bracket)
    throw place.unsupported(
      'brackets within a line. Lines join by AND, so give each bracket its own line',
    );
  const alternatives = splitAt('OR', words).map((alternative) =>
    splitAt('AND', alternative)
      .map((condition) => parseCondition(condition, place))
      .map((condition) => ({ ...condition, values: condition.values.map(valueOf) })),
  );
  return { alternatives, place };
}

/** One line of FIXED.SORT. */
export interface SortLine {
  readonly fieldName: string;
  readonly direction: SortDirection;
  readonly place: Place;
}

export function parseSortLine(text: string, place: Place): SortLine {
  const words = text.trim().split(/\s+/);
  const isDirection = (word: string, i: number) =>
    words.length > 1 &&
    (i === 0 ? /^BY(?:[-.]DSND)?$/i : /^(?:DSND|DESC|ASC|ASND)$/i).test(word) &&
    (i === 0 || i === words.length - 1);
  const isDescending = words.filter(isDirection).some((word) => /DSND|DESC/i.test(word));
  const fieldName = words.filter((word, i) => !isDirection(word, i)).join(' ');
  return { fieldName, direction: isDescending ? 'desc' : 'asc', place };
}

/** Values that someone typed, as a line of a selection. AND and OR are quoted, so that they join nothing. */
export function criterionText(fieldName: string, operator: Operator, values: string): string {
  const literal = values.replace(/"[^"]*"|'[^']*'|(?<!\S)(and|or)(?!\S)/gi, (word, joiner) =>
    joiner ? `"${word}"` : word,
  );
  return `${fieldName} ${operator} ${literal.trim() || '""'}`;
}
