import { extractText } from 'unpdf';
import { expect, test } from './harness/browser-test.js';

const long = ({ spec, ledger }, { length = 500 }) => ({
  tableSpec: spec({ columns: { balance: { columnValueSummarization: undefined } } }),
  dataRecords: ledger(length),
});

/** Rows of one to five lines. */
const uneven = ({ spec, ledger }) => ({
  tableSpec: spec({ columns: { branch: { renderFieldValueAsHtml: true } } }),
  dataRecords: ledger(3000).map((it) => ({
    ...it,
    branch: 'line<br>'.repeat(1 + ((it.id * 7) % 5)),
  })),
});

const entry = (table, number) => table.grid.getByText(`Entry ${number}`, { exact: true });

/** The row in the middle of the view, and where it stands. */
function middleRow(table) {
  return table.scroller.evaluate((scroller) => {
    const { left, top, height } = scroller.getBoundingClientRect();
    const row = document.elementFromPoint(left + 30, top + height / 2).closest('tr');
    return { index: row.dataset.index, top: row.getBoundingClientRect().top };
  });
}

test('a long table draws few rows, with true counts and indices', async ({ open }) => {
  const table = await open(long);
  await table.scrollTo(299 * 40);
  await expect(entry(table, 300)).toBeInViewport();
  await expect(table.grid).toHaveAttribute('aria-rowcount', '501');
  await expect(table.row('Entry 300')).toHaveAttribute('aria-rowindex', '301');
  expect(await table.rows.count()).toBeLessThan(45);
  await table.sorter('Name').click({ modifiers: ['Shift'] });
  await expect(entry(table, 500)).toBeInViewport();
  await table.withHandle((it) => it.scrollToRow(250));
  await expect(entry(table, 250)).toBeInViewport();
  await table.set({ length: 3 });
  await expect(table.names).toHaveText(['Entry 3', 'Entry 2', 'Entry 1']);
});

test('a focused row that scrolls away keeps the focus and its place', async ({ open }) => {
  const table = await open(long);
  await table.rows.nth(2).focus();
  await table.scrollTo(12_000);
  await expect(entry(table, 305)).toBeInViewport();
  await expect(table.focused).toHaveAttribute('aria-rowindex', '4');
  await table.press('ArrowDown');
  await expect(table.focused).toHaveText(/^Entry 4B/);
  await expect(table.focused).toBeInViewport();
  await table.press('PageDown', 'PageDown');
  await expect(table.focused).toHaveText(/^Entry 24B/);
  await expect(table.focused).toBeInViewport();
});

test('the last of 2,000,000 rows is reached by scrollbar and by key', async ({ open }) => {
  const table = await open(long);
  await table.set({ length: 2_000_000 });
  await table.scrollTo(1e9);
  await expect(entry(table, 2_000_000)).toBeInViewport({ ratio: 0.9 });
  await table.scrollTo(await table.scroller.evaluate((it) => it.scrollHeight / 2));
  expect(Math.abs((await middleRow(table)).index - 1_000_000)).toBeLessThan(1000);
  await table.rows.nth(12).focus();
  await table.press('Home');
  await expect(entry(table, 1)).toBeInViewport();
  await table.press('ArrowUp');
  await expect(table.focused).toHaveAttribute('aria-rowindex', '2000001');
  await expect(table.focused).toBeInViewport({ ratio: 0.9 });
  expect(await table.rows.count()).toBeLessThan(45);
});

test('scrolling up through rows of uneven height does not jump', async ({ open }) => {
  const table = await open(uneven);
  await table.scrollTo(1500);
  for (const top of [60_000, 3500]) {
    await table.scrollTo(top);
    for (let step = 0; step < 14; step++) {
      const before = await middleRow(table);
      await table.scroller.evaluate((scroller) => scroller.scrollBy(0, -150));
      await table.settle();
      const after = await table.grid.locator(`[data-index="${before.index}"]`).boundingBox();
      expect(Math.abs(after.y - before.top - 150)).toBeLessThan(1.5);
    }
  }
  await table.scrollTo(0);
  await expect(entry(table, 1)).toBeInViewport();
  await table.scrollTo(1e9);
  await expect(entry(table, 3000)).toBeInViewport();
});

test('virtual scrolling can be turned off', async ({ open }) => {
  const table = await open(({ spec, ledger }, { virtualScrolling }) => ({
    tableSpec: spec({ dataRecords: ledger(250) }),
    virtualScrolling,
  }));
  await table.scrollTo(5000);
  await table.set({ virtualScrolling: false });
  await expect(table.rows).toHaveCount(250);
});

test('a virtual table prints every row once, under repeating headings', async ({ open }) => {
  const table = await open(long);
  await table.scrollTo(8000);
  // Some fonts' tabular figures cannot be read back from a PDF.
  await table.page.addStyleTag({ content: '* { font-variant-numeric: normal !important }' });
  const { text: pages } = await extractText(new Uint8Array(await table.page.pdf()));
  expect(pages.length).toBeGreaterThan(5);
  for (const page of pages) expect(page).toContain('Name Branch Opened Balance');
  expect(pages.join('\n').match(/^Entry .*/gm)).toEqual(
    Array.from({ length: 500 }, (_, i) => `Entry ${i + 1} B${i % 7} 1.00`),
  );
  await expect(entry(table, 205)).toBeInViewport();
  expect(await table.root.locator('.tg-record').count()).toBeLessThan(45);
});

test('a write to a record file updates the rows and the total, and keeps the selection and the place', async ({
  open,
}) => {
  const table = await open(({ spec, liveLedger }) => ({
    tableSpec: spec(),
    recordSource: liveLedger(),
  }));
  await table.scrollTo(299 * 40);
  await entry(table, 303).click();
  const place = await middleRow(table);
  await table.page.evaluate(() => window.file.writeField(303, 'balance', '41.50'));
  await expect(table.row('Entry 303')).toContainText('41.50');
  await expect(table.row('Entry 303')).toHaveAttribute('aria-selected', 'true');
  await expect(table.grid.locator('tfoot')).toContainText('540.50');
  expect(await middleRow(table)).toEqual(place);
});
