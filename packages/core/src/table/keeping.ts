import { hasSameElements, isSame } from '../values/sameness.ts';

/** The earlier value if the new one is equal to it. */
export function keep<Value>(earlier: unknown, value: Value): Value {
  return isSame(earlier, value) ? (earlier as Value) : value;
}

/** Works a result out again only when one of its inputs is another. */
export function memo<Result>(): (inputs: readonly unknown[], compute: () => Result) => Result {
  let last: { inputs: readonly unknown[]; result: Result } | undefined;
  return (inputs, compute) => {
    if (!last || !hasSameElements(last.inputs, inputs)) last = { inputs, result: compute() };
    return last.result;
  };
}

/** Gives the value that it gave last, for as long as the new ones are equal to it. */
export function steady<Value>(): (value: Value) => Value {
  let last: Value | undefined;
  return (value) => (last = keep(last, value));
}
