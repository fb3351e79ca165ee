import { COUNT, inProcess, medians, printTable, repeat } from '../measure.js';
import { makeAccounts, VARIANTS } from '../records.js';
import { STEPS } from '../steps.js';
import { measureSteps } from './peers.js';

const WIDE = '200 columns, a tenth of the records';
const DIGITS = 'searches for digits';
const DIGIT_STEPS = {
  ...STEPS,
  'first search': ['search', '4567'],
  'next search': ['search', '89.5'],
};

function makeWide(count) {
  const extraOf = ({ id, category }, i) => `,"f${i}":${i % 2 ? (id * i) % 9973 : `"${category}"`}`;
  const extrasOf = (record) => Array.from({ length: 193 }, (_, i) => extraOf(record, i)).join('');
  return makeAccounts(count).map((record) =>
    JSON.parse(`${JSON.stringify(record).slice(0, -1)}${extrasOf(record)}}`),
  );
}

export function measure(variant) {
  if (variant === WIDE) return measureSteps('tallygrid', makeWide(COUNT / 10));
  if (variant === DIGITS) return measureSteps('tallygrid', makeAccounts(COUNT), DIGIT_STEPS);
  return measureSteps('tallygrid', makeAccounts(COUNT, variant));
}

export function report() {
  const rows = [...Object.keys(VARIANTS), DIGITS, WIDE].map((variant) => [
    variant,
    ...medians(repeat(() => inProcess(import.meta.url, variant).figures)),
  ]);
  printTable('Awkward records, in milliseconds', ['', ...Object.keys(STEPS), 'extra MB'], rows);
}
