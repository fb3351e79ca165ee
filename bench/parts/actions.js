import { createRecordFile, createTable } from '@tallygrid/core';
import { strictEqual } from 'node:assert';
import { specOf } from '../engines/tallygrid.js';
import { COUNT, inProcess, median, medians, printTable, repeat, timed, times } from '../measure.js';
import { FIELDS, makeAccounts } from '../records.js';
import { PAGE_SIZE, STEPS } from '../steps.js';

const NAMES = ['sort amount', 'change page', 'select all', 'write a sorted, totalled field'];
const TRIES = 5;

/** The sort is the first, and each other action is the median of a few. Each ends with a new view. */
export async function measure() {
  const file = createRecordFile({ records: makeAccounts(COUNT) });
  const table = createTable({
    tableSpec: specOf(FIELDS),
    recordSource: file,
    recordSelectionMode: 'multi',
    maxRecordsPerPage: PAGE_SIZE,
  });
  const time = async (action) => (await timed(() => (action(), table.getView())))[0];
  async function typical(action, undo) {
    const all = [];
    for (let i = 1; i <= TRIES; i++) {
      undo?.();
      all.push(await time(() => action(i)));
    }
    return median(all);
  }

  table.getView();
  const sort = await time(() => table.setSort(STEPS['sort amount'][1]));
  const page = await typical((i) => table.goToPage(i * 100));
  const selectAll = await typical(table.selectAll, () => (table.clearSelection(), table.getView()));
  strictEqual(table.getView().selectedCount, COUNT);
  table.clearSelection();
  table.goToPage(0);
  const write = await typical((i) => file.writeField(i * 100, 'balance', 2_000_000 + i));
  strictEqual(table.getView().rows[0].key, TRIES * 100);
  return [sort, page, selectAll, write];
}

export function report() {
  const figures = medians(repeat(() => inProcess(import.meta.url)));
  printTable(
    'Small actions on a live file',
    ['', ...NAMES],
    [
      ['milliseconds', ...figures],
      ['of the sort', ...figures.map((time) => times(time / figures[0]))],
    ],
  );
}
