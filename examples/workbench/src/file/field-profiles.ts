import type { ColumnSpec } from '@tallygrid/core';
import type { RecordSet } from '@tallygrid/io';

/** What all the values of one field have in common. */
export interface FieldProfile {
  readonly name: string;
  readonly kind: 'text' | 'code' | 'number' | 'date';
  readonly decimals: number;
  /** It stops counting above MOST_GROUPS. */
  readonly distinctCount: number;
}

const MOST_GROUPS = 60;
const CODE_WORD = /\b(?:id|key|no|nr|number|code|date|year|zip|phone|account|ref|symbol|to)$/;
const AMOUNT_WORD =
  /\b(?:amount|balance|cost|total|value|fee|debit|credit|sales|revenue|payments?|qty|quantity)\b/;
const RATIO_WORD = /\b(?:rate|price|ratio|percent|average|mean|lat|lon|latitude|longitude)\b/;

const wordsOf = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])|[_.]/g, ' ').toLowerCase();

function profileOf(name: string, { records, ambiguities = {} }: RecordSet): FieldProfile {
  const distinct = new Set<string>();
  let [areNumbers, areDates, areCodes, decimals] = [true, true, CODE_WORD.test(wordsOf(name)), 0];
  for (const record of records) {
    const text = String(record[name] ?? '');
    if (text === '') continue;
    if (distinct.size <= MOST_GROUPS) distinct.add(text);
    areNumbers &&= /^-?\d+(?:\.\d+)?$/.test(text);
    areDates &&= /^\d{4}-\d\d-\d\d$/.test(text);
    if (!areNumbers) continue;
    areCodes ||= /^(?:0\d+|\d{16,})$/.test(text);
    if (text.includes('.')) decimals = Math.max(decimals, text.length - text.indexOf('.') - 1);
  }
  const isPlain =
    distinct.size === 0 || Object.hasOwn(ambiguities, name) || !(areNumbers || areDates);
  const kind = isPlain
    ? 'text'
    : areDates
      ? 'date'
      : areCodes && decimals === 0
        ? 'code'
        : 'number';
  return { name, kind, decimals: Math.min(decimals, 20), distinctCount: distinct.size };
}

export function profilesOf(data: RecordSet): FieldProfile[] {
  const names = new Set(data.fieldNames);
  if (!data.fieldNames)
    for (const record of data.records) for (const name in record) names.add(name);
  return [...names].map((name) => profileOf(name, data));
}

/** Whether a field looks like something that people add up. */
export function isAmount({ name, kind, decimals }: FieldProfile): boolean {
  return (
    kind === 'number' &&
    !RATIO_WORD.test(wordsOf(name)) &&
    (decimals === 2 || AMOUNT_WORD.test(wordsOf(name)))
  );
}

/** The first field whose values make a readable number of groups. */
export function groupFieldOf(
  profiles: readonly FieldProfile[],
  recordCount: number,
): FieldProfile | undefined {
  const most = Math.min(MOST_GROUPS, recordCount / 2);
  return profiles.find(
    ({ kind, distinctCount }) => kind === 'text' && distinctCount > 1 && distinctCount <= most,
  );
}

/** The field that says which currency a record's amounts are in, so that no total mixes them. */
export function currencyFieldOf(
  profiles: readonly FieldProfile[],
  { records }: RecordSet,
): string | undefined {
  return profiles.find(
    ({ name }) =>
      /\b(?:currency|ccy)\b/.test(wordsOf(name)) &&
      records.every((record) => /^(?:[A-Z]{3})?$/i.test(String(record[name] ?? ''))),
  )?.name;
}

export function columnOf(
  profile: FieldProfile,
  hasTotal: boolean,
  currencyFieldName: string | undefined,
): ColumnSpec {
  const { name: fieldName, kind, decimals } = profile;
  if (kind === 'date') return { fieldName, format: { type: 'date' } };
  if (kind !== 'number') return { fieldName, valueType: 'text' };
  const isMoney =
    currencyFieldName && isAmount(profile) && !/\b(?:qty|quantity)\b/.test(wordsOf(fieldName));
  return {
    fieldName,
    format: isMoney
      ? { type: 'currency', currencyFieldName, currencyDisplay: 'code', decimals }
      : { type: 'number', decimals },
    ...(hasTotal && { columnValueSummarization: 'sum' }),
  };
}
