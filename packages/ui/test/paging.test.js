import { expect, test } from './harness/browser-test.js';

test('the pager turns pages, changes their size and keeps the focus', async ({ open }) => {
  const table = await open(({ spec, ledger }) => ({
    tableSpec: spec({ dataRecords: ledger(23) }),
    maxRecordsPerPage: 5,
  }));
  const range = table.root.locator('.tg-range');
  await expect(table.button('Previous page')).toBeDisabled();
  await table.button('Next page').click();
  await expect(range).toHaveText('6–10 of 23');
  await expect(table.announcement).toHaveText('Page 2 of 5');
  await expect(table.rows.first()).toHaveAttribute('aria-rowindex', '7');
  await expect(table.grid).toHaveAttribute('aria-rowcount', '25');
  await table.button('Last page').click();
  await expect(table.names).toHaveText(['Entry 21', 'Entry 22', 'Entry 23']);
  await expect(table.button('Last page')).toBeFocused();
  await table.page.getByLabel('Rows per page').selectOption('10');
  await expect(range).toHaveText('21–23 of 23');
  await table.button('First page').click();
  await expect(table.rows).toHaveCount(10);
  await expect(table.totals).toHaveText('Total23.00');
});

test('external paging shows loading, then an error with a retry, then rows', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({ dataRecords: undefined }),
    pagedRecordsSource: 'external',
    maxRecordsPerPage: 1,
  }));
  const requests = () => table.events('recordsForTablePageRequested');
  await expect(table.grid).toContainText('Loading…');
  await expect(table.grid).toHaveAttribute('aria-busy', 'true');
  expect(await requests()).toMatchObject([{ pageIndex: 0 }]);

  const [{ requestId }] = await requests();
  await table.withHandle((it, failure) => it.showTablePageError(failure), {
    requestId,
    message: 'timed out',
  });
  await expect(table.page.getByRole('alert')).toContainText('could not be loaded: timed out');
  await table.button('Try again').click();
  await table.withHandle((it, page) => it.showTablePage(page), {
    requestId: (await requests())[1].requestId,
    dataRecords: [{ id: 1, name: 'Remote', branch: '', opened: '', balance: 1 }],
    totalRecordCount: 40,
  });
  await expect(table.names).toHaveText(['Remote']);
  await expect(table.page.getByRole('alert')).toHaveCount(0);
  await table.button('Next page').click();
  await expect(table.root.locator('.tg-progress')).toBeVisible();
  await expect(table.names).toHaveText(['Remote']);
});

test('an empty table says so, or shows the host’s content', async ({ open }) => {
  const table = await open(({ spec }) => ({ tableSpec: spec({ dataRecords: [] }) }));
  await expect(table.grid).toContainText('No records');
  await table.set({ slots: ['empty'] });
  await expect(table.grid.locator('tbody')).toHaveText('Nothing yet');
});

test('CSV downloads with a byte-order mark, from the button and the handle', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec(),
    maxRecordsPerPage: 2,
    csvFileName: 'accounts.csv',
  }));
  const downloadBy = async (action) => {
    const [download] = await Promise.all([table.page.waitForEvent('download'), action()]);
    const text = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
    return [download.suggestedFilename(), text.split('\r\n')];
  };
  const [name, lines] = await downloadBy(() => table.button('Download CSV').click());
  expect([name, lines[0], lines[3]]).toEqual([
    'accounts.csv',
    '\ufeffName,Branch,Opened,Balance',
    'Cedar Café,Leeds,2025-01-09,0.10',
  ]);
  const second = await downloadBy(() => table.withHandle((it) => it.triggerCSVDownload('b.csv')));
  expect(second).toEqual(['b.csv', lines]);
});
