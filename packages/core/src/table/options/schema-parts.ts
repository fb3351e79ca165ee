import * as z from 'zod/mini';
import { operandCountProblem, OPERATOR_NAMES } from '../../query/operators.ts';
import type { QueryValue } from '../../query/query.ts';
import { textOf } from '../../values/text.ts';

/** The names of a record type's fields. */
export type FieldName<Row> = keyof Row & string;

/** A schema's input type, with the members that follow the record type put in their place. */
export type Overlay<Schema extends z.ZodMiniType, Typed> = Readonly<
  Omit<z.input<Schema>, keyof Typed> & Typed
>;

/** The JSON Schema of each part whose own cannot be derived. */
export const jsonForms = new WeakMap<object, object>();

/** A value that is checked by `test` and kept as it is. Without `jsonForm`, JSON cannot hold it. */
export function opaque<Value>(
  test: (value: unknown) => boolean,
  expected: string,
  jsonForm: object = { not: {} },
): z.ZodMiniCustom<Value, Value> {
  const schema = z.custom<Value>(test, expected);
  jsonForms.set(schema, jsonForm);
  return schema;
}

export function callback<Callback>(): z.ZodMiniCustom<Callback, Callback> {
  return opaque<Callback>((value) => typeof value === 'function', 'a function');
}

export const name = z.string().check(z.minLength(1));
export const optionalName = z.optional(z.string());
export const flag = z.optional(z.boolean());
export const identifier = z.union([z.string(), z.number()]);
export const alignment = z.enum(['start', 'center', 'end']);
export const decimals = z.int().check(z.gte(0), z.lte(20));
export const listOf = <Item extends z.ZodMiniType>(item: Item) => z.readonly(z.array(item));

export const TEXT_VARIANTS = [
  ...(['body', 'x-small', 'small', 'large'] as const),
  ...(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'] as const),
];

export const records = opaque<readonly object[]>(Array.isArray, 'an array of records', {
  type: 'array',
  items: { type: 'object' },
});

export const translatable = z.strictObject({ lookupKey: name, defaultValue: optionalName });
export const maybeTranslatable = z.union([z.string(), translatable]);

/** Text, or a key for the `translationProvider` with the text to show if it has none. */
export type MaybeTranslatable = z.input<typeof maybeTranslatable>;

export const sortKey = z.strictObject({ fieldName: name, direction: z.enum(['asc', 'desc']) });

const criterionValue = z.pipe(
  opaque<QueryValue | bigint | Date | undefined>(
    (value) =>
      typeof value === 'number'
        ? Number.isFinite(value)
        : value instanceof Date || value !== Object(value),
    'text, a number, a boolean, a Date or null',
    { type: ['string', 'number', 'boolean', 'null'] },
  ),
  z.transform((value): QueryValue =>
    typeof value === 'bigint' || value instanceof Date ? textOf(value) : (value ?? null),
  ),
);

export const criterion = z
  .strictObject({
    fieldName: name,
    operator: z.enum(OPERATOR_NAMES),
    values: listOf(criterionValue),
    /** Match text without regard to case and accents. */
    ignoreCase: flag,
  })
  .check(({ value, issues }) => {
    const message = operandCountProblem(value.operator, value.values.length);
    const params = { isSentence: true };
    if (message) issues.push({ code: 'custom', path: ['values'], input: value, message, params });
  });

/** One test of one field, such as `{ fieldName: 'balance', operator: 'GT', values: [0] }`. */
export type FilterCriterion<Row = Record<string, unknown>> = Overlay<
  typeof criterion,
  { fieldName: FieldName<Row> }
>;

/** A function of a record, or criteria that it must all meet. */
export type RecordCondition<Row> = ((record: Row) => boolean) | readonly FilterCriterion<Row>[];

export const recordCondition = z.optional(
  z.union([callback<(record: object) => unknown>(), listOf(criterion)]),
);
