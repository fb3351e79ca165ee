import * as z from 'zod/mini';
import { TallygridError } from '../errors/tallygrid-error.ts';
import { validate } from '../errors/validate.ts';
import { conditionsIn } from '../query/query-parts.ts';
import { criteriaSchema } from '../query/query-schema.ts';
import { valueTypeOf, type Criterion, type Query } from '../query/query.ts';
import {
  isRecordSource,
  type Group,
  type RecordSource,
  type SourceDictionary,
} from '../query/record-source.ts';
import { readField, type DataRecord } from '../values/record.ts';
import { textOf } from '../values/text.ts';
import { LIMITS, readQuery, Refusal } from './read-query.ts';

/** What a handler serves, and to whom. */
export interface QueryHandlerOptions {
  readonly source: RecordSource<object>;
  /** The only fields that clients can see, search, sort, group or total. */
  readonly fieldNames: readonly string[];
  /** Gives criteria that every record of this request must meet, or a response, such as a 401, to send instead. */
  readonly restrict?: (request: Request) => Restriction | Promise<Restriction>;
  readonly limits?: Partial<typeof LIMITS>;
  /** Hears of each failure whose cause is kept from the client. Absent: the console. */
  readonly onError?: (error: unknown) => void;
}

type Restriction = readonly Criterion[] | Response;

const callback = z.optional(z.custom((value) => typeof value === 'function', 'a function'));
const limit = z.optional(z.int().check(z.gte(1)));

const optionsSchema = z.strictObject({
  source: z.custom(isRecordSource, 'a record source'),
  fieldNames: z.array(z.string()).check(z.minLength(1)),
  restrict: callback,
  limits: z.optional(z.strictObject({ records: limit, groups: limit, bytes: limit, terms: limit })),
  onError: callback,
});

/** What JSON would lose or bend travels as text. */
function portable(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const given = this[key];
  const isLost =
    typeof given === 'bigint' ||
    given instanceof Date ||
    (typeof given === 'number' && !Number.isFinite(given));
  return isLost ? textOf(given) : value;
}

function reply(status: number, body: unknown): Response {
  const headers = {
    'content-type': 'application/json',
    'cache-control': 'no-store',
    ...(status === 405 && { allow: 'GET, POST' }),
  };
  return new Response(JSON.stringify(body, portable), { status, headers });
}

const countOf = (groups: readonly Group[]): number =>
  groups.reduce((count, group) => count + 1 + countOf(group.groups), 0);

const typesWhere = (types: Query['valueTypes'] = {}, keeps: (name: string) => boolean) =>
  Object.fromEntries(Object.entries(types).filter(([name]) => keeps(name)));

/** No type that a client claims may bend a restriction, and branch "007" is not branch "7". */
function withOwnTypes(criterion: Criterion, declared: Pick<Query, 'valueTypes'>): Criterion {
  if ('any' in criterion) return { any: criterion.any.map((part) => withOwnTypes(part, declared)) };
  if ('all' in criterion) return { all: criterion.all.map((part) => withOwnTypes(part, declared)) };
  const { fieldName, operator, values, valueType = valueTypeOf(declared, fieldName) } = criterion;
  const namesCodes =
    ['EQ', 'NE', 'IN'].includes(operator) && values.every((value) => typeof value === 'string');
  return { ...criterion, valueType: valueType ?? (namesCodes ? 'text' : undefined) };
}

/** Serves a source to `createHttpSource`. POST answers a query, and GET describes the fields. */
export function createQueryHandler(
  options: QueryHandlerOptions,
): (request: Request) => Promise<Response> {
  validate(optionsSchema, options, 'INVALID_OPTIONS');
  const {
    fieldNames,
    restrict,
    onError = (error) => console.warn('Tallygrid: a query failed.', error),
  } = options;
  const source = options.source as RecordSource;
  const limits = {
    ...LIMITS,
    ...Object.fromEntries(Object.entries(options.limits ?? {}).filter(([, given]) => given)),
  };
  const isExposed = (name: string) => fieldNames.includes(name);
  const exposedOf = (record: DataRecord) =>
    Object.fromEntries(fieldNames.map((name) => [name, readField(record, name)]));

  async function describe(): Promise<SourceDictionary> {
    const own = await source.describe?.();
    const keyFieldName = own?.keyFieldName ?? own?.fieldNames[0];
    const key =
      own?.hidesKey || (keyFieldName !== undefined && !isExposed(keyFieldName))
        ? { hidesKey: true }
        : { keyFieldName };
    return { fieldNames, ...key, valueTypes: typesWhere(own?.valueTypes, isExposed) };
  }

  async function restricted(query: Query, restriction: readonly Criterion[]): Promise<Query> {
    const declared = restriction.length > 0 ? await source.describe?.() : undefined;
    const criteria = restriction.map((criterion) => withOwnTypes(criterion, declared ?? {}));
    const untyped = conditionsIn(criteria).flatMap(({ fieldName, valueType }) =>
      valueType ? [] : fieldName,
    );
    const valueTypes = typesWhere(
      query.valueTypes,
      (name) => isExposed(name) && !untyped.includes(name),
    );
    return { ...query, valueTypes, criteria: [...criteria, ...(query.criteria ?? [])] };
  }

  async function answer(request: Request): Promise<Response> {
    if (request.method !== 'GET' && request.method !== 'POST')
      throw new Refusal(405, 'Use GET or POST.');
    const given = restrict ? await restrict(request) : [];
    // A server library may have a Response class of its own.
    if (typeof (given as Response | undefined)?.status === 'number') return given as Response;
    const restriction = validate(criteriaSchema, given, 'INVALID_OPTIONS', ['restrict()']);
    if (request.method === 'GET') return reply(200, await describe());

    const query = await restricted(await readQuery(request, fieldNames, limits), restriction);
    const result = await source.query(query, { signal: request.signal });
    const { groups = [], summaries = [] } = query.recordsOnly ? {} : result;
    if (countOf(groups) > limits.groups)
      throw new Refusal(
        400,
        `An answer may have at most ${limits.groups} groups. Narrow the filter.`,
      );
    return reply(200, {
      matchCount: result.matchCount,
      records: result.records.map(exposedOf),
      groups,
      summaries,
    });
  }

  return (request) =>
    answer(request).catch((error: unknown) => {
      if (error instanceof Refusal) return reply(error.status, { message: error.message });
      if (error instanceof TallygridError && error.code === 'TOO_LARGE')
        return reply(400, { message: error.message });
      if (!request.signal.aborted) onError(error);
      return reply(500, { message: 'The query could not be answered.' });
    });
}
