import { looseName } from '@tallygrid/core/internal';
import { counted, LIMITS } from '../read/limits.ts';
import { optionName, shortened, type RawRecords, type Reading } from '../read/reading.ts';
import { AMOUNTS, DOUBTFUL_POINT } from './amounts.ts';
import { DATES } from './dates.ts';
import type { Form, Readings } from './form.ts';

/** What stands in for a missing figure. It stays as it is, and says nothing of its column's form. */
const PLACEHOLDER = /^(?:[-–—?.*]+|n\/?a|null|nan|none|nil|#[a-z/0]+[!?]?)$/i;
const SETTLED = /^(?:[+-]?\d+(?:\.\d+)?|\d{4}-\d\d-\d\d)$/;
const RUINED_ID = /^\d(?:[.,]\d+)?E\+\d\d$/;

/** A column's values as one form reads them. */
interface Verdict {
  readonly name: string;
  readonly form: Form;
  /** Of the values that may need rewriting. */
  readonly readings: ReadonlyMap<string, Readings>;
  /** The conventions that suit every value. */
  readonly conventions: readonly string[];
  readonly stranger: string | undefined;
}

function namesOf({ records, fieldNames }: RawRecords, reading: Reading): string[] {
  const names = new Set(fieldNames);
  for (const record of fieldNames ? [] : records) {
    for (const name in record) names.add(name);
    if (names.size > LIMITS.columns)
      throw reading.error(undefined, `it has more than ${counted(LIMITS.columns)} fields.`);
  }
  const exempt = new Set(reading.options.textFieldNames?.map(looseName));
  return [...names].filter((name) => !exempt.has(looseName(name)));
}

/** A field's values that are text and are filled, multi-values included. */
function textsOf({ records }: RawRecords, name: string): string[] {
  const texts: string[] = [];
  for (const record of records) {
    const value = record[name];
    if (Array.isArray(value))
      texts.push(...value.flat().filter((part) => typeof part === 'string' && part !== ''));
    else if (typeof value === 'string' && value !== '') texts.push(value);
  }
  return texts;
}

/** Reads a column as a form, if most of its values are of that form. */
function judge(
  name: string,
  texts: readonly string[],
  form: Form,
  reading: Reading,
): Verdict | undefined {
  const readings = new Map<string, Readings>();
  let conventions: string[] | undefined;
  let [hits, misses, stranger] = [0, 0, undefined as string | undefined];
  for (const text of texts) {
    const isStored = form === AMOUNTS && reading.storedNumbers.has(text);
    const own =
      readings.get(text) ??
      (isStored ? text : /\p{Nd}/u.test(text) ? form.read(text.trim()) : undefined);
    if (own === undefined) {
      if (PLACEHOLDER.test(text) || text.trim() === '') continue;
      stranger ??= text;
      if (++misses * 2 >= texts.length) return undefined;
      continue;
    }
    hits++;
    if (own !== text) readings.set(text, own);
    if (typeof own === 'string') continue;
    conventions ??= Object.keys(own);
    if (!conventions.every((convention) => convention in own))
      conventions = conventions.filter((convention) => convention in own);
  }
  const suits = hits > misses && readings.size > 0 && (form.suits?.([...readings.keys()]) ?? true);
  return suits ? { name, form, readings, conventions: conventions ?? [], stranger } : undefined;
}

/** The convention that a column's values leave open, as the options or the rest of the file settle it. */
function conventionOf(
  { form, conventions, readings }: Verdict,
  marks: ReadonlySet<string>,
  reading: Reading,
): string | undefined {
  if (conventions.length === 1) return conventions[0];
  const given = reading.options[form.option];
  if (given && (conventions.length === 0 || conventions.includes(given))) return given;
  const open = [...readings].filter(([, own]) => typeof own !== 'string').map(([text]) => text);
  if (conventions.length === 0) return undefined;
  // Where points part a date, the day is first.
  if (form === DATES) return open.every((text) => /^\d+\./.test(text)) ? 'dmy' : undefined;
  // 1.234 is the plain form, unless something in the file speaks for decimal commas.
  const suggestsCommas = marks.has(',') || (reading.hasSemicolons && !marks.has('.'));
  return open.every((text) => DOUBTFUL_POINT.test(text)) && !suggestsCommas ? '.' : undefined;
}

/** A value under a convention, or else its only reading. Undefined if it has several. */
function plainOf(own: Readings, convention: string): string | undefined {
  if (typeof own === 'string') return own;
  return (
    own[convention] ?? (new Set(Object.values(own)).size === 1 ? Object.values(own)[0] : undefined)
  );
}

/** Rewrites a column. If a value could still be read in two ways, it changes nothing and says why. */
function settle(
  verdict: Verdict,
  marks: ReadonlySet<string>,
  raw: RawRecords,
  reading: Reading,
): string | undefined {
  const { name, form, readings, conventions, stranger } = verdict;
  const lineOf = (text: string) =>
    raw.lineOf(raw.records.findIndex((record) => [record[name]].flat(2).includes(text)));
  const convention = conventionOf(verdict, marks, reading) ?? '';
  let changed: [text: string, plain: string] | undefined;
  for (const [text, own] of readings) {
    const plain = plainOf(own, convention);
    if (plain === undefined) {
      const settings = Object.keys(own)
        .map((key) => `"${key}"`)
        .join(' or ');
      const cause = `${shortened(text)} in "${name}" is ambiguous: it could be ${[...new Set(Object.values(own))].join(' or ')}.`;
      return reading.word(lineOf(text), `${cause} Set ${optionName(form.option)} to ${settings}.`);
    }
    if (plain !== text && (!changed || typeof own !== 'string')) changed = [text, plain];
  }
  if (!changed) return undefined;

  if (conventions.length === 0 && typeof readings.get(changed[0]) !== 'string') {
    reading.warn(
      lineOf(changed[0]),
      `"${name}" is not written in one way throughout, so ${shortened(changed[0])} is read as ${changed[1]}.`,
    );
  }
  if (stranger !== undefined)
    reading.warn(
      lineOf(stranger),
      `${shortened(stranger)} in "${name}" is not ${form.noun}, so it stays as it is.`,
    );
  const rewrite = (value: unknown): unknown => {
    const own = readings.get(value as string);
    return own ? plainOf(own, convention) : Array.isArray(value) ? value.map(rewrite) : value;
  };
  for (const record of raw.records)
    if (Object.hasOwn(record, name)) record[name] = rewrite(record[name]);
  return undefined;
}

/** Puts amounts and dates in their plain forms, each column by all of its values. Gives the ambiguous ones. */
export function settleForms(raw: RawRecords, reading: Reading): Map<string, string> {
  const marks = new Set<string>();
  const verdicts = namesOf(raw, reading).flatMap((name) => {
    const texts = textsOf(raw, name);
    if (texts.every((text) => SETTLED.test(text))) {
      const isPointed = texts.some((text) => text.includes('.') && !DOUBTFUL_POINT.test(text));
      if (isPointed) marks.add('.');
      if (isPointed || !texts.some((text) => DOUBTFUL_POINT.test(text))) return [];
    }
    const ruined = texts.find((text) => RUINED_ID.test(text) && !AMOUNTS.read(text));
    if (ruined) {
      const line = raw.lineOf(raw.records.findIndex((record) => record[name] === ruined));
      reading.warn(
        line,
        `${ruined} in "${name}" looks like a number that a spreadsheet has rounded, so it stays as text.`,
      );
    }
    const verdict = judge(name, texts, AMOUNTS, reading) ?? judge(name, texts, DATES, reading);
    if (verdict?.form === AMOUNTS && verdict.conventions.length === 1)
      marks.add(verdict.conventions[0]!);
    return verdict ?? [];
  });
  return new Map(
    verdicts.flatMap((verdict) => {
      const ambiguity = settle(verdict, marks, raw, reading);
      return ambiguity === undefined ? [] : [[verdict.name, ambiguity] as const];
    }),
  );
}
