import { createValueTest, type ValueTest } from '../../query/operators.ts';
import { isBlank } from '../../values/blank.ts';
import { Decimal } from '../../values/decimal.ts';
import type { Eventually } from '../eventually.ts';
import type { Calculation, Sign } from '../language/calculation.ts';
import type { Operand } from '../language/operand.ts';
import { fieldsReadBy, type Decision } from '../language/operation.ts';
import {
  repeatedScalarAt,
  scalarAt,
  shapeOf,
  scalarsOf,
  type Scalar,
  type Value,
} from '../language/value.ts';
import { recordWarner, type Environment, type Evaluate, type Frame } from './frame.ts';
import type { FieldPlan } from './plan.ts';
import { compileDescriptor, compileRecordField } from './compile-record-field.ts';
import type { Turn } from './schedule.ts';

/** Works out one value of a field. A single field has only the position 0, 0. */
export type EvaluateAt = (frame: Frame, index: number, subIndex: number) => Scalar;

/** A field's turn, with all that it is compiled against. */
export interface Compilation extends Turn {
  readonly fields: readonly FieldPlan[];
  readonly environment: Environment;
}

export const NO_EARLIER_READS: ReadonlySet<number> = new Set();

export function compileReference(index: number, { readsEarlier }: Turn): Evaluate {
  return readsEarlier.has(index)
    ? (frame) => frame.earlier[index]!
    : (frame) => frame.values[index]!;
}

/** An `M` field is read at the position in hand. Any other is the same at every position. */
export function compileReading({ index, isMulti, repeats }: FieldPlan, turn: Turn): EvaluateAt {
  const read = compileReference(index, turn);
  if (!isMulti) return (frame) => scalarAt(read(frame));
  // What went before is a single value: the last one that was worked out.
  if (turn.readsEarlier.has(index)) return (frame) => scalarsOf(read(frame)).at(-1) ?? '';
  if (repeats) return (frame, at, subAt) => repeatedScalarAt(read(frame), at, subAt, repeats);
  return (frame, at, subAt) => scalarAt(read(frame), at, subAt);
}

export function compileOperand(
  operand: Operand,
  compilation: Compilation,
  place = compilation.field.operationPlace,
): EvaluateAt {
  const { fields, environment } = compilation;
  if (operand.kind === 'field') return compileReading(fields[operand.index]!, compilation);
  const text =
    operand.kind === 'text'
      ? operand.text
      : operand.kind === 'entered'
        ? environment.entered(operand.name)
        : environment.variables.show(operand.name, place);
  return () => text;
}

const ARITHMETIC: Record<Exclude<Sign, ':'>, (a: Decimal, b: Decimal) => Decimal | undefined> = {
  '+': (a, b) => a.plus(b),
  '-': (a, b) => a.minus(b),
  '*': (a, b) => a.times(b),
  '/': (a, b) => a.dividedBy(b),
};

/** A value as a number, where blank is zero. Undefined for text. */
export function amountOf(scalar: Scalar): Decimal | undefined {
  return Decimal.from(scalar) ?? (isBlank(scalar) ? Decimal.ZERO : undefined);
}

function compileCalculation(root: Calculation, compilation: Compilation): EvaluateAt {
  const warn = recordWarner(compilation.field.operationPlace, compilation.environment);

  /** Undefined marks a failure, which must not count as zero further up. */
  function compile(node: Calculation): (...position: Parameters<EvaluateAt>) => Scalar | undefined {
    if (node.kind !== 'sign') return compileOperand(node, compilation);
    const [left, right, sign] = [compile(node.left), compile(node.right), node.sign];
    return (frame, index, subIndex) => {
      const a = left(frame, index, subIndex);
      const b = right(frame, index, subIndex);
      if (a === undefined || b === undefined) return undefined;
      if (sign === ':') return String(a) + String(b);
      const [x, y] = [amountOf(a), amountOf(b)];
      const result = x && y && ARITHMETIC[sign](x, y);
      if (!x || !y) warn(frame, String(x ? b : a), 'is not a number, so the result is blank');
      else if (!result) warn(frame, String(a), 'is divided by zero, so the result is blank');
      return result;
    };
  }

  const evaluate = compile(root);
  return (frame, index, subIndex) => evaluate(frame, index, subIndex) ?? '';
}

