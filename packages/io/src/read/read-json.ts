import { describeValue, messageOf, textOf } from '@tallygrid/core/internal';
import { parse } from 'lossless-json';
import { plainOfExponent } from '../forms/amounts.ts';
import { gridToRecords } from './grid-to-records.ts';
import { counted, LIMITS } from './limits.ts';
import { lineAt, type RawRecords, type Reading } from './reading.ts';

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const [QUOTE, BACKSLASH] = ['"', '\\'].map((mark) => mark.charCodeAt(0));

/** Where each object or array starts, by depth. It refuses deep nesting before the parser's stack does. */
function startsByDepth(text: string, reading: Reading): [number[], number[], number[]] {
  const starts: [number[], number[], number[]] = [[], [], []];
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE)
      while (++i < text.length && text.charCodeAt(i) !== QUOTE)
        i += Number(text.charCodeAt(i) === BACKSLASH);
    else if (text[i] === '}' || text[i] === ']') depth--;
    else if (text[i] === '{' || text[i] === '[') {
      starts[depth++]?.push(i);
      if (depth > LIMITS.nesting)
        throw reading.error(lineAt(text, i), `it is nested more than ${LIMITS.nesting} deep.`);
    }
  }
  return starts;
}

/** Numbers come as their own text, so that none loses a digit. */
function parseAt(text: string, start: number, end: number | undefined, reading: Reading): unknown {
  try {
    return parse(text.slice(start, end), null, (number) =>
      reading.stored(plainOfExponent(number) ?? number),
    );
  } catch (cause) {
    const [, what = messageOf(cause), position = 0] =
      /^([^]*) at position (\d+)$/.exec(messageOf(cause)) ?? [];
    throw reading.error(
      lineAt(text, start + Number(position)),
      `this is not valid JSON: ${what}.`,
      { cause },
    );
  }
}

/** The records in an object: its one list of them, its members by id, or itself. */
function itemsOfObject(object: JsonObject, reading: Reading): { items: unknown[]; depth: number } {
  const members = Object.entries(object);
  const lists = members.filter(([, value]) => Array.isArray(value) && value.every(isObject));
  const filled = lists.filter(([, value]) => (value as unknown[]).length > 0);
  if (filled.length > 1) {
    throw reading.error(
      undefined,
      `it has several lists of records: ${filled.map(([name]) => name).join(', ')}. Save one of them alone.`,
    );
  }
  const [name, list] = filled[0] ?? (lists.length === members.length ? lists[0] : undefined) ?? [];
  if (list) {
    if (members.length > 1)
      reading.warn(
        undefined,
        `the records are taken from "${name}", and the members beside it are ignored.`,
      );
    return { items: list as unknown[], depth: members.length > 1 ? -1 : 2 };
  }
  if (!members.every(([, value]) => isObject(value))) return { items: [object], depth: 0 };
  return {
    items: members.map(([id, record]) => ({ '@ID': id, ...(record as object) })),
    depth: -1,
  };
}

export function readJson(text: string, reading: Reading): RawRecords {
  const starts = startsByDepth(text, reading);
  const [tops] = starts;
  // In JSON Lines each record starts at the top.
  const values =
    tops.length > 1
      ? tops.map((start, i) => parseAt(text, i && start, tops[i + 1], reading))
      : [parseAt(text, 0, undefined, reading)];
  const [only] = values;
  const isLines =
    values.length > 1 ||
    (isObject(only) && /\.(?:jsonl|ndjson)$/i.test(reading.options.fileName ?? ''));
  const { items, depth } = isLines
    ? { items: values, depth: 0 }
    : isObject(only)
      ? itemsOfObject(only, reading)
      : { items: Array.isArray(only) ? (only as unknown[]) : [only], depth: 1 };
  const lineOf = (index: number) =>
    starts[depth]?.length === items.length ? lineAt(text, starts[depth][index]!) : undefined;

  if (items.length > 0 && items.every((item) => Array.isArray(item) && !item.some(isObject))) {
    const rows = (items as unknown[][]).map((cells) => cells.map((cell) => textOf(cell).trim()));
    return gridToRecords({ rows, lineOf, isStrict: true }, reading);
  }
  const bad = items.findIndex((item) => !isObject(item));
  if (bad >= 0)
    throw reading.error(
      lineOf(bad),
      `item ${counted(bad + 1)} should be a record, but it is ${describeValue(items[bad])}.`,
    );
  return { records: items as JsonObject[], lineOf };
}
