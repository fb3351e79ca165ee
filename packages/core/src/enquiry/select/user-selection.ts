import { looseName, suggestName } from '../../errors/nearest-name.ts';
import type { Problems } from '../problems.ts';
import type { FormField, Joining, SelectionForm } from './selection-form.ts';
import { conditionsOf, type Choice, type FilledCondition } from './selection-query.ts';

export const isSameField = (a: string, b: string) => looseName(a) === looseName(b);

function checkOffered(
  { fieldName, operator, place }: FilledCondition,
  fields: readonly FormField[],
): void {
  const offered = fields.filter((field) => isSameField(field.name, fieldName));
  if (offered.length === 0) {
    const hint = suggestName(fieldName, [...new Set(fields.map((field) => field.name))]);
    throw place.invalid(`"${fieldName}" is not one of the enquiry's SELECTION.FLDS. ${hint}`);
  }
  const operators = new Set(offered.flatMap((field) => field.operators));
  if (!operators.has(operator)) {
    throw place.invalid(
      `${offered[0]!.name} allows only ${[...operators].join(', ')}, not ${operator}.`,
    );
  }
}

/** Whether no record can pass without a test of this field. */
function restricts(choice: Choice, fieldName: string): boolean {
  if ('any' in choice) return choice.any.every((part) => restricts(part, fieldName));
  return 'all' in choice
    ? choice.all.some((part) => restricts(part, fieldName))
    : isSameField(choice.fieldName, fieldName);
}

/** Enforces SELECTION.FLDS, SEL.FLD.OPER and REQUIRED.SEL. What a drill-down brought counts only toward the last. */
export function checkSelection(
  choices: readonly Choice[],
  brought: readonly Choice[],
  { fields }: SelectionForm,
  problems: Problems,
): void {
  if (fields.length === 0) return;
  for (const condition of choices.flatMap(conditionsOf)) checkOffered(condition, fields);
  const missing = fields.find(
    ({ name, isRequired }) => isRequired && !restricts({ all: [...choices, ...brought] }, name),
  );
  if (!missing) return;
  const example = `${missing.name} ${missing.operators[0]} VALUE`;
  throw problems
    .inSelection('REQUIRED.SEL')
    .invalid(
      `${missing.name} needs a criterion. Give one in "selection", or with --select '${example}'.`,
    );
}

/** Joins conditions as the form's brackets and relations say. Those that it has no place for must all hold. */
export function joinByForm(
  conditions: readonly FilledCondition[],
  { fields, joining }: SelectionForm,
): Choice[] {
  const placed = fields.map((): FilledCondition[] => []);
  const others = conditions.filter((condition) => {
    // A field may be listed twice, as for the two ends of a period.
    const places = placed.filter(
      (_, i) =>
        isSameField(fields[i]!.name, condition.fieldName) &&
        fields[i]!.operators.includes(condition.operator),
    );
    const place = places.find((taken) => taken.length === 0) ?? places.at(-1);
    place?.push(condition);
    return !place;
  });

  /** A field that was left blank drops out, and does not pass every record of an OR. */
  function join(part: Joining): Choice[] {
    if (typeof part === 'number') return placed[part]!.length > 0 ? [{ all: placed[part]! }] : [];
    const choices = ('any' in part ? part.any : part.all).flatMap(join);
    if (choices.length < 2) return choices;
    return ['any' in part ? { any: choices } : { all: choices }];
  }
  return [...join(joining), ...others];
}