function compileDecision(decision: Decision, compilation: Compilation): EvaluateAt {
  const compile = (operand: Operand) => compileOperand(operand, compilation);
  const [left, whenTrue, whenFalse] = [decision.left, decision.whenTrue, decision.whenFalse].map(
    compile,
  );
  const right = decision.right.map(compile);
  const isRange = decision.operator === 'RG' || decision.operator === 'NR';
  const warn = recordWarner(compilation.field.operationPlace, compilation.environment);
  const valueType = valueTypeOf(decision.left, compilation);
  // The right side is mostly constant, so its test is kept until it changes.
  let kept: { right: string; test: ValueTest } | undefined;
  return (frame, index, subIndex) => {
    const text = right.map((read) => String(read(frame, index, subIndex))).join(' ');
    if (kept?.right !== text) {
      const operands = isRange ? text.trim().split(/\s+/) : [text];
      if (isRange && operands.length !== 2 && text.trim() !== '') {
        warn(frame, text, 'is not two bounds, so no value is in the range');
        operands.length = 0;
      }
      kept = { right: text, test: createValueTest(decision.operator, operands, { valueType }) };
    }
    const outcome = kept.test(String(left!(frame, index, subIndex))) ? whenTrue! : whenFalse!;
    return outcome(frame, index, subIndex);
  };
}

/** Evaluates once for a single field, and for an `M` field at each position of those it reads. */
function atEachPosition(evaluate: EvaluateAt, compilation: Compilation): Evaluate {
  const { field, fields, readsEarlier } = compilation;
  const associated = fieldsReadBy(field.operation).filter(
    (index) => fields[index]!.isMulti && !readsEarlier.has(index),
  );
  if (!field.isMulti || associated.length === 0) return (frame) => evaluate(frame, 0, 0);
  const readsItself = readsEarlier.has(field.index);
  return (frame) => {
    const own = readsItself ? { ...frame, earlier: [...frame.earlier] } : undefined;
    return shapeOf(associated.map((index) => frame.values[index]!)).map((length, index) =>
      Array.from({ length }, (_, subIndex) =>
        own
          ? (own.earlier[field.index] = evaluate(own, index, subIndex))
          : evaluate(frame, index, subIndex),
      ),
    );
  };
}

/** The dictionary's type for an operand that is a record's field as it stands. */
function valueTypeOf(operand: Operand, { fields, environment: { dictionary } }: Compilation) {
  const field = operand.kind === 'field' ? fields[operand.index] : undefined;
  const isAsStored = field?.operation.kind === 'recordField' && field.conversions.length === 0;
  return isAsStored ? dictionary.typeOf(field.operation.name) : undefined;
}

/** A function for a field's value before its conversions. Totals are compiled apart. */
export function compileOperation(compilation: Compilation): Evaluate<Eventually<Value>> {
  const { operation } = compilation.field;
  switch (operation.kind) {
    case 'recordField':
      return compileRecordField(operation.name, operation.isAssumed ?? false, compilation);
    case 'descriptor':
      return compileDescriptor(operation.name, compilation);
    case 'lineBreak':
      return () => '';
    case 'fixed':
      return atEachPosition(compileOperand(operation.operand, compilation), compilation);
    case 'calculation':
      return atEachPosition(compileCalculation(operation.calculation, compilation), compilation);
    case 'decision':
      return atEachPosition(compileDecision(operation, compilation), compilation);
    default:
      return compileReference(operation.source, compilation);
  }
}
