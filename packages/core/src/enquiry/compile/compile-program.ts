import { isBreak } from '../language/operation.ts';
import { compileOutput, type Output } from './compile-output.ts';
import { compileStep } from './compile-step.ts';
import type { Environment, Step } from './frame.ts';
import type { FieldPlan, Plan } from './plan.ts';
import { RunningTotal } from './running-total.ts';
import { scheduleRecord, scheduleStage, type Stage, type Turn } from './schedule.ts';
import { recordFieldsOf } from './dependencies.ts';

/** What happens at a break, at the end, or when there are no records. */
export interface BreakProgram {
  readonly steps: readonly Step[];
  readonly output: Output;
  readonly totalsToClear: readonly RunningTotal[];
}

/** The break of a BREAK CHANGE or BREAK LINE field. */
export interface FieldBreak extends BreakProgram {
  /** The index of the break field, whose value is that of the field it watches. */
  readonly index: number;
  /** The line after which it fires, in place of on a change. */
  readonly line: number | undefined;
  readonly throwsPage: boolean;
}

/** An enquiry as functions over open files. It holds its totals, so it serves one run. */
export interface Program {
  /** What gives the id for an access check. */
  readonly accessSteps: readonly Step[];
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
  readonly breaks: readonly FieldBreak[];
  readonly end: BreakProgram;
  readonly none: BreakProgram;
}

/** Where a break's row stands among rows that fire together: by its first displayed field. */
function printOrderOf(breakField: FieldPlan, fields: readonly FieldPlan[]): number {
  const first = fields.find(
    ({ moment, display }) => moment === breakField.index && display?.area === 'body',
  );
  // A break that prints nothing goes first, so that the others can use what it works out.
  return first?.index ?? -1;
}

/** A key must be fresh for every record, even if it is displayed only once or on a new page. */
function forEveryRecord(turn: Turn): Turn {
  return { ...turn, field: { ...turn.field, moment: 'RECORD' } };
}

export function compileProgram(plan: Plan, environment: Environment): Program {
  const { fields } = plan;
  const totals = fields.map((field) =>
    field.operation.kind === 'total'
      ? new RunningTotal(field, fields[field.operation.source]!, fields, environment)
      : undefined,
  );
  const stepsOf = (turns: readonly Turn[], stage: Stage = 'RECORD') =>
    turns.map((turn) =>
      compileStep(stage, { ...turn, fields, environment }, totals[turn.field.index]),
    );
  const breakAt = (stage: Stage): BreakProgram => ({
    steps: stepsOf(scheduleStage(stage, fields), stage),
    output: compileOutput(stage, plan, environment),
    totalsToClear: fields.flatMap((field) => (field.moment === stage && totals[field.index]) || []),
  });

  const { access, keys, rest } = scheduleRecord(plan);
  const early = [...access, ...keys];
  const plainTurns = (wanted: (field: FieldPlan) => boolean) =>
    [...early, ...rest].filter(({ field }) => !totals[field.index] && wanted(field));
  const isConstant = (field: FieldPlan) => recordFieldsOf(field, fields)?.length === 0;
  return {
    accessSteps: stepsOf(access.map(forEveryRecord)),
    keySteps: stepsOf(
      keys.map((turn) => (turn.field.moment === 'NEWPAGE' ? forEveryRecord(turn) : turn)),
    ),
    recordSteps: stepsOf(rest),
    pageSteps: stepsOf(plainTurns((field) => field.moment === 'NEWPAGE')),
    recordlessSteps: stepsOf(plainTurns((field) => field.moment === 'ONCE' || isConstant(field))),
    carriedFields: fields
      .filter((field) => field.moment !== 'RECORD' || totals[field.index])
      .filter((field) => !early.some((turn) => turn.field === field))
      .map((field) => field.index),
    record: compileOutput('RECORD', plan, environment),
    once: compileOutput('ONCE', plan, environment),
    breaks: fields
      .filter((field) => isBreak(field.operation))
      .sort((a, b) => printOrderOf(a, fields) - printOrderOf(b, fields))
      .map(({ index, operation, throwsPage }) => ({
        ...breakAt(index),
        index,
        line: operation.kind === 'lineBreak' ? operation.line : undefined,
        throwsPage,
      })),
    end: breakAt('END'),
    none: breakAt('NONE'),
  };
}
