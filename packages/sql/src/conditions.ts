// Each test here is true or false for any value but null. Whether null passes is asked of the
// engine in memory, which keeps SQL's third truth value out of NOT.
import type { Condition, Criterion, Operator, Query } from '@tallygrid/core';
import * as core from '@tallygrid/core/internal';
import { sql } from 'kysely';
import {
  dateOf,
  dayNumberOf,
  identityOf,
  isFilled,
  nativeTypeOf,
  numberOf,
  textOf,
  truthOf,
  typeOfKind,
  type Field,
  type Sql,
} from './field.ts';
import { likePattern, literalPattern, searchPattern } from './patterns.ts';

type Sign = '=' | '>' | '>=' | '<' | '<=';
type Build = (field: Field, operands: readonly unknown[], ignoresCase: boolean) => Sql;

const anyOf = (tests: readonly Sql[]): Sql =>
  tests.length > 0 ? sql`(${sql.join(tests, sql` or `)})` : sql`false`;
const allOf = (tests: readonly Sql[]): Sql =>
  tests.length > 0 ? sql`(${sql.join(tests, sql` and `)})` : sql`true`;

/** PostgreSQL's text cannot hold a zero. */
export const storable = (text: string): string => text.replaceAll('\0', '\uffff');

/** A whole number goes as a bigint, since an index of integers cannot serve a numeric. */
export const numberTypeOf = (texts: readonly string[]): Sql =>
  sql.raw(texts.every((text) => /^-?\d{1,18}$/.test(text)) ? 'bigint' : 'numeric');

function matches(field: Field, pattern: string, spellsOutSharpS: boolean): Sql {
  const mayMeetSharpS = spellsOutSharpS && !typeOfKind(field.kind) && pattern.includes('[s');
  const text = mayMeetSharpS
    ? sql`replace(replace(${textOf(field)}, 'ß', 'ss'), 'ẞ', 'ss')`
    : textOf(field);
  return sql`${text} ~ ${pattern}`;
}

/** A date matches in either of its forms. */
function matchesAnyForm(field: Field, pattern: string, ignoresCase: boolean): Sql {
  const [own, text] = [matches(field, pattern, ignoresCase), textOf(field)];
  if (typeOfKind(field.kind) && field.kind !== 'date') return own;
  return sql`(${own} or ${text} ~ '^[0-9]{4}-[0-9]{2}-[0-9]{2}$' and replace(${text}, '-', '') ~ ${pattern})`;
}

/** Two numbers exactly, two days by the calendar, and anything else by code point. */
function compares(field: Field, sign: Sign, bound: unknown, ignoresCase = false): Sql {
  const [text, is, { valueType }] = [core.textOf(bound), sql.raw(sign), field];
  const asText = ignoresCase
    ? matches(field, `^${literalPattern(text, true)}$`, true)
    : sql`${textOf(field)}${sql.raw(sign === '=' ? '' : ' collate "C"')} ${is} ${storable(text)}`;
  if (valueType === 'text') return asText;

  const number = (
    valueType === 'boolean' ? core.truthOf(bound) : core.Decimal.from(bound)
  )?.toString();
  const [own, day] = [
    valueType === 'boolean' ? truthOf(field) : numberOf(field),
    core.parseDay(text),
  ];
  const asNumber =
    own && number !== undefined && sql`${own} ${is} ${number}::${numberTypeOf([number])}`;
  if (asNumber && nativeTypeOf(field) === 'number') return asNumber;
  if (day !== undefined && nativeTypeOf(field) === 'date')
    return sql`${dateOf(field)} ${is} ${core.isoDayText(day)}::date`;
  const cases = [
    ...(asNumber ? [sql`when ${own} is not null then ${asNumber}`] : []),
    ...(day === undefined
      ? []
      : [
          sql`when ${dayNumberOf(field)} is not null then ${dayNumberOf(field)} ${is} ${day}::integer`,
        ]),
  ];
  return cases.length > 0 ? sql`case ${sql.join(cases, sql` `)} else ${asText} end` : asText;
}

const forAny =
  (build: (field: Field, operand: string, ignoresCase: boolean) => Sql): Build =>
  (field, operands, ignoresCase) =>
    anyOf(operands.map((operand) => build(field, core.textOf(operand), ignoresCase)));

const not =
  (build: Build): Build =>
  (...given) =>
    sql`not ${allOf([build(...given)])}`;

