import { Decimal, type Aggregate } from '@tallygrid/core/internal';
import { sql } from 'kysely';
import {
  decode,
  identityOf,
  isFilled,
  nativeTypeOf,
  numberOf,
  outputOf,
  typeOfKind,
  type Field,
  type Sql,
} from './field.ts';
import { orderTermsOf, type TextOrder } from './ordering.ts';

type Texts = readonly (string | null | undefined)[];

/** What to select for a figure, and how to make it of the result. With no texts, it is that of no records. */
interface Aggregator {
  select(field: Field, order: TextOrder): Sql[];
  read(texts: Texts, field: Field): unknown;
}

/** The sum, how many numbers are in it, and how many values there are. */
function sumParts(field: Field): Sql[] {
  const number = numberOf(field) ?? sql`null::numeric`;
  const filled =
    typeOfKind(field.kind) === 'number'
      ? sql`count(${number})`
      : sql`count(*) filter (where ${isFilled(field)})`;
  return [sql`sum(${number})::text`, sql`count(${number})::text`, sql`${filled}::text`];
}

const sumOf = ([sum, count, filled]: Texts) =>
  count === filled ? Decimal.from(sum ?? '0') : undefined;

const hasOwnAggregates = (field: Field) => ['number', 'date'].includes(nativeTypeOf(field) ?? '');

/** The value at a position, counted from 1, among the sorted values. */
function valueAt(field: Field, direction: 'asc' | 'desc', order: TextOrder, position: Sql): Sql {
  return sql`(array_agg(${outputOf(field)} order by ${sql.join(orderTermsOf(field, direction, order))}) filter (where ${isFilled(field)}))[${position}]`;
}

const extreme = (name: 'min' | 'max'): Aggregator => ({
  select: (field, order) => [
    hasOwnAggregates(field)
      ? outputOf({ ...field, raw: sql`${sql.raw(name)}(${field.raw})` })
      : valueAt(field, name === 'min' ? 'asc' : 'desc', order, sql`1`),
  ],
  read: ([text], field) => decode(field, text) ?? undefined,
});

const median: Aggregator = {
  select(field, order) {
    const count = sql`count(*) filter (where ${isFilled(field)})`;
    const middle = (way: string) =>
      outputOf({
        ...field,
        raw: sql`(percentile_disc(0.5) within group (order by ${field.raw} ${sql.raw(way)}))`,
      });
    const middles = hasOwnAggregates(field)
      ? ['asc', 'desc'].map(middle)
      : [sql`(${count} + 1) / 2`, sql`${count} / 2 + 1`].map((position) =>
          valueAt(field, 'asc', order, position),
        );
    return [...middles, sql`${count}::text`];
  },
  read([lower, upper, count], field) {
    const [low, high] = [Decimal.from(lower), Decimal.from(upper)];
    const isBetween = Number(count) % 2 === 0 && (field.valueType ?? 'number') === 'number';
    return isBetween && low && high
      ? low.plus(high).dividedBy(new Decimal(2n, 0))!.toString()
      : (decode(field, lower) ?? undefined);
  },
};

export const AGGREGATORS: Record<Aggregate, Aggregator> = {
  sum: { select: sumParts, read: (texts) => sumOf(texts)?.toString() ?? 'NaN' },
  mean: {
    select: sumParts,
    read: (texts) =>
      sumOf(texts)
        ? sumOf(texts)!
            .dividedBy(Decimal.from(texts[1] ?? '0')!)
            ?.toString()
        : 'NaN',
  },
  median,
  min: extreme('min'),
  max: extreme('max'),
  'unique-count': {
    select: (field) => [sql`count(distinct ${identityOf(field).raw})::text`],
    read: ([count]) => count ?? '0',
  },
};
