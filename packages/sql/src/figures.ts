import { TallygridError, type QueryResult } from '@tallygrid/core';
import {
  compareCodePoints,
  textOf as textOfValue,
  type Figure,
  type Group,
} from '@tallygrid/core/internal';
import { sql } from 'kysely';
import { AGGREGATORS } from './aggregates.ts';
import { decode, identityOf, outputOf, textOf, type Field, type Sql } from './field.ts';
import type { Read } from './snapshot.ts';
import { selectList, type Statements } from './statements.ts';

const MOST_GROUPS = 100_000;

/** A group while its figures come in. The whole set of matches is one too. */
interface Node {
  readonly value: unknown;
  readonly start: number;
  readonly count: number;
  readonly summaries: Figure[][];
  readonly groups: Node[];
}

/** A group's identity as text, which is the same in every statement, and a value to show for it. */
function namingOf(field: Field): [identity: Sql, value: Sql] {
  const identity = identityOf(field);
  const text =
    identity.kind === 'decimal' ? sql`trim_scale(${identity.raw})::text` : textOf(identity);
  return [
    text,
    identity.raw === field.raw ? outputOf(field) : sql`min(${outputOf(field)} collate "C")`,
  ];
}

/** One statement: the groups of one depth with their summaries, or with `perFieldName`, those for each of its values. */
async function readGroups(
  read: Read,
  statements: Statements,
  depth: number,
  perFieldName: string | undefined,
) {
  const { query, fieldOf, textOrder, from } = statements;
  const levels = statements.levels.slice(0, depth);
  const per =
    perFieldName === undefined ? [] : [{ ...fieldOf(perFieldName), valueType: 'text' as const }];
  const named = [...levels.map(({ field }) => field), ...per];
  const selected = [...named.flatMap(namingOf), sql`count(*)::text`];
  const requests = (query.summaries ?? []).flatMap(
    ({ fieldName, aggregate, ...request }, index) => {
      if (request.perFieldName !== perFieldName) return [];
      const [field, aggregator, start] = [
        fieldOf(fieldName),
        AGGREGATORS[aggregate],
        selected.length,
      ];
      return {
        index,
        field,
        aggregator,
        start,
        end: selected.push(...aggregator.select(field, textOrder)),
      };
    },
  );
  const keys = [
    ...levels.flatMap((level) => level.keys),
    ...per.map((field) => identityOf(field).raw),
  ];
  const terms = levels.flatMap((level) => level.terms);
  const rows = await read(sql`select ${selectList(selected)} ${from}
    ${keys.length > 0 ? sql`group by ${sql.join(keys)}` : sql``}
    ${terms.length > 0 ? sql`order by ${sql.join(terms)}` : sql``} limit ${sql.lit(MOST_GROUPS + 1)}`);
  if (rows.length > MOST_GROUPS)
    throw new TallygridError(
      'TOO_LARGE',
      `An answer may have at most ${MOST_GROUPS} groups. Narrow the filter.`,
    );

  return rows.map((row) => {
    const texts = selected.map((_, i) => row[`c${i}`]);
    return {
      path: levels.map((_, i) => texts[i * 2]),
      value: named.length > 0 ? decode(named.at(-1)!, texts[named.length * 2 - 1]) : undefined,
      count: Number(texts[named.length * 2]),
      figures: requests.map(({ index, field, aggregator, start, end }) => ({
        index,
        value: aggregator.read(texts.slice(start, end), field),
      })),
    };
  });
}

/** A query's count, summaries and groups. */
export async function readFigures(
  read: Read,
  statements: Statements,
): Promise<Omit<QueryResult, 'records'>> {
  const { summaries: requests = [] } = statements.query;
  const perFieldNames = new Set(requests.flatMap(({ perFieldName }) => perFieldName ?? []));
  const nodes = new Map<string, Node>();
  const nodeAt = (path: readonly unknown[]) => nodes.get(JSON.stringify(path))!;

  for (let depth = 0; depth <= statements.levels.length; depth++) {
    for (const { path, value, count, figures } of await readGroups(
      read,
      statements,
      depth,
      undefined,
    )) {
      const parent = depth > 0 ? nodeAt(path.slice(0, -1)) : undefined;
      const before = parent?.groups.at(-1);
      const start = before ? before.start + before.count : (parent?.start ?? 0);
      const node: Node = { value, start, count, summaries: requests.map(() => []), groups: [] };
      for (const { index, value } of figures) node.summaries[index]!.push({ value });
      nodes.set(JSON.stringify(path), node);
      parent?.groups.push(node);
    }
    for (const perFieldName of perFieldNames) {
      const parts = await readGroups(read, statements, depth, perFieldName);
      for (const { path, value: per, figures } of parts.sort((a, b) =>
        compareCodePoints(textOfValue(a.value), textOfValue(b.value)),
      )) {
        for (const { index, value } of figures) nodeAt(path).summaries[index]!.push({ value, per });
      }
    }
  }

  const { count, summaries, groups } = nodeAt([]);
  const ofNothing = requests.map(({ aggregate, fieldName }) => [
    { value: AGGREGATORS[aggregate].read([], statements.fieldOf(fieldName)) },
  ]);
  return {
    matchCount: count,
    summaries: count > 0 ? summaries : ofNothing,
    groups: groups as Group[],
  };
}
