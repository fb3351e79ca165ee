import { keyOfRecordField, recordFieldsOf } from '../compile/dependencies.ts';
import type { FieldPlan, Plan } from '../compile/plan.ts';
import { currencyTypeOfTotal } from '../compile/schedule.ts';
import { isNoFile } from '../sources/no-file.ts';

/** The record fields that have one value in any run, by a fixed selection or a required one. */
function pinnedFieldsOf({ selection, form }: Plan): string[] {
  const fixed = selection
    .flatMap(({ alternatives }) => (alternatives.length === 1 ? alternatives[0]! : []))
    .filter(({ operator, values }) => operator === 'EQ' && values.length === 1)
    .map(({ fieldName }) => fieldName);
  const required = form.fields.filter(
    ({ isRequired, operators }) => isRequired && operators.join() === 'EQ',
  );
  return [...fixed, ...required.map(({ name }) => name)].map(keyOfRecordField);
}

/** How a record field is spelt in the definition. */
function spellingOf(key: string, { fields, sort }: Plan): string {
  const names = [
    ...sort.map((line) => line.fieldName),
    ...fields.flatMap(({ operation }) => ('name' in operation ? operation.name : [])),
  ];
  return names.find((name) => keyOfRecordField(name) === key) ?? key;
}

/** A break gives one group for each value only if its record fields are the first of the sort. */
function lintBreak(field: FieldPlan, plan: Plan, pinned: readonly string[]): void {
  const isFree = (key: string) => !pinned.includes(key);
  const keys = recordFieldsOf(field, plan.fields)?.filter(isFree) ?? [];
  const sorted = [...new Set(plan.sort.map(({ fieldName }) => keyOfRecordField(fieldName)))].filter(
    isFree,
  );
  // Without the file there is no telling which name a number stands for, or what order a routine gives.
  const hasNumbers = [...keys, ...sorted].some((key) => /^\d+$/.test(key));
  if (keys.includes('@id') && sorted.length === 0) return;
  if (hasNumbers && sorted.length > 0) return;
  if (isNoFile(plan.file.name) && sorted.length === 0) return;

  const spell = (some: readonly string[]) => some.map((key) => spellingOf(key, plan));
  const unsorted = keys.filter((key) => !sorted.includes(key));
  const before = sorted
    .slice(
      0,
      sorted.findLastIndex((key) => keys.includes(key)),
    )
    .filter((key) => !keys.includes(key));
  if (unsorted.length > 0) {
    const names = spell(unsorted).join(' and ');
    field.operationPlace.warn(
      `the records are not sorted by ${names}, so one value may make several groups. Add FIXED.SORT ${names}.`,
    );
  } else if (before.length > 0 && keys.length > 0) {
    const fix = `Break on a field such as CALC ${spell([...before, ...keys]).join(' : ')}, or change the order of FIXED.SORT.`;
    field.operationPlace.warn(
      `the sort is by ${spell(before).join(' and ')} first, so a group may split, or run on across a change of that. ${fix}`,
    );
  }
}

function lintTotal(field: FieldPlan, { fields }: Plan, pinned: readonly string[]): void {
  const type = currencyTypeOfTotal(field, fields);
  const currency = type && fields[type.index]!;
  const keys = currency && recordFieldsOf(currency, fields);
  const group =
    typeof field.moment === 'number' ? recordFieldsOf(fields[field.moment]!, fields) : [];
  if (!keys || !group || group.includes('@id')) return;
  if (keys.every((key) => group.includes(key) || pinned.includes(key))) return;
  field.operationPlace.warn(
    `it may add amounts in different currencies. Show it on a break that changes with ${currency.name}, or select one currency.`,
  );
}

/** Warns of what runs, but is likely to give a wrong report. */
export function lintPlan(plan: Plan): void {
  const pinned = pinnedFieldsOf(plan);
  for (const field of plan.fields) {
    if (field.operation.kind === 'break') lintBreak(field, plan, pinned);
    if (field.operation.kind === 'total') lintTotal(field, plan, pinned);
  }
  if (plan.layout.fields.length === 0)
    plan.file.place.warn('no field has a COLUMN, so the report shows nothing.');
}
