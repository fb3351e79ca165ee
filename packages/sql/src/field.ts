// How a column's values read as text, as numbers and as days, by the rules that memory follows.
// It uses CASE and not COALESCE, since postgres_fdw hands only the first to a shard.
import type { ValueType } from '@tallygrid/core/internal';
import { sql, type RawBuilder } from 'kysely';

export type Sql = RawBuilder<unknown>;

type NumberKind = 'integer' | 'bigint' | 'decimal' | 'money' | 'float';
type DateKind = 'date' | 'timestamp' | 'instant';

/** How a value is stored. */
export type Kind = NumberKind | DateKind | 'boolean' | 'text' | 'uuid' | 'array' | 'other';

/** A column or an expression, with the type that the query or the host gives it. */
export interface Field {
  readonly raw: Sql;
  readonly kind: Kind;
  readonly isNullable: boolean;
  readonly valueType: ValueType | undefined;
}

const SPACE = '\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';
const [MONTH, DATE] = ['(0[1-9]|1[0-2])', '(0[1-9]|[12][0-9]|3[01])'];
const FILLED = sql.lit(`[^${SPACE}]`);
const NUMBER = sql.lit('^ *[+-]?([0-9]+([.][0-9]*)?|[.][0-9]+) *$');
const DAY = sql.lit(`^[0-9]{4}(${MONTH}${DATE}|-${MONTH}-${DATE}([T ][0-9:.]+(Z|[+-][0-9:]+)?)?)$`);

export function typeOfKind(kind: Kind): ValueType | undefined {
  if (['integer', 'bigint', 'decimal', 'money', 'float'].includes(kind)) return 'number';
  if (['date', 'timestamp', 'instant'].includes(kind)) return 'date';
  return kind === 'boolean' ? kind : undefined;
}

/** The column's own type, unless the query reads it as another. PostgreSQL then compares it as memory would. */
export function nativeTypeOf({ kind, valueType }: Field): ValueType | undefined {
  const own = typeOfKind(kind);
  return (valueType ?? own) === own ? own : undefined;
}

const inUtc = ({ raw, kind }: Field) =>
  kind === 'instant' ? sql`(${raw} at time zone 'UTC')` : sql`${raw}::timestamp`;

/** A float counts at its shortest decimal form, which only its text has. */
function exactOf({ raw, kind }: Field): Sql {
  return kind === 'float'
    ? sql`${raw}::text::numeric`
    : kind === 'money'
      ? sql`${raw}::numeric`
      : raw;
}

/** The value as a record has it. No setting of the session changes it. */
export function textOf(field: Field, fraction: 'MS' | 'US' = 'MS'): Sql {
  const { raw, kind } = field;
  if (kind === 'text') return raw;
  if (kind === 'array') return sql`array_to_string(${raw}, ', ', '')`;
  if (typeOfKind(kind) === 'date') {
    const time =
      kind === 'date' ? '' : `"T"HH24:MI:SS.${fraction}${kind === 'instant' ? '"Z"' : ''}`;
    // to_char gives null for infinity, and takes a year before Christ for one after.
    return sql`case when isfinite(${raw}) and ${inUtc(field)} >= '0001-01-01' then to_char(${inUtc(field)}, ${sql.lit(`YYYY-MM-DD${time}`)}) else ${raw}::text end`;
  }
  return sql`${exactOf(field)}::text`;
}

/** What to select for a record. `decode` reads it. */
export const outputOf = (field: Field): Sql =>
  field.kind === 'array' ? sql`to_json(${field.raw}::text[])::text` : textOf(field);

export function decode({ kind }: Field, text: string | null | undefined): unknown {
  if (text === null || text === undefined) return null;
  if (kind === 'integer' || kind === 'float') return Number(text);
  return kind === 'boolean' ? text === 'true' : kind === 'array' ? JSON.parse(text) : text;
}

export function isFilled(field: Field): Sql {
  return typeOfKind(field.kind) ? sql`${field.raw} is not null` : sql`${textOf(field)} ~ ${FILLED}`;
}

/** Null if it is blank. */
export const filledTextOf = (field: Field): Sql =>
  sql`case when ${isFilled(field)} then ${textOf(field)} end`;

/** Null if it is no number, and undefined if it can never be one. */
export function numberOf(field: Field): Sql | undefined {
  const [type, text] = [typeOfKind(field.kind), textOf(field)];
  if (type) return type === 'number' ? exactOf(field) : undefined;
  return sql`case when ${text} ~ ${NUMBER} then ${text}::numeric end`;
}

export const dateOf = (field: Field): Sql =>
  field.kind === 'date' ? field.raw : sql`${inUtc(field)}::date`;

/** The number YYYYMMDD, or null. */
export function dayNumberOf(field: Field): Sql {
  const text = textOf(field);
  return sql`case when ${text} ~ ${DAY} then left(replace(${text}, '-', ''), 8)::integer end`;
}

/** 1, 0 or null. */
export function truthOf(field: Field): Sql {
  return sql`case lower(trim(${textOf(field)})) when 'true' then 1 when '1' then 1 when 'false' then 0 when '0' then 0 end`;
}

/** What a value stands for under its field's type, where it is not plain text. */
export function measureOf(field: Field): Sql | undefined {
  const { valueType } = field;
  if (valueType === 'text') return undefined;
  return valueType === 'boolean'
    ? truthOf(field)
    : valueType === 'date'
      ? dayNumberOf(field)
      : numberOf(field);
}

/** A field that is equal for values that belong in one group, and null for blanks. It orders as they do. */
export function identityOf(field: Field): Field {
  const { valueType } = field;
  if (nativeTypeOf(field)) {
    if (field.kind !== 'timestamp' && field.kind !== 'instant') return field;
    // A record shows milliseconds, so moments that are closer than that are one.
    return valueType === 'date'
      ? { ...field, raw: dateOf(field), kind: 'date' }
      : { ...field, raw: sql`date_trunc('milliseconds', ${field.raw})` };
  }
  const [measure, text] = [measureOf(field), textOf(field)];
  const isCode = valueType === undefined ? sql`when ${text} ~ '^ *0[0-9]' then ${text}` : sql``;
  const raw = measure
    ? sql`case ${isCode} when ${measure} is not null then trim_scale(${measure})::text else ${filledTextOf(field)} end`
    : filledTextOf(field);
  return { raw: sql`(${raw})`, kind: 'text', isNullable: true, valueType };
}

/** A multi-valued field's first value, which is what it sorts by. */
export function firstValueOf(field: Field): Field {
  return field.kind === 'array'
    ? { ...field, raw: sql`(${field.raw})[1]::text`, kind: 'text' }
    : field;
}
