import { FIELDS } from './records.js';

export const PAGE_SIZE = 50;

const BY_AMOUNT = [{ fieldName: 'balance', direction: 'desc' }];
const BY_NAME = [{ fieldName: 'name', direction: 'asc' }, ...BY_AMOUNT];

/**
 * What a user does, in order, as an engine's method and its argument. The second search does not
 * extend the first, and neither text occurs with accents, so every engine finds the same records.
 */
export const STEPS = {
  load: ['load'],
  'sort amount': ['sort', BY_AMOUNT],
  'sort name, amount': ['sort', BY_NAME],
  'first search': ['search', 'mills'],
  'next search': ['search', 'hol'],
  'group and sum': ['group', 'currency'],
};

const centsOf = (records) =>
  records.reduce((sum, { balance }) => sum + Math.round(balance * 100), 0);

/** Each step's answer from plain loops. Tallygrid orders names by collation, and the peers by code unit. */
export function expectedAnswers(records, collates) {
  const compareNames = collates
    ? new Intl.Collator('en', { numeric: true }).compare
    : (a, b) => (a < b ? -1 : Number(a > b));
  const byName = records.toSorted((a, b) => compareNames(a.name, b.name) || b.balance - a.balance);
  const answerOf = (rows) => ({
    count: rows.length,
    ids: rows.slice(0, PAGE_SIZE).map(({ id }) => id),
    total: centsOf(rows) / 100,
  });
  const found = (text) =>
    byName.filter((record) =>
      FIELDS.some((name) => String(record[name]).toLowerCase().includes(text)),
    );
  const currencies = [...new Set(records.map(({ currency }) => currency))].sort();
  return [
    answerOf(records),
    answerOf(records.toSorted((a, b) => b.balance - a.balance)),
    answerOf(byName),
    answerOf(found(STEPS['first search'][1])),
    answerOf(found(STEPS['next search'][1])),
    {
      sums: currencies.map(
        (code) => centsOf(records.filter(({ currency }) => currency === code)) / 100,
      ),
    },
  ];
}

/** Throws unless the answers agree. Float sums may be off by `tolerance`. */
export function checkAnswers(engine, answers, expected, tolerance) {
  answers.forEach((answer, i) => {
    const wanted = expected[i];
    const isNear = (a, b) => Math.abs(a - b) <= tolerance;
    const agrees = wanted.sums
      ? wanted.sums.every((sum, at) => isNear(Number(answer.sums[at]), sum))
      : answer.count === wanted.count &&
        answer.ids.length > 0 &&
        answer.ids.every((id, at) => id === wanted.ids[at]) &&
        (answer.total === undefined || isNear(Number(answer.total), wanted.total));
    if (!agrees)
      throw new Error(
        `${engine}, ${Object.keys(STEPS)[i]}: got ${JSON.stringify(answer)}, not ${JSON.stringify(wanted)}`,
      );
  });
}
