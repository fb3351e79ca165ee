import { nearestName } from '../../errors/nearest-name.ts';
import type { Operator } from '../../query/operators.ts';
import { isDecimalText } from '../../values/decimal.ts';
import { operandsOfCalculation, parseCalculation, type Calculation } from './calculation.ts';
import { fieldIndexOf, findOperand, type Operand, type Scope } from './operand.ts';
import { OPERANDS, operatorOf } from './selection.ts';
import { joinSpacedNames, splitKeyword, splitWords, type Word } from './words.ts';

/** An IF. */
export interface Decision {
  readonly kind: 'decision';
  readonly left: Operand;
  readonly operator: Operator;
  readonly right: readonly Operand[];
  readonly whenTrue: Operand;
  readonly whenFalse: Operand;
}

/** Where a field's value comes from. `source` is the index of another field. */
export type Operation =
  | { readonly kind: 'recordField'; readonly name: string; readonly isAssumed?: boolean }
  | { readonly kind: 'descriptor'; readonly name: string }
  | { readonly kind: 'lineBreak'; readonly line: number }
  | { readonly kind: 'fixed'; readonly operand: Operand }
  | { readonly kind: 'copy' | 'total' | 'break'; readonly source: number }
  | { readonly kind: 'calculation'; readonly calculation: Calculation }
  | Decision;

type OperationParser = (rest: string, scope: Scope) => Operation;

function ofSource(kind: 'copy' | 'total' | 'break'): OperationParser {
  return (rest, scope) => ({ kind, source: fieldIndexOf(rest, scope) });
}

const parseBreak: OperationParser = (text, scope) => {
  const [keyword, rest] = splitKeyword(text);
  if (keyword === 'CHANGE' || keyword === 'C') return ofSource('break')(rest, scope);
  if (/^L(?:INE)?$/.test(keyword) && /^\d{1,3}$/.test(rest))
    return { kind: 'lineBreak', line: Number(rest) };
  throw scope.place.invalid('expected BREAK CHANGE and a field, or BREAK LINE and a number.');
};

function operandOrText(word: Word | undefined, scope: Scope): Operand {
  const operand = word && findOperand(word, scope);
  if (operand || !word) return operand ?? { kind: 'text', text: '' };
  const nearest = nearestName(word.text, scope.fieldNames);
  const hint = nearest ? ` Did you mean "${nearest}"?` : '';
  scope.place.warn(`${word.text} names no field, so it is taken as text.${hint}`);
  return { kind: 'text', text: word.text };
}

const parseDecision: OperationParser = (text, scope) => {
  const [left, operand, ...rest] = joinSpacedNames(splitWords(text, scope.place), scope.fieldNames);
  const operator = operatorOf(operand);
  const isRange = operator === 'RG' || operator === 'NR';
  // Two bounds in place of one that holds both show in the count of words, or as two bare numbers.
  const hasTwoBounds =
    rest.length === 4 ||
    (rest.length === 3 && rest.slice(0, 2).every((word) => isDecimalText(word.text)));
  const right = rest.splice(0, isRange && hasTwoBounds ? 2 : 1);
  if (!operator || rest.length < 1 || rest.length > 2) {
    const form = 'expected IF, a value, an operand, a value, a result and perhaps another';
    throw scope.place.invalid(`${form}. The operands are ${OPERANDS.join(', ')}.`);
  }
  return {
    kind: 'decision',
    left: operandOrText(left, scope),
    operator,
    right: right.map((word) => operandOrText(word, scope)),
    whenTrue: operandOrText(rest[0], scope),
    whenFalse: operandOrText(rest[1], scope),
  };
};

const parseCalc: OperationParser = (rest, scope) => ({
  kind: 'calculation',
  calculation: parseCalculation(rest, scope),
});

const OPERATIONS = new Map<string, OperationParser>([
  ['FIELD', ofSource('copy')],
  ['F', ofSource('copy')],
  ['TOTAL', ofSource('total')],
  ['T', ofSource('total')],
  ['BREAK', parseBreak],
  ['B', parseBreak],
  ['CALC', parseCalc],
  ['C', parseCalc],
  ['IF', parseDecision],
  ['IDESC', (name) => ({ kind: 'descriptor', name })],
  ['SELECTION', (name) => ({ kind: 'fixed', operand: { kind: 'entered', name } })],
]);

export function parseOperation(written: string, scope: Scope): Operation {
  const text = written.trim();
  if (/^["'“”„‘]/.test(text)) {
    if (!/^.[^]*["'“”’]$/.test(text))
      throw scope.place.invalid(`the quote in ${text} is not closed.`);
    if (/^"[^"]*" ?: ?"/.test(text))
      scope.place.warn('it is taken as one constant. Begin it with CALC to join its parts.');
    return { kind: 'fixed', operand: { kind: 'text', text: text.slice(1, -1) } };
  }
  if (text.startsWith('!')) return { kind: 'fixed', operand: { kind: 'variable', name: text } };
  const [keyword, rest] = splitKeyword(text);
  const parse = rest === '' ? undefined : OPERATIONS.get(keyword);
  return parse ? parse(rest, scope) : { kind: 'recordField', name: text };
}

export const isBreak = ({ kind }: Operation) => kind === 'break' || kind === 'lineBreak';

export function operandsOf(operation: Operation): readonly Operand[] {
  if (operation.kind === 'fixed') return [operation.operand];
  if (operation.kind === 'calculation') return operandsOfCalculation(operation.calculation);
  if (operation.kind !== 'decision') return [];
  return [operation.left, ...operation.right, operation.whenTrue, operation.whenFalse];
}

/** The indices of the fields that an operation reads. */
export function fieldsReadBy(operation: Operation): number[] {
  if ('source' in operation) return [operation.source];
  return operandsOf(operation).flatMap((operand) =>
    operand.kind === 'field' ? [operand.index] : [],
  );
}
