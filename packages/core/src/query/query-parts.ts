import type { Condition, Criterion, Query } from './query.ts';

/** Every condition, however it is joined. */
export function conditionsIn(criteria: readonly Criterion[] = []): Condition[] {
  return criteria.flatMap((part) =>
    'fieldName' in part ? part : conditionsIn('any' in part ? part.any : part.all),
  );
}

/** Every field whose values a query rests on. */
export function fieldNamesIn({
  criteria,
  search,
  groups = [],
  sort = [],
  summaries = [],
}: Query): string[] {
  return [
    ...[...conditionsIn(criteria), ...groups, ...sort, ...summaries].map(
      ({ fieldName }) => fieldName,
    ),
    ...(search?.fieldNames ?? []),
    ...groups.map(({ orderFieldName }) => orderFieldName),
    ...summaries.flatMap(({ perFieldName }) => perFieldName ?? []),
  ];
}
