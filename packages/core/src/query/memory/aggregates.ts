import { Decimal } from '../../values/decimal.ts';
import type { ValueType } from '../../values/ordering.ts';
import type { Aggregate } from '../query.ts';
import type { Column } from './column.ts';

interface Subject {
  column: Column;
  valueType: ValueType | undefined;
  locale: string | undefined;
}

/** Works one figure out over some rows, leaving blanks out. */
type Aggregator = (subject: Subject, rows: Uint32Array) => unknown;

const NOT_A_NUMBER = 'NaN';

/** The value that sorts first, with `sign` 1, or last, with -1. Of equal ones, the source's first. */
function extreme(sign: 1 | -1): Aggregator {
  return ({ column, valueType, locale }, rows) => {
    const keys = column.orderKeys(valueType, locale);
    let best = -1;
    let bestKey = Infinity;
    for (const row of rows) {
      const key = keys[row]! * sign;
      if (key < bestKey || (key === bestKey && row < best)) [best, bestKey] = [row, key];
    }
    return best < 0 ? undefined : column.valueAt(best);
  };
}

const median: Aggregator = ({ column, valueType, locale }, rows) => {
  const keys = column.orderKeys(valueType, locale);
  const filled = rows.filter((row) => !Number.isNaN(keys[row]));
  if (filled.length === 0) return undefined;
  const sortedKeys = Float64Array.from(filled, (row) => keys[row]!).sort();

  /** The value at a position of the sorted values, where ties keep the source's order. */
  function valueAt(position: number): unknown {
    const key = sortedKeys[position]!;
    const ties = filled.filter((row) => keys[row] === key).sort();
    return column.valueAt(ties[position - sortedKeys.indexOf(key)]!);
  }

  const lower = valueAt((filled.length - 1) >> 1);
  if (filled.length % 2 === 1 || (valueType && valueType !== 'number')) return lower;
  const [low, high] = [Decimal.from(lower), Decimal.from(valueAt(filled.length / 2))];
  return low && high ? low.plus(high).dividedBy(new Decimal(2n, 0))?.toString() : lower;
};

export const AGGREGATORS: Record<Aggregate, Aggregator> = {
  sum: ({ column }, rows) => column.total(rows)?.sum.toString() ?? NOT_A_NUMBER,
  mean: ({ column }, rows) => {
    const total = column.total(rows);
    if (!total) return NOT_A_NUMBER;
    return total.sum.dividedBy(new Decimal(BigInt(total.count), 0))?.toString();
  },
  median,
  min: extreme(1),
  max: extreme(-1),
  'unique-count': ({ column, valueType }, rows) => {
    const { codes, ranks, blankRank } = column.identities(valueType);
    const seen = new Set<number>();
    for (let i = 0; i < rows.length; i++) seen.add(ranks[codes[rows[i]!]!]!);
    seen.delete(blankRank);
    return String(seen.size);
  },
};
