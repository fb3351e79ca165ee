import { desc, from, op } from 'arquero';
import { FIELDS } from '../records.js';
import { PAGE_SIZE } from '../steps.js';

// As text, Arquero compiles it to a loop over its columns, which is quicker than an escaped function.
const SEARCH = `(d, $) => ${FIELDS.map((name) => `op.includes(op.lower(d.${name}), $.text)`).join(' || ')}`;

export function open(records) {
  let all;
  let sorted;
  let total;
  const totalOf = (table) => table.rollup({ sum: op.sum('balance') }).get('sum', 0);
  const page = (table) => ({
    count: table.numRows(),
    ids: table.objects({ limit: PAGE_SIZE }).map(({ id }) => id),
    total,
  });
  return {
    load() {
      total = totalOf((all = from(records)));
      return page(all);
    },
    sort: (keys) =>
      page(
        (sorted = all.orderby(
          keys.map(({ fieldName, direction }) =>
            direction === 'desc' ? desc(fieldName) : fieldName,
          ),
        )),
      ),
    search(text) {
      const found = sorted.params({ text }).filter(SEARCH);
      total = totalOf(found);
      return page(found);
    },
    reset() {},
    group: (fieldName) => ({
      sums: [
        ...all
          .groupby(fieldName)
          .rollup({ sum: op.sum('balance') })
          .orderby(fieldName)
          .values('sum'),
      ],
    }),
  };
}
