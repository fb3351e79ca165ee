import { createRecordFile, createTable } from '@tallygrid/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const tableSpec = {
  primaryKeyFieldName: 'id',
  expandableRecordContent: 'kind',
  columnSpecs: [
    { fieldName: 'kind', columnValueSummarization: 'unique-count' },
    { fieldName: 'sum', columnValueSummarization: ['sum', 'max'] },
  ],
};

function liveTable(records, options) {
  const file = createRecordFile({ fieldNames: ['id', 'kind', 'sum'], records });
  return {
    file,
    table: createTable({ tableSpec, recordSource: file, recordSelectionMode: 'multi', ...options }),
  };
}

const fees = ['a', 'b', 'c'].map((id, i) => ({ id, kind: 'fee', sum: `0.${i + 1}` }));
const keysOf = (table) => table.getView().rows.map((row) => row.recordKey ?? row.key);

test('a write updates the rows and totals, and keeps the selection, open rows and other rows', () => {
  const { file, table } = liveTable(fees, {
    sortSpec: [{ fieldName: 'sum', direction: 'asc' }],
    selectedRecordKeys: ['a'],
  });
  table.toggleExpanded('a');
  const untouched = table.getView().rows.at(-1);
  file.writeField('a', 'sum', '5');
  expect(keysOf(table)).toEqual(['b', 'c', 'a', 'a']);
  expect([table.getView().summaryRows[0][1].text, table.getSelectedKeys()]).toEqual(['5.5', ['a']]);
  expect(table.getView().rows[1]).toBe(untouched);
});

test('subscribers hear once of writes in a row, even if the view was read in between, and not after leaving', async () => {
  const { file, table } = liveTable(fees);
  const listener = vi.fn();
  const stop = table.subscribe(listener);
  for (let i = 0; i < 100; i++) file.write({ id: i, sum: 1 });
  expect(table.getView().matchCount).toBe(103);
  await Promise.resolve();
  stop();
  file.clear();
  await Promise.resolve();
  expect(listener).toHaveBeenCalledTimes(1);
});

test('after select-all, a write neither adds a record to the selection nor takes one out', () => {
  const { file, table } = liveTable(fees, {
    filterCriteria: [{ fieldName: 'sum', operator: 'GT', values: ['0.1'] }],
  });
  table.selectAll();
  file.write({ id: 'd', sum: 9 });
  file.writeField('a', 'sum', 9);
  expect(table.getSelectedKeys()).toEqual(['b', 'c']);
  file.writeField('b', 'sum', 0);
  expect(table.getSelectedKeys()).toEqual(['b', 'c']);
});

test("deleting the last page's only record shows the page before, and other records can replace the file", () => {
  const { file, table } = liveTable(fees, { maxRecordsPerPage: 2, pageIndex: 1 });
  file.delete('c');
  expect(keysOf(table)).toEqual(['a', 'b']);
  table.update({ recordSource: undefined, dataRecords: [{ id: 'z' }] });
  file.clear();
  expect(keysOf(table)).toEqual(['z']);
});

test('after any writes, the view is that of a new table over the same records', () => {
  const sum = fc.constantFrom(null, 1, '1.0', '-2.50', 7, '0.001', '1e3', '12345678901234567890');
  const record = fc.record({
    id: fc.integer({ min: 1, max: 9 }),
    kind: fc.constantFrom('', 'a', 'B', 'é'),
    sum: fc.oneof({ arbitrary: fc.nat(3), weight: 3 }, sum),
  });
  const direction = fc.constantFrom('asc', 'desc');
  const options = fc.record({
    sortSpec: fc.uniqueArray(fc.record({ fieldName: fc.constantFrom('kind', 'sum'), direction }), {
      selector: (key) => key.fieldName,
    }),
    groupByFieldNames: fc.constantFrom([], [], ['kind']),
    filterCriteria: fc.constantFrom([], [{ fieldName: 'sum', operator: 'GT', values: [0] }]),
    globalRecordFilterValue: fc.constantFrom('', '', 'e'),
  });
  const step = fc.tuple(fc.constantFrom('write', 'write', 'sum', 'delete'), record, fc.boolean());
  const property = fc.property(
    options,
    fc.array(step, { maxLength: 40, size: 'max' }),
    (given, steps) => {
      const { file, table } = liveTable([], given);
      for (const [action, next, looks] of steps) {
        if (action === 'write') file.write(next);
        else if (action === 'sum') file.writeField(next.id, 'sum', next.sum);
        else file.delete(next.id);
        if (!looks) continue;
        const fresh = createTable({
          tableSpec,
          dataRecords: file.query({}).records,
          recordSelectionMode: 'multi',
          ...given,
        });
        const [{ rows, summaryRows }, expected] = [table.getView(), fresh.getView()];
        expect([rows, summaryRows]).toEqual([expected.rows, expected.summaryRows]);
      }
    },
  );
  fc.assert(property, { seed: 21, numRuns: 150 });
});
