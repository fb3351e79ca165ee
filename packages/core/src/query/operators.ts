import { isBlank } from '../values/blank.ts';
import { comparisonWith } from '../values/comparison.ts';
import { compactIfDay } from '../values/dates.ts';
import { likePattern } from '../values/like-pattern.ts';
import { isMultiValued, multiValuesOf } from '../values/multi-values.ts';
import { identityOf, type ValueType } from '../values/ordering.ts';
import { folded, textOf } from '../values/text.ts';

/** Whether one value passes a condition. */
export type ValueTest = (value: unknown) => boolean;

interface Rules {
  valueType: ValueType | undefined;
  /** Applied to both sides before text is matched. */
  fold: (text: string) => string;
}

type TestBuilder = (operands: readonly unknown[], rules: Rules) => ValueTest;

interface OperatorDefinition {
  /** How many operands it takes. Absent: one or more. */
  operandCount?: number;
  /** Whether it sees a multi-valued field as a whole, and not each value in turn. */
  takesWholeField?: boolean;
  build: TestBuilder;
}

function forAnyOperand(build: (operand: unknown, rules: Rules) => ValueTest): TestBuilder {
  return (operands, rules) => {
    const tests = operands.map((operand) => build(operand, rules));
    return tests.length === 1 ? tests[0]! : (value) => tests.some((test) => test(value));
  };
}

function not(build: TestBuilder): TestBuilder {
  return (operands, rules) => {
    const test = build(operands, rules);
    return (value) => !test(value);
  };
}

function byOrder(accepts: (comparison: number) => boolean): TestBuilder {
  return ([bound], { valueType }) => {
    if (isBlank(bound)) return () => false;
    const compare = comparisonWith(bound, valueType);
    return (value) => !isBlank(value) && accepts(compare(value));
  };
}

/** A date matches in either of its forms, so `202601...` finds 2026-01-05. */
function inEitherForm(matches: (text: string) => boolean): ValueTest {
  return (value) => {
    const text = textOf(value);
    const compact = compactIfDay(text);
    return matches(text) || (compact !== text && matches(compact));
  };
}

function byText(matches: (text: string, operand: string) => boolean): TestBuilder {
  return forAnyOperand((operand, { fold }) => {
    const wanted = fold(textOf(operand));
    return inEitherForm((text) => matches(fold(text), wanted));
  });
}

const equals = forAnyOperand((operand, { valueType, fold }) => {
  if (isBlank(operand)) return isBlank;
  const compare = comparisonWith(typeof operand === 'string' ? fold(operand) : operand, valueType);
  return (value) => compare(typeof value === 'string' ? fold(value) : value) === 0;
});

const like = forAnyOperand((operand, { fold }) => {
  if (isBlank(operand)) return isBlank;
  return inEitherForm(likePattern(textOf(operand), fold));
});

const atLeast = byOrder((comparison) => comparison >= 0);
const atMost = byOrder((comparison) => comparison <= 0);

const inRange: TestBuilder = ([low, high], rules) => {
  const [isAboveLow, isBelowHigh] = [atLeast([low], rules), atMost([high], rules)];
  return (value) => isAboveLow(value) && isBelowHigh(value);
};

const inSet: TestBuilder = (operands, { valueType }) => {
  const members = new Set(operands.map((operand) => identityOf(operand, valueType)));
  return (value) => members.has(identityOf(value, valueType));
};

const contains = byText((text, operand) => text.includes(operand));
const beginsWith = byText((text, operand) => text.startsWith(operand));
const endsWith = byText((text, operand) => text.endsWith(operand));

const OPERATORS = {
  EQ: { build: equals },
  NE: { build: not(equals) },
  GT: { operandCount: 1, build: byOrder((comparison) => comparison > 0) },
  GE: { operandCount: 1, build: atLeast },
  LT: { operandCount: 1, build: byOrder((comparison) => comparison < 0) },
  LE: { operandCount: 1, build: atMost },
  RG: { operandCount: 2, build: inRange },
  NR: { operandCount: 2, build: not(inRange) },
  LK: { build: like },
  UL: { build: not(like) },
  CT: { build: contains },
  NC: { build: not(contains) },
  BW: { build: beginsWith },
  EW: { build: endsWith },
  DNBW: { build: not(beginsWith) },
  DNEW: { build: not(endsWith) },
  IN: { takesWholeField: true, build: inSet },
} satisfies Record<string, OperatorDefinition>;

/** An enquiry operand, or `IN`, which picks from a column's distinct values. */
export type Operator = keyof typeof OPERATORS;

export const OPERATOR_NAMES = Object.keys(OPERATORS) as Operator[];

/** What an operator expects in place of this many values, or undefined if they suit it. */
export function operandCountProblem(operator: Operator, count: number): string | undefined {
  const { operandCount }: OperatorDefinition = OPERATORS[operator];
  if (operandCount === undefined) {
    return count > 0 || operator === 'IN' ? undefined : `${operator} takes at least one value`;
  }
  if (count === operandCount) return undefined;
  return `${operator} takes ${operandCount === 1 ? 'one value' : 'two values'}, not ${count}`;
}

/** The test for one condition. A multi-valued field passes when any of its values does. */
export function createValueTest(
  operator: Operator,
  operands: readonly unknown[],
  options: { valueType?: ValueType | undefined; ignoreCase?: boolean | undefined } = {},
): ValueTest {
  const { build, takesWholeField }: OperatorDefinition = OPERATORS[operator];
  const fold = options.ignoreCase ? folded : (text: string) => text;
  const test = build(operands, { valueType: options.valueType, fold });
  if (takesWholeField) return test;
  return (field) => (isMultiValued(field) ? multiValuesOf(field).flat().some(test) : test(field));
}