const byOrder =
  (...signs: Sign[]): Build =>
  (field, bounds) =>
    bounds.some(core.isBlank)
      ? sql`false`
      : allOf([isFilled(field), ...signs.map((sign, i) => compares(field, sign, bounds[i]))]);

const byText = (before: string, after: string) =>
  forAny((field, text, ignoresCase) =>
    matchesAnyForm(field, before + literalPattern(text, ignoresCase) + after, ignoresCase),
  );

const isBlank = (field: Field) => sql`not (${isFilled(field)})`;

const equals = forAny((field, text, ignoresCase) =>
  core.isBlank(text) ? isBlank(field) : compares(field, '=', text, ignoresCase),
);

const like = forAny((field, text, ignoresCase) =>
  core.isBlank(text)
    ? isBlank(field)
    : matchesAnyForm(field, likePattern(text, ignoresCase), ignoresCase),
);

const inSet: Build = (field, operands) => {
  const identities = operands.map((operand) => core.identityOf(operand, field.valueType));
  const texts = identities
    .map((it) => (typeof it === 'number' ? core.textOf(it) : storable(it.replace(/^\w+:/, ''))))
    .filter(Boolean);
  const blanks = identities.includes('') ? [isBlank(field)] : [];
  if (nativeTypeOf(field) === 'number') {
    const numbers = texts.filter(
      (text) => core.identityOf(text, field.valueType) !== `text:${text}`,
    );
    return anyOf([
      ...blanks,
      sql`${numberOf(field)} = any(${numbers}::${numberTypeOf(numbers)}[])`,
    ]);
  }
  const isPlain = field.valueType === 'text' || (nativeTypeOf(field) && !field.valueType);
  const identity = isPlain
    ? textOf(field)
    : identityOf({ ...field, raw: textOf(field), kind: 'text' }).raw;
  return anyOf([...blanks, allOf([isFilled(field), sql`${identity} = any(${texts}::text[])`])]);
};

const OPERATORS: Record<Operator, Build> = {
  EQ: equals,
  NE: not(equals),
  GT: byOrder('>'),
  GE: byOrder('>='),
  LT: byOrder('<'),
  LE: byOrder('<='),
  RG: byOrder('>=', '<='),
  NR: not(byOrder('>=', '<=')),
  LK: like,
  UL: not(like),
  CT: byText('', ''),
  NC: not(byText('', '')),
  BW: byText('^', ''),
  EW: byText('', '$'),
  DNBW: not(byText('^', '')),
  DNEW: not(byText('', '$')),
  IN: inSet,
};

function testOf(condition: Condition, field: Field): Sql {
  const { operator, values, ignoreCase = false } = condition;
  const passesBlank = core.createValueTest(operator, values, {
    valueType: field.valueType,
    ignoreCase,
  })(null);
  if (field.kind === 'array' && operator !== 'IN') {
    const test = testOf(condition, { ...field, raw: sql`part`, kind: 'text' });
    const passesAny = sql`exists (select from unnest(${field.raw}::text[]) as part where ${test})`;
    return passesBlank
      ? anyOf([sql`${field.raw} is null`, sql`cardinality(${field.raw}) = 0`, passesAny])
      : passesAny;
  }
  const test = OPERATORS[operator](field, values, ignoreCase);
  return passesBlank
    ? anyOf([sql`${field.raw} is null`, test])
    : allOf([sql`${field.raw} is not null`, test]);
}

/** A query's criteria and search. */
export function whereOf({ criteria = [], search }: Query, fieldOf: (name: string) => Field): Sql {
  function compile(criterion: Criterion): Sql {
    if ('any' in criterion) return anyOf(criterion.any.map(compile));
    return 'all' in criterion
      ? allOf(criterion.all.map(compile))
      : testOf(criterion, {
          ...fieldOf(criterion.fieldName),
          ...(criterion.valueType && { valueType: criterion.valueType }),
        });
  }

  const tests = criteria.map(compile);
  if (!search) return allOf(tests);
  const pattern = searchPattern(search.text, search.caseSensitive);
  const isFigure = ({ kind }: Field) => kind === 'date' || typeOfKind(kind) === 'number';
  const fields = search.fieldNames
    .map(fieldOf)
    .filter((field) => !isFigure(field) || !core.needsLetter(search));
  const isEverywhere = search.text === '' || pattern === '';
  return allOf([
    ...tests,
    anyOf(
      fields.map((field) =>
        isEverywhere
          ? sql`true`
          : matches(
              field,
              pattern,
              !search.caseSensitive && core.folded(search.text).includes('ss'),
            ),
      ),
    ),
  ]);
}
