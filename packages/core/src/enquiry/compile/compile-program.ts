import type { Value } from '../language/value.ts';
import { compileConversions } from './compile-conversions.ts';
import { compileOperation, compileReference, type Compilation } from './compile-operation.ts';
import { compileOutput, type Output } from './compile-output.ts';
import type { Environment, Evaluate, Frame } from './frame.ts';
import type { FieldPlan, Plan } from './plan.ts';
import { RunningTotal } from './running-total.ts';
import {
  addingStageOf,
  scheduleStage,
  splitAtBreaks,
  stageOf,
  type Stage,
  type Turn,
} from './schedule.ts';

/** Works out one field, and stores its value in the frame. */
export type Step = (frame: Frame) => void;

/** What happens at a break, at the end, or when there are no records. */
export interface BreakProgram {
  readonly steps: readonly Step[];
  readonly output: Output;
  readonly totalsToClear: readonly RunningTotal[];
}

/** The break of a BREAK CHANGE field. */
export interface ChangeProgram extends BreakProgram {
  /** The index of the field that it watches. */
  readonly watched: number;
  readonly throwsPage: boolean;
}

/** An enquiry as functions over open files. It holds its totals, so it serves one run. */
export interface Program {
  readonly fieldCount: number;
  /** What tells whether a break is due. */
  readonly keySteps: readonly Step[];
  /** The rest of a record. */
  readonly recordSteps: readonly Step[];
  /** The NEWPAGE fields, for a page that no record starts on. */
  readonly pageSteps: readonly Step[];
  /** The constants and ONCE fields, for a run without records. */
  readonly recordlessSteps: readonly Step[];
  /** The indices of the fields that may change between a record's keys and the rest of it. */
  readonly carriedFields: readonly number[];
  readonly record: Output;
  readonly once: Output;
  /** In the order that their rows print. */
  readonly changes: readonly ChangeProgram[];
  readonly end: BreakProgram;
  readonly none: BreakProgram;
}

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

function compileStep(
  stage: Stage,
  compilation: Compilation,
  total: RunningTotal | undefined,
): Step {
  const { field, environment } = compilation;
  const { index, operation, moment } = field;
  const evaluate =
    total && operation.kind === 'total'
      ? compileTotal(total, operation.source, stage, compilation)
      : compileOperation(compilation);
  const convert = compileConversions(
    stageOf(field) === stage ? field.conversions : [],
    environment,
  );
  const step: Step = (frame) => (frame.values[index] = convert(evaluate(frame)));
  if (total || (moment !== 'ONCE' && moment !== 'NEWPAGE')) return step;
  return (frame) => {
    if (frame.isFirst || (moment === 'NEWPAGE' && frame.startsPage)) step(frame);
  };
}

/** Where a break's row stands among rows that fire together: by its first displayed field. */
function printOrderOf(breakField: FieldPlan, fields: readonly FieldPlan[]): number {
  const first = fields.find(
    ({ moment, display }) => moment === breakField.index && display?.area === 'body',
  );
  // A break that prints nothing goes first, so that the others can use what it works out.
  return first?.index ?? -1;
}

export function compileProgram(plan: Plan, environment: Environment): Program {
  const { fields } = plan;
  const totals = fields.map((field) =>
    field.operation.kind === 'total'
      ? new RunningTotal(field, fields[field.operation.source]!, environment)
      : undefined,
  );
  const stepsOf = (stage: Stage, turns: readonly Turn[]) =>
    turns.map((turn) =>
      compileStep(stage, { ...turn, fields, environment }, totals[turn.field.index]),
    );
  const breakAt = (stage: Stage): BreakProgram => ({
    steps: stepsOf(stage, scheduleStage(stage, fields)),
    output: compileOutput(stage, plan, environment),
    totalsToClear: fields.flatMap((field) => (field.moment === stage && totals[field.index]) || []),
  });

  const turns = scheduleStage('RECORD', fields);
  const { keyTurns, otherTurns } = splitAtBreaks(turns);
  const plainTurns = turns.filter(({ field }) => !totals[field.index]);
  return {
    fieldCount: fields.length,
    // A key must be fresh for every record, even if it is displayed only on a new page.
    keySteps: stepsOf(
      'RECORD',
      keyTurns.map((turn) => ({ ...turn, field: everyRecord(turn.field) })),
    ),
    recordSteps: stepsOf('RECORD', otherTurns),
    pageSteps: stepsOf(
      'RECORD',
      plainTurns.filter(({ field }) => field.moment === 'NEWPAGE'),
    ),
    recordlessSteps: stepsOf(
      'RECORD',
      plainTurns.filter(({ field }) => field.moment === 'ONCE' || field.operation.kind === 'fixed'),
    ),
    carriedFields: fields
      .filter((field) => field.moment !== 'RECORD' || totals[field.index])
      .filter((field) => !keyTurns.some((turn) => turn.field === field))
      .map((field) => field.index),
    record: compileOutput('RECORD', plan, environment),
    once: compileOutput('ONCE', plan, environment),
    changes: fields
      .filter((field) => field.operation.kind === 'break')
      .sort((a, b) => printOrderOf(a, fields) - printOrderOf(b, fields))
      .map(({ index, throwsPage }) => ({ ...breakAt(index), watched: index, throwsPage })),
    end: breakAt('END'),
    none: breakAt('NONE'),
  };
}

function everyRecord(field: FieldPlan): FieldPlan {
  return field.moment === 'NEWPAGE' ? { ...field, moment: 'RECORD' } : field;
}
