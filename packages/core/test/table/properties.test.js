import { createTable } from '@tallygrid/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange, extreme, sum } from './naive-engine.js';
import { keysOf, rowsOf } from './tables.js';

const RUNS = { seed: 20261221, numRuns: 200 };
const FIELDS = ['mixed', 'label', 'amount'];

const blank = fc.constantFrom(null, undefined, '', '  ');
const cents = fc.integer({ min: -99999, max: 99999 }).map((units) => units / 100);
const huge = fc
  .tuple(fc.bigInt({ min: -(10n ** 22n), max: 10n ** 22n }), fc.nat(999))
  .map(([whole, part]) => `${whole}.${part}`);
const amount = fc.oneof(
  blank,
  cents,
  cents.map((it) => it.toFixed(3)),
  fc.integer({ min: -3, max: 3 }),
);
const label = fc.constantFrom(
  'abel',
  'Abel',
  'Ödman',
  'Oakes',
  'inv9',
  'inv10',
  'null',
  null,
  'a 1',
);
const mixed = fc.oneof(amount, label, huge, fc.bigInt({ min: -9n, max: 9n }), fc.boolean());
const records = fc
  .oneof(
    ...[amount, fc.oneof(amount, huge)].map((amount) =>
      fc.array(fc.record({ mixed, label, amount }), { maxLength: 40, size: 'max' }),
    ),
  )
  .map((list) => list.map((record, id) => ({ id, ...record })));
const field = fc.constantFrom(...FIELDS);
const search = fc.constantFrom('', '', 'a', 'OD', '1', '-', '.5', 'null');
const sortSpec = fc.uniqueArray(
  fc.record({ fieldName: field, direction: fc.constantFrom('asc', 'desc') }),
  { selector: (key) => key.fieldName },
);
const grouping = fc.uniqueArray(fc.constantFrom('mixed', 'label'));

const tableSpec = {
  primaryKeyFieldName: 'id',
  expandableRecordContent: 'label',
  columnSpecs: [
    { fieldName: 'mixed', columnValueSummarization: ['sum', 'min', 'max'] },
    { fieldName: 'label' },
    { fieldName: 'amount', columnValueSummarization: ['sum', 'min', 'max'] },
  ],
};

test('the engine agrees with a naive one on order, matches and figures', () => {
  fc.assert(
    fc.property(records, search, sortSpec, (dataRecords, text, sortSpec) => {
      const table = createTable({
        tableSpec,
        dataRecords,
        globalRecordFilterValue: text,
        sortSpec,
      });
      const expected = arrange(dataRecords, FIELDS, text, sortSpec);
      expect(keysOf(table)).toEqual(expected.map((record) => record.id));
      for (const column of [0, 2]) {
        const values = arrange(dataRecords, FIELDS, text, []).map(
          (record) => record[FIELDS[column]],
        );
        const figures = table.getView().summaryRows.map((row) => row[column].text);
        expect(figures).toEqual([sum(values), extreme(values, 'asc'), extreme(values, 'desc')]);
      }
    }),
    RUNS,
  );
});

test('each subtotal adds up the rows under it, and each level adds up to the total', () => {
  fc.assert(
    fc.property(
      records,
      search,
      sortSpec,
      grouping,
      (dataRecords, text, sortSpec, groupByFieldNames) => {
        const options = { globalRecordFilterValue: text, sortSpec, groupByFieldNames };
        const { rows, summaryRows } = createTable({ tableSpec, dataRecords, ...options }).getView();
        rows.forEach((row, i) => {
          if (row.kind !== 'group') return;
          const end = rows.findIndex((next, j) => j > i && next.depth <= row.depth);
          const members = rows.slice(i, end < 0 ? undefined : end).filter((it) => it.record);
          expect([row.count, row.cells[2].text]).toEqual([
            members.length,
            sum(members.map((it) => it.record.amount)),
          ]);
        });
        groupByFieldNames.forEach((_, depth) => {
          const subtotals = rows
            .filter((row) => row.depth === depth)
            .map((row) => row.cells[2].text);
          expect(sum(subtotals)).toBe(summaryRows[0][2].text);
        });
      },
    ),
    RUNS,
  );
});

const call = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);
const onRow = (name) =>
  call(
    name,
    fc.nat(50).map((pick) => ({ pick })),
  );
const action = fc.oneof(
  call('toggleSort', field, fc.record({ append: fc.boolean(), reverse: fc.boolean() })),
  call('setSearch', search),
  call(
    'setFilterCriteria',
    fc.constantFrom([], [{ fieldName: 'amount', operator: 'GT', values: [0] }]),
  ),
  call('setGrouping', grouping),
  call('setAllGroupsExpanded', fc.boolean()),
  call('goToPage', fc.integer({ min: -1, max: 9 })),
  call('setPageSize', fc.constantFrom(undefined, 1, 3, 7)),
  call('moveColumn', field, fc.nat(3)),
  call('pinColumn', field, fc.constantFrom('start', 'end', undefined)),
  call('toggleColumnVisibility', field),
  call('selectAll'),
  call('update', fc.record({ dataRecords: records })),
  ...['toggleSelected', 'selectRange', 'toggleExpanded', 'toggleGroup'].map(onRow),
);

function expectConsistent(table) {
  const view = table.getView();
  const selected = table.getSelectedKeys();
  expect(view.page.index).toBeLessThan(view.page.count);
  expect(view.rows.length > 0).toBe(view.matchCount > 0);
  expect(new Set(view.rows.map((row) => row.key)).size).toBe(view.rowCount);
  expect(view.selectedCount).toBe(selected.length);
  expect(rowsOf(table, 'record').length).toBeLessThanOrEqual(view.maxRecordsPerPage ?? Infinity);
  view.rows.forEach((row, i) => {
    if (row.cells)
      expect(row.cells.map((it) => it.fieldName)).toEqual(view.columns.map((it) => it.fieldName));
    if (row.kind !== 'record') return;
    expect(row.selected).toBe(selected.includes(row.key));
    expect(view.rows[i + 1]?.recordKey === row.key).toBe(row.expander.expanded);
  });
  table.update({ viewport: { start: 2, end: 5 } });
  expect(table.getView().rows).toEqual(view.rows.slice(2, 5));
  table.update({ viewport: undefined });
}

/** How many records all the pages show, or hide in closed groups. */
function countOnAllPages(table) {
  let count = 0;
  for (let index = 0; index < table.getView().page.count; index++) {
    table.goToPage(index);
    for (const row of table.getView().rows)
      count += row.expanded === false ? row.count : Number(row.kind === 'record');
  }
  return count;
}

test('any sequence of actions leaves a consistent view', () => {
  fc.assert(
    fc.property(
      records,
      fc.array(action, { maxLength: 15, size: 'max' }),
      (dataRecords, actions) => {
        const table = createTable({
          tableSpec,
          dataRecords,
          recordSelectionMode: 'multi',
          onWarning: expect.unreachable,
        });
        for (const [name, ...parts] of actions) {
          const { rows } = table.getView();
          table[name](
            ...parts.map((part) =>
              part?.pick === undefined ? part : (rows[part.pick % rows.length]?.key ?? 0),
            ),
          );
          expectConsistent(table);
        }
        expect(countOnAllPages(table)).toBe(table.getView().matchCount);
      },
    ),
    { ...RUNS, numRuns: 100 },
  );
});
