import type { Condition, Criterion, Query } from '../../query/query.ts';
import type { Plan } from '../compile/plan.ts';
import type { SelectionLine, WrittenCondition } from '../language/selection.ts';
import type { Variables } from '../language/variables.ts';
import type { Dictionary } from './dictionary.ts';

function criterionOf(
  { alternatives, place }: SelectionLine,
  dictionary: Dictionary,
  variables: Variables,
): Criterion {
  const conditionOf = ({ fieldName, operator, values }: WrittenCondition): Condition => ({
    fieldName: dictionary.resolve(fieldName, place),
    operator,
    values: values.map(({ text, isQuoted }) =>
      !isQuoted && text.startsWith('!') ? variables.require(text, place) : text,
    ),
  });
  return { any: alternatives.map((conditions) => ({ all: conditions.map(conditionOf) })) };
}

/** The query for an enquiry's records, in the file's own field names. */
export function selectionQuery(plan: Plan, dictionary: Dictionary, variables: Variables): Query {
  return {
    criteria: plan.selection.map((line) => criterionOf(line, dictionary, variables)),
    sort: plan.sort.map(({ fieldName, direction, place }) => ({
      fieldName: dictionary.resolve(fieldName, place),
      direction,
    })),
  };
}
