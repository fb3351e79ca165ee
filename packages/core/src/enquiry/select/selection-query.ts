import type { Criterion, Query } from '../../query/query.ts';
import { textOf } from '../../values/text.ts';
import type { SelectionCriterion } from '../host/routines.ts';
import {
  parseSelectionLine,
  type SelectionLine,
  type SortLine,
  type WrittenCondition,
} from '../language/selection.ts';
import type { Variables } from '../language/variables.ts';
import type { Word } from '../language/words.ts';
import type { Place } from '../problems.ts';
import type { Dictionary } from '../sources/dictionary.ts';

/** A condition with its values filled in. Its field is not yet looked up. */
export interface FilledCondition extends WrittenCondition<string> {
  readonly place: Place;
}

/** Conditions, joined by OR (`any`) or AND (`all`). */
export type Choice =
  FilledCondition | { readonly any: readonly Choice[] } | { readonly all: readonly Choice[] };

export const isVariable = ({ text, isQuoted }: Word) => !isQuoted && /^!./.test(text);

/** A selection as the host gives it. Text is parsed, and a criterion's values are taken as they are. */
export function linesOfSelection(
  selection: readonly (string | SelectionCriterion)[],
  placeOf: (description: string) => Place,
): SelectionLine[] {
  return selection.map((given) => {
    if (typeof given === 'string')
      return parseSelectionLine(given, placeOf(`Selection "${given}"`));
    const values = given.values.map((value) => ({ text: textOf(value), isQuoted: true }));
    return {
      alternatives: [[{ ...given, values }]],
      place: placeOf(`Selection on ${given.fieldName}`),
    };
  });
}

export function fillVariables(
  { alternatives, place }: SelectionLine,
  variables: Variables,
): Choice {
  const fill = (condition: WrittenCondition): FilledCondition => ({
    ...condition,
    values: condition.values.map((word) =>
      isVariable(word) ? variables.require(word.text, place) : word.text,
    ),
    place,
  });
  const all = alternatives.map((conditions) => ({ all: conditions.map(fill) }));
  return all.length === 1 ? all[0]! : { any: all };
}

export function mapConditions<Result>(
  choice: Choice,
  change: (condition: FilledCondition) => Result,
): Joined<Result> {
  if ('any' in choice) return { any: choice.any.map((part) => mapConditions(part, change)) };
  return 'all' in choice
    ? { all: choice.all.map((part) => mapConditions(part, change)) }
    : change(choice);
}

type Joined<Leaf> =
  Leaf | { readonly any: readonly Joined<Leaf>[] } | { readonly all: readonly Joined<Leaf>[] };

/** Every condition of a choice, however it is joined. */
export function conditionsOf(choice: Choice): FilledCondition[] {
  if ('any' in choice) return choice.any.flatMap(conditionsOf);
  return 'all' in choice ? choice.all.flatMap(conditionsOf) : [choice];
}

/** The query for some conditions and a sort, in the file's own field names. */
export function queryOf(
  choices: readonly Choice[],
  sort: readonly SortLine[],
  dictionary: Dictionary,
): Query {
  const criteria: Criterion[] = choices.map((choice) =>
    mapConditions(choice, ({ fieldName, operator, values, place }) => ({
      fieldName: dictionary.resolve(fieldName, place),
      operator,
      values,
    })),
  );
  return {
    criteria,
    sort: sort.map(({ fieldName, direction, place }) => ({
      fieldName: dictionary.resolve(fieldName, place),
      direction,
    })),
    valueTypes: dictionary.valueTypes,
  };
}
