import { looseName } from '../../errors/nearest-name.ts';
import { fieldsReadBy } from '../language/operation.ts';
import type { FieldPlan } from './plan.ts';

/** A record field's name in a form that is equal however it is spelt. */
export const keyOfRecordField = (name: string) => (name === '0' ? '@id' : looseName(name));

/** The field and those that it reads, directly or not. */
export function fieldsBehind(field: FieldPlan, fields: readonly FieldPlan[]): FieldPlan[] {
  const reached = new Set([field]);
  for (const { operation } of reached) {
    for (const index of fieldsReadBy(operation)) reached.add(fields[index]!);
  }
  return [...reached];
}

/** Whether a field builds on its own value at the record before. */
export const runsOn = ({ index, operation }: FieldPlan) =>
  operation.kind === 'total' || fieldsReadBy(operation).includes(index);

/**
 * The keys of the record fields that decide a field's value. Undefined if anything else may: a total,
 * a routine, or its own earlier value.
 */
export function recordFieldsOf(
  field: FieldPlan,
  fields: readonly FieldPlan[],
): string[] | undefined {
  const behind = fieldsBehind(field, fields);
  const isOpaque = (own: FieldPlan) =>
    runsOn(own) ||
    own.operation.kind === 'lineBreak' ||
    own.conversions.some(({ kind }) => kind === 'routine');
  if (behind.some(isOpaque)) return undefined;
  return [
    ...new Set(
      behind.flatMap(({ operation }) =>
        'name' in operation ? keyOfRecordField(operation.name) : [],
      ),
    ),
  ];
}
