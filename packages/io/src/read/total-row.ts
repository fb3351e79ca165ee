import { Decimal } from '@tallygrid/core/internal';
import type { RawRecords, Reading } from './reading.ts';

const TOTAL_LABEL = /^(?:(?:grand |sub-?)?totals?|summe?|gesamt)\s*:?$/i;

function isSumOfOthers(records: RawRecords['records'], name: string): boolean {
  const amounts = records.map((record) => Decimal.from(record[name]) ?? Decimal.ZERO);
  const last = amounts.pop()!;
  return amounts.reduce((sum, amount) => sum.plus(amount), Decimal.ZERO).compare(last) === 0;
}

/** Read as a record, a closing total would double every sum. It is dropped only if its figures prove it one. */
export function dropTotalRow({ records, lineOf }: RawRecords, reading: Reading): void {
  const cells = Object.entries(records.at(-1) ?? {}).filter(([, value]) => value !== '');
  if (
    records.length < 2 ||
    !cells.some(([, value]) => typeof value === 'string' && TOTAL_LABEL.test(value))
  )
    return;
  const line = lineOf(records.length - 1);
  const figures = cells.filter(([, value]) => Decimal.from(value));
  if (
    figures.length === cells.length - 1 &&
    figures.length > 0 &&
    figures.every(([name]) => isSumOfOthers(records, name))
  ) {
    records.pop();
    reading.warn(line, 'this row is the total of those above it, so it is skipped.');
  } else
    reading.warn(
      line,
      'this row looks like a total, but it is read as a record. If it is one, remove it.',
    );
}
