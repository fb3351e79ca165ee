import * as z from 'zod/mini';
import { VALUE_TYPES } from '../values/ordering.ts';
import { operandCountProblem, OPERATOR_NAMES } from './operators.ts';
import { AGGREGATES, type Criterion, type Query } from './query.ts';

const fieldName = z.string();
const direction = z.enum(['asc', 'desc']);
const position = z.int().check(z.gte(0));
const listOf = <Item extends z.ZodMiniType>(item: Item) => z.optional(z.array(item));

function isLocale(value: unknown): boolean {
  try {
    return typeof value === 'string' && Intl.getCanonicalLocales(value).length === 1;
  } catch {
    return false;
  }
}

const condition = z
  .strictObject({
    fieldName,
    operator: z.enum(OPERATOR_NAMES),
    values: z.array(z.union([z.string(), z.number(), z.boolean(), z.null()])),
    ignoreCase: z.optional(z.boolean()),
    valueType: z.optional(z.enum(VALUE_TYPES)),
  })
  .check(({ value, issues }) => {
    const message = operandCountProblem(value.operator, value.values.length);
    if (message)
      issues.push({ code: 'custom', input: value, message, params: { isSentence: true } });
  });

export const criteriaSchema: z.ZodMiniType<Criterion[]> = z.lazy(() =>
  z.array(
    z.union([
      condition,
      z.strictObject({ any: criteriaSchema }),
      z.strictObject({ all: criteriaSchema }),
    ]),
  ),
);

/** For a query that comes from outside. */
export const querySchema: z.ZodMiniType<Query> = z.strictObject({
  criteria: z.optional(criteriaSchema),
  search: z.optional(
    z.strictObject({
      text: z.string(),
      fieldNames: z.array(fieldName),
      caseSensitive: z.boolean(),
    }),
  ),
  groups: listOf(z.strictObject({ fieldName, orderFieldName: fieldName, direction })),
  sort: listOf(z.strictObject({ fieldName, direction })),
  summaries: listOf(
    z.strictObject({
      fieldName,
      aggregate: z.enum(AGGREGATES),
      perFieldName: z.optional(fieldName),
    }),
  ),
  window: z.optional(z.strictObject({ start: position, end: position })),
  recordsOnly: z.optional(z.boolean()),
  locale: z.optional(z.custom<string>(isLocale, 'a locale such as "en"')),
  valueTypes: z.optional(z.record(fieldName, z.enum(VALUE_TYPES))),
});
