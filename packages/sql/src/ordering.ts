import type { SortKey } from '@tallygrid/core';
import { sql } from 'kysely';
import {
  dayNumberOf,
  filledTextOf,
  firstValueOf,
  measureOf,
  nativeTypeOf,
  textOf,
  type Field,
  type Sql,
} from './field.ts';

/** How text is ordered. */
export interface TextOrder {
  /** Absent: the column's own. */
  readonly collation: string | undefined;
  /** Without a locale, as in an enquiry, both forms of a day sort alike. */
  readonly hasLocale: boolean;
}

/** The terms that order a field: numbers by value, then text, and blanks last in both directions. */
export function orderTermsOf(
  given: Field,
  direction: SortKey['direction'],
  { collation, hasLocale }: TextOrder,
): Sql[] {
  const field = firstValueOf(given);
  const way = sql.raw(direction === 'desc' ? 'desc' : 'asc');
  // An ordinary index can serve a descending order only if nothing is said of nulls.
  if (nativeTypeOf(field))
    return [field.isNullable ? sql`${field.raw} ${way} nulls last` : sql`${field.raw} ${way}`];

  const textTerm = (text: Sql) =>
    sql`(${text})${collation ? sql` collate ${sql.id(collation)}` : sql``} ${way} nulls last`;
  const own = measureOf(field);
  if (!own) return [textTerm(filledTextOf(field))];
  const readsDays = !hasLocale && field.valueType !== 'boolean' && field.valueType !== 'date';
  const measure = readsDays
    ? sql`coalesce(${own}, case when length(${textOf(field)}) = 10 then ${dayNumberOf(field)} end)`
    : own;
  const terms = [
    sql`${measure} ${way} nulls last`,
    textTerm(sql`case when ${measure} is null then ${filledTextOf(field)} end`),
  ];
  const time = sql`case when ${measure} is not null then substr(${textOf(field)}, 12) end collate "C" ${way}`;
  return [
    ...(direction === 'desc' ? terms.reverse() : terms),
    ...(field.valueType === 'date' ? [time] : []),
  ];
}
