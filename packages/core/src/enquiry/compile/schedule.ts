import { fieldsReadBy } from '../language/operation.ts';
import type { FieldPlan, Moment } from './plan.ts';

/** Fields that are worked out together. ONCE and NEWPAGE fields go with the record they see. */
export type Stage = Exclude<Moment, 'ONCE' | 'NEWPAGE'>;

export function stageOf({ moment }: FieldPlan): Stage {
  return moment === 'ONCE' || moment === 'NEWPAGE' ? 'RECORD' : moment;
}

/** The stage in which a total grows, which is that of the field it adds up. */
export function addingStageOf(
  { operation }: FieldPlan,
  fields: readonly FieldPlan[],
): Stage | undefined {
  return operation.kind === 'total' ? stageOf(fields[operation.source]!) : undefined;
}

/** A field's turn in a stage. */
export interface Turn {
  readonly field: FieldPlan;
  /** The fields that it reads as they were before the stage began. */
  readonly readsEarlier: ReadonlySet<number>;
}

/**
 * Orders a stage so that each field follows those it reads. Two references get the earlier value
 * instead: one that closes a cycle, and FIELD of a later field.
 */
export function scheduleStage(stage: Stage, fields: readonly FieldPlan[]): Turn[] {
  const takesPart = (field: FieldPlan) =>
    stageOf(field) === stage || addingStageOf(field, fields) === stage;
  const turns: Turn[] = [];
  const states = new Map<number, 'started' | 'done'>();

  function visit(field: FieldPlan): void {
    if (states.has(field.index)) return;
    states.set(field.index, 'started');
    const readsEarlier = new Set<number>();
    for (const index of fieldsReadBy(field.operation)) {
      if (!takesPart(fields[index]!)) continue;
      const copiesLaterField = field.operation.kind === 'copy' && index > field.index;
      if (copiesLaterField || states.get(index) === 'started') readsEarlier.add(index);
      else visit(fields[index]!);
    }
    states.set(field.index, 'done');
    turns.push({ field, readsEarlier });
  }

  fields.filter(takesPart).forEach(visit);
  return turns;
}

/**
 * Splits a record's turns into those that tell whether a break is due, and the rest. The rest wait
 * until the break rows are out, so that a total never takes in the next group's first record.
 */
export function splitAtBreaks(turns: readonly Turn[]): { keyTurns: Turn[]; otherTurns: Turn[] } {
  const needed = new Set<number>();
  for (const { field, readsEarlier } of turns.toReversed()) {
    if (field.operation.kind !== 'break' && !needed.has(field.index)) continue;
    if (field.operation.kind === 'total' && field.moment !== 'RECORD') {
      throw field.operationPlace.invalid('a break cannot depend on a total that a break clears.');
    }
    needed.add(field.index);
    for (const index of fieldsReadBy(field.operation))
      if (!readsEarlier.has(index)) needed.add(index);
  }
  return {
    keyTurns: turns.filter((turn) => needed.has(turn.field.index)),
    otherTurns: turns.filter((turn) => !needed.has(turn.field.index)),
  };
}
