import * as z from 'zod/mini';
import { messageOf, TallygridError } from '../errors/tallygrid-error.ts';
import { check, validate } from '../errors/validate.ts';
import { batchesOf } from '../query/batches.ts';
import type { Query } from '../query/query.ts';
import type { Asking, Group, QueryResult, RecordSource } from '../query/record-source.ts';
import { VALUE_TYPES } from '../values/ordering.ts';
import type { DataRecord } from '../values/record.ts';

type HeaderValues = Readonly<Record<string, string>>;

/** How to reach a query handler. */
export interface HttpSourceOptions {
  /** A function is asked before each request, so it can give a fresh token. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  readonly credentials?: 'omit' | 'same-origin' | 'include';
  /** For each request, with its reply's body. Absent: 30,000. */
  readonly timeoutMillis?: number;
  /** How often to try again after a lost connection or a 502, 503 or 504. Absent: 2. */
  readonly retries?: number;
}

const FIRST_PAUSE_MILLIS = 250;
/** These say that the query did not get through. A timeout or a 500 may be the query's own doing. */
const PASSING_STATUSES = [502, 503, 504];

const count = z.int().check(z.gte(0));

const optionsSchema = z.strictObject({
  headers: z.optional(
    z.union([
      z.record(z.string(), z.string()),
      z.custom((value) => typeof value === 'function', 'a function'),
    ]),
  ),
  credentials: z.optional(z.enum(['omit', 'same-origin', 'include'])),
  timeoutMillis: z.optional(z.int().check(z.gte(1), z.lte(2 ** 31 - 1))),
  retries: z.optional(count),
});

const anyValue = z.optional(z.unknown());
const summaries = z.array(z.array(z.object({ value: anyValue, per: anyValue })));
const groups: z.ZodMiniType<Group[]> = z.lazy(() =>
  z.array(z.object({ value: anyValue, start: count, count, summaries, groups })),
) as never;
const record = z.custom<DataRecord>(
  (value) => typeof value === 'object' && value !== null,
  'a record',
);
const resultSchema = z.object({ matchCount: count, records: z.array(record), summaries, groups });

const dictionarySchema = z.object({
  fieldNames: z.array(z.string()),
  keyFieldName: z.optional(z.string()),
  hidesKey: z.optional(z.boolean()),
  valueTypes: z.optional(z.record(z.string(), z.enum(VALUE_TYPES))),
});

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const failure = (message: string, cause?: unknown) =>
  new TallygridError('SOURCE_FAILED', message, { cause });

/** A source behind `createQueryHandler`. Make it once: a table takes a new one for other records. */
export function createHttpSource<Row extends object = Record<string, unknown>>(
  url: string,
  options: HttpSourceOptions = {},
): RecordSource<Row> {
  validate(z.string(), url, 'INVALID_ARGUMENT', ['createHttpSource(url)']);
  validate(optionsSchema, options, 'INVALID_OPTIONS');
  const { credentials, timeoutMillis = 30_000, retries = 2 } = options;

  /** Rejects with the network's own error only if the connection was lost. */
  async function exchange(init: object, signal: AbortSignal | undefined) {
    const control = new AbortController();
    const abort = () => control.abort();
    const timer = setTimeout(abort, timeoutMillis);
    signal?.addEventListener('abort', abort);
    try {
      if (signal?.aborted) throw signal.reason;
      const response = await fetch(url, { ...init, signal: control.signal });
      return { ok: response.ok, status: response.status, body: jsonOf(await response.text()) };
    } catch (cause) {
      if (signal?.aborted)
        throw new TallygridError('ABORTED', 'The request was aborted.', { cause });
      throw control.signal.aborted
        ? failure(`The server did not answer within ${timeoutMillis} ms.`)
        : cause;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  async function ask<Schema extends z.ZodMiniType>(
    schema: Schema,
    query: Query | undefined,
    { signal }: Asking = {},
  ): Promise<z.output<Schema>> {
    for (let tries = 0; ; tries++) {
      if (tries > 0)
        await new Promise<void>((resume) =>
          setTimeout(resume, FIRST_PAUSE_MILLIS * 2 ** (tries - 1)),
        );
      const own = typeof options.headers === 'function' ? await options.headers() : options.headers;
      const headers = {
        accept: 'application/json',
        ...(query && { 'content-type': 'application/json' }),
        ...own,
      };
      const init = {
        method: query ? 'POST' : 'GET',
        body: query && JSON.stringify(query),
        headers,
        credentials,
      };
      const reply = await exchange(init, signal).catch((cause: unknown) => {
        if (cause instanceof TallygridError) throw cause;
        if (tries >= retries)
          throw failure(`The server could not be reached: ${messageOf(cause)}`, cause);
      });
      if (!reply || (PASSING_STATUSES.includes(reply.status) && tries < retries)) continue;
      const { message } = (reply.body ?? {}) as { message?: unknown };
      if (!reply.ok)
        throw failure(
          `The server answered ${reply.status}${typeof message === 'string' ? `: ${message}` : '.'}`,
        );
      const result = check(schema, reply.body, ['reply']);
      if (result.problems)
        throw failure(`The server's reply is not from a query handler. ${result.problems[0]}`);
      return result.data;
    }
  }

  const source: RecordSource = {
    describe: (asking) => ask(dictionarySchema, undefined, asking),
    async query(query, asking = {}) {
      const result = (await ask(
        resultSchema,
        { ...query, window: query.window ?? { start: 0, end: 0 } },
        asking,
      )) as QueryResult;
      if (query.window) return result;
      const records: DataRecord[] = [];
      for await (const batch of batchesOf(source, query, asking, result.matchCount))
        records.push(...batch.records);
      return { ...result, records };
    },
  };
  return source as RecordSource<Row>;
}
