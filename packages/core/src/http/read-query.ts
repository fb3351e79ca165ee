import { suggestName } from '../errors/nearest-name.ts';
import { check } from '../errors/validate.ts';
import { conditionsIn, fieldNamesIn } from '../query/query-parts.ts';
import { querySchema } from '../query/query-schema.ts';
import type { Query } from '../query/query.ts';

/** What one request may ask for. */
export const LIMITS = {
  /** The records in a window. */
  records: 2000,
  /** The groups in an answer, on all levels. */
  groups: 10_000,
  /** The size of the request's body. */
  bytes: 200_000,
  /** Each of: conditions, searched fields and summaries. */
  terms: 200,
};

const MOST_LEVELS = 8;
const MOST_VALUES = 2000;
const LONGEST_TEXT = 1000;
const DEEPEST_JSON = 40;

/** A fault of the request. Its message is for the client. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** It stops reading at the limit, whatever length the request claims. */
async function bodyOf(request: Request, mostBytes: number): Promise<string> {
  const [reader, decoder] = [request.body?.getReader(), new TextDecoder()];
  let [text, size] = ['', 0];
  for (let piece = await reader?.read(); piece?.value; piece = await reader!.read()) {
    if ((size += piece.value.length) > mostBytes) {
      await reader!.cancel();
      throw new Refusal(413, `The query has more than ${mostBytes} bytes.`);
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, 'The body is not JSON.');
  }
}

const isDeeperThan = (levels: number, value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (levels === 0 || Object.values(value).some((part) => isDeeperThan(levels - 1, part)));

function checkSize(query: Query, limits: typeof LIMITS): void {
  const { window, search, groups = [], sort = [], summaries = [] } = query;
  const conditions = conditionsIn(query.criteria);
  const values = conditions.flatMap((condition) => condition.values);
  const sizes = [
    ['records in its window', window ? window.end - window.start : Infinity, limits.records],
    ['conditions', conditions.length, limits.terms],
    ['searched fields', search?.fieldNames.length ?? 0, limits.terms],
    ['summaries', summaries.length, limits.terms],
    ['levels of groups', groups.length, MOST_LEVELS],
    ['sort keys', sort.length, MOST_LEVELS * 2],
    ['values', values.length, MOST_VALUES],
    // Each of these is tried on every record in turn.
    [
      'patterns',
      conditions.flatMap((it) => (it.operator === 'IN' ? [] : it.values)).length,
      limits.terms,
    ],
    [
      'characters in a text',
      values.reduce<number>(
        (most, it) => Math.max(most, String(it).length),
        search?.text.length ?? 0,
      ),
      LONGEST_TEXT,
    ],
  ] as const;
  for (const [what, size, limit] of sizes)
    if (size > limit) throw new Refusal(400, `A query may have at most ${limit} ${what}.`);
  if (window!.end < window!.start) throw new Refusal(400, 'window: end must not be before start.');
}

/** The request's query, once it is known to be valid, small enough, and about exposed fields only. */
export async function readQuery(
  request: Request,
  fieldNames: readonly string[],
  limits: typeof LIMITS,
): Promise<Query> {
  const given = parse(await bodyOf(request, limits.bytes));
  if (isDeeperThan(DEEPEST_JSON, given)) throw new Refusal(400, 'The query is nested too deeply.');
  const result = check(querySchema, given, ['query']);
  if (result.problems) throw new Refusal(400, result.problems[0]!);
  checkSize(result.data, limits);
  const unknown = fieldNamesIn(result.data).find((name) => !fieldNames.includes(name));
  if (unknown !== undefined)
    throw new Refusal(
      400,
      `There is no field "${unknown.slice(0, 60)}". ${suggestName(unknown.slice(0, 60), fieldNames)}`,
    );
  return result.data;
}
