import { fieldsReadBy } from '../language/operation.ts';
import type { FieldPlan, Moment, Plan } from './plan.ts';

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

/** Whether a field's routine may set fields of the record, for the fields after it to read. */
function mayFillRecord({ moment, operation, conversions }: FieldPlan): boolean {
  const standsAlone = operation.kind === 'recordField' || operation.kind === 'fixed';
  return moment === 'RECORD' && standsAlone && conversions.some(({ kind }) => kind === 'routine');
}

/** The nearest field before this one whose routine may have set fields of the record. */
export function fillerBefore(
  field: FieldPlan,
  fields: readonly FieldPlan[],
): FieldPlan | undefined {
  return fields.findLast((other) => other.index < field.index && mayFillRecord(other));
}

/** The TYPE that says which currency each amount of a total is in, if a field gives that. */
export function currencyTypeOfTotal(field: FieldPlan, fields: readonly FieldPlan[]) {
  if (field.operation.kind !== 'total') return undefined;
  const source = fields[field.operation.source]!;
  const type = source.type?.kind === 'currency' ? source.type : field.type;
  if (type?.kind !== 'currency' || type.currency.kind !== 'field') return undefined;
  const { index } = type.currency;
  const isFresh = fields[index]!.moment === source.moment || fields[index]!.moment === 'RECORD';
  return isFresh ? { ...type, index } : undefined;
}

/** The indices of the fields that must be worked out before this one. */
function fieldsNeededBy(field: FieldPlan, fields: readonly FieldPlan[]): number[] {
  const readsRecord = field.operation.kind === 'recordField' || mayFillRecord(field);
  const implied = readsRecord ? fillerBefore(field, fields) : currencyTypeOfTotal(field, fields);
  return [...fieldsReadBy(field.operation), ...(implied ? [implied.index] : [])];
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
    for (const index of fieldsNeededBy(field, fields)) {
      if (!takesPart(fields[index]!)) continue;
      const copiesLaterField =
        stage === 'RECORD' && field.operation.kind === 'copy' && index > field.index;
      if (copiesLaterField || states.get(index) === 'started') readsEarlier.add(index);
      else visit(fields[index]!);
    }
    states.set(field.index, 'done');
    turns.push({ field, readsEarlier });
  }

  fields.filter(takesPart).forEach(visit);
  return turns;
}

/** The turns that the wanted fields need, their own included, in order. */
export function turnsNeededFor(
  wanted: Iterable<number>,
  turns: readonly Turn[],
  fields: readonly FieldPlan[],
): Turn[] {
  const needed = new Set(wanted);
  for (const { field, readsEarlier } of turns.toReversed()) {
    if (!needed.has(field.index)) continue;
    for (const index of fieldsNeededBy(field, fields))
      if (!readsEarlier.has(index)) needed.add(index);
  }
  return turns.filter((turn) => needed.has(turn.field.index));
}

/**
 * Splits a record's turns in three. The first tell whether it may be seen, and the second whether a
 * break is due. The rest wait until the break rows are out, so that a total never takes in a refused
 * record or the next group's first.
 */
export function scheduleRecord({
  fields,
  access,
  spool,
}: Plan): Record<'access' | 'keys' | 'rest', Turn[]> {
  const turns = scheduleStage('RECORD', fields);
  const breaks = fields
    .filter(({ operation }) => operation.kind === 'break')
    .map(({ index }) => index);
  const idFields = access?.idField === undefined ? [] : [access.idField];
  const forAccess = turnsNeededFor(idFields, turns, fields);
  const forKeys = turnsNeededFor([...breaks, ...(spool?.breakFields ?? [])], turns, fields);

  if (
    idFields.some((index) => stageOf(fields[index]!) !== 'RECORD') ||
    forAccess.some(({ field }) => field.operation.kind === 'total')
  ) {
    throw access!.place.invalid(
      'SMS.ID must be worked out from the record, with no total and no break.',
    );
  }
  const late = spool?.breakFields
    .map((index) => fields[index]!)
    .find((field) => stageOf(field) !== 'RECORD');
  if (late)
    throw late.operationPlace.invalid(
      'a SPOOL.BRK.FLD must be worked out for each record, not at a break.',
    );
  const cleared = forKeys.find(
    ({ field }) => field.operation.kind === 'total' && field.moment !== 'RECORD',
  );
  if (cleared)
    throw cleared.field.operationPlace.invalid(
      'a break cannot depend on a total that a break clears.',
    );
  return {
    access: forAccess,
    keys: forKeys.filter((turn) => !forAccess.includes(turn)),
    rest: turns.filter((turn) => !forAccess.includes(turn) && !forKeys.includes(turn)),
  };
}
