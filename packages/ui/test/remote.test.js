import { readFile } from 'node:fs/promises';
import { expect, test } from './harness/browser-test.js';

test('a remote table scrolls to its end, survives a failure, and exports every match', async ({
  open,
}) => {
  const table = await open(({ spec, remoteLedger }) => ({
    tableSpec: spec(),
    recordSource: remoteLedger(),
    showGlobalRecordFilterToolbar: true,
    csvFileName: 'entries.csv',
  }));
  await expect(table.totals).toContainText('100,000.00');
  await table.scrollTo(2_000_000);
  await expect(table.row('Entry 50005')).toBeInViewport();
  await table.scrollTo(1e8);
  await expect(table.row('Entry 100000')).toBeInViewport();
  await table.scrollTo(0);
  await expect(table.names.first()).toHaveText('Entry 1');

  await table.page.evaluate('window.isOffline = true');
  await table.search.fill('Entry 77');
  await table.press('Enter');
  await expect(table.page.getByRole('alert')).toContainText('Offline');
  await expect(table.names.first()).toHaveText('Entry 1');
  await table.page.evaluate('window.isOffline = false');
  await table.button('Try again').click();
  await expect(table.totals).toContainText('1,111.00');

  const [download] = await Promise.all([
    table.page.waitForEvent('download'),
    table.button('Download CSV').click(),
  ]);
  expect((await readFile(await download.path(), 'utf8')).match(/^Entry/gm)).toHaveLength(1111);
});
