import { operandCountProblem, OPERATOR_NAMES, type Operator } from '../../query/operators.ts';
import type { SortDirection } from '../../query/query.ts';
import type { Place } from '../problems.ts';
import { keywordOf, splitWords, type Word } from './words.ts';

/** A condition as written. Its field is not yet looked up, nor its variables filled in. */
export interface WrittenCondition {
  readonly fieldName: string;
  readonly operator: Operator;
  readonly values: readonly Word[];
}

/** One line of a selection: alternatives joined by OR, each of conditions joined by AND. */
export interface SelectionLine {
  readonly alternatives: readonly (readonly WrittenCondition[])[];
  readonly place: Place;
}

export const OPERANDS = OPERATOR_NAMES.filter((operator) => operator !== 'IN');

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

function parseCondition(words: readonly Word[], place: Place): WrittenCondition {
  const at = words.findIndex((word, i) => i > 0 && operatorOf(word));
  if (words.length === 1) return { fieldName: words[0]!.text, operator: 'NE', values: [BLANK] };
  const operator = operatorOf(words[at]);
  if (!operator) {
    const written = words.map((word) => word.text).join(' ');
    throw place.invalid(`"${written}" has no operand. Use one of ${OPERANDS.join(', ')}.`);
  }
  const values = words
    .slice(at + 1)
    .map((word) => (word.text === 'NULL' && !word.isQuoted ? BLANK : word));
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

export function parseSelectionLine(text: string, place: Place): SelectionLine {
  const alternatives = splitAt('OR', splitWords(text, place)).map((words) =>
    splitAt('AND', words).map((condition) => parseCondition(condition, place)),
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
  const isDescending = words.length > 1 && /^(DSND|DESC)$/i.test(words.at(-1)!);
  const fieldName = (isDescending ? words.slice(0, -1) : words).join(' ');
  return { fieldName, direction: isDescending ? 'desc' : 'asc', place };
}
