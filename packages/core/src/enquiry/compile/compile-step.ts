import { after, type Eventually } from '../eventually.ts';
import type { Value } from '../language/value.ts';
import { compileConversions } from './compile-conversions.ts';
import { compileOperation, compileReference, type Compilation } from './compile-operation.ts';
import type { Evaluate, Frame, Step } from './frame.ts';
import type { RunningTotal } from './running-total.ts';
import { addingStageOf, stageOf, type Stage } from './schedule.ts';

function compileTotal(
  total: RunningTotal,
  source: number,
  stage: Stage,
  compilation: Compilation,
): Evaluate {
  const { field, fields } = compilation;
  if (addingStageOf(field, fields) !== stage) return () => total.value;
  const read = compileReference(source, compilation);
  if (field.moment !== 'NEWPAGE') return (frame) => total.add(read(frame), frame);

  // A page's header shows the total of the page before, and its footer shows its own.
  let broughtForward: Value = '';
  return (frame) => {
    if (frame.startsPage) {
      broughtForward = total.value;
      total.clear();
    }
    const sum = total.add(read(frame), frame);
    return field.display?.area === 'header' ? broughtForward : sum;
  };
}

/** One field's turn in a stage: its operation, then its conversions. */
export function compileStep(stage: Stage, compilation: Compilation, total?: RunningTotal): Step {
  const { field, environment } = compilation;
  const { index, operation, moment } = field;
  const evaluate: Evaluate<Eventually<Value>> =
    total && operation.kind === 'total'
      ? compileTotal(total, operation.source, stage, compilation)
      : compileOperation(compilation);
  const convert = stageOf(field) === stage ? compileConversions(field, environment) : undefined;
  function valueOf(frame: Frame): Eventually<Value> {
    const value = evaluate(frame);
    return convert ? after(value, convert, frame) : value;
  }

  const step: Step = (frame) => {
    const value = valueOf(frame);
    if (typeof value === 'string') return void (frame.values[index] = value);
    if (value instanceof Promise) return value.then((awaited) => (frame.values[index] = awaited));
    return (frame.values[index] = value);
  };
  if (total || (moment !== 'ONCE' && moment !== 'NEWPAGE')) return step;
  return (frame) => (frame.isFirst || (moment === 'NEWPAGE' && frame.startsPage)) && step(frame);
}
