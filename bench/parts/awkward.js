import { COUNT, inProcess, medians, printTable, repeat } from '../measure.js';
import { makeAccounts, VARIANTS } from '../records.js';
import { STEPS } from '../steps.js';
import { measureSteps } from './peers.js';

const WIDE = '200 columns, a tenth of the records';

function makeWide(count) {
  const extraOf = ({ id, category }, i) => `,"f${i}":${i % 2 ? (id * i) % 9973 : `"${category}"`}`;
  const extrasOf = (record) => Array.from({ length: 193 }, (_, i) => extraOf(record, i)).join('');
  return makeAccounts(count).map((record) =>
    JSON.parse(`${JSON.stringify(record).slice(0, -1)}${extrasOf(record)}}`),
  );
}

export const measure = (variant) =>
  measureSteps('tallygrid', variant === WIDE ? makeWide(COUNT / 10) : makeAccounts(COUNT, variant));

export function report() {
  const rows = [...Object.keys(VARIANTS), WIDE].map((variant) => [
    variant,
    ...medians(repeat(() => inProcess(import.meta.url, variant).figures)),
  ]);
  printTable('Awkward records, in milliseconds', ['', ...Object.keys(STEPS), 'extra MB'], rows);
}
