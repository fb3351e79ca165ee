import { expect, test } from './harness/browser-test.js';
import { NAMES } from './pages/fixtures.js';

const plain = ({ spec }) => ({ tableSpec: spec() });

test('shows records, formats and an exact total', async ({ open }) => {
  const table = await open(plain);
  await expect(table.headings).toHaveText(['Name', 'Branch', 'Opened', 'Balance']);
  await expect(table.names).toHaveText(NAMES);
  await expect(table.row('Alder').locator('td')).toContainText(['Mar 1, 2024', '1,200.50']);
  await expect(table.totals).toHaveText('Total99,465.95');
  await expect(table.row('Alder').locator('td').last()).toHaveCSS('text-align', 'end');
});

test('a click sorts, tells the host once and is announced', async ({ open }) => {
  const table = await open(plain);
  await table.heading('Balance').click();
  await expect(table.names.first()).toHaveText('Birch & Sons');
  await expect(table.heading('Balance')).toHaveAttribute('aria-sort', 'ascending');
  await expect(table.announcement).toHaveText('Sorted by Balance, ascending');
  await table.sorter('Balance').click();
  await expect(table.names.first()).toHaveText('Hazel Works');
  expect(await table.events('sortChanged')).toEqual([
    { sortSpec: [{ fieldName: 'balance', direction: 'asc' }] },
    { sortSpec: [{ fieldName: 'balance', direction: 'desc' }] },
  ]);
});

test('Ctrl appends, Shift reverses, and a badge clears from its level', async ({ open }) => {
  const table = await open(plain);
  await table.sorter('Branch').click();
  await table.sorter('Name').click({ modifiers: ['ControlOrMeta', 'Shift'] });
  await expect(table.names).toContainText(['Elm', 'Larch', 'Cedar', 'Alder', 'Hazel', 'Birch']);
  await expect(table.grid.locator('.tg-badge')).toHaveText(['2', '1']);
  await table.button('Sort level 2: clear from here').click();
  await expect(table.names).toContainText(['Elm', 'Alder', 'Cedar', 'Larch', 'Birch', 'Hazel']);
  await expect(table.grid.locator('.tg-badge')).toHaveCount(0);
});

test('the keyboard reaches each heading, sorts, appends and clears', async ({ open }) => {
  const table = await open(plain);
  await table.sorter('Name').focus();
  await table.press('Tab', 'Space', 'Tab', 'Control+Enter');
  await expect(table.announcement).toHaveText('Sorted by Branch, ascending; Opened, ascending');
  await expect(table.sorter('Opened')).toBeFocused();
  await expect(table.focused).toHaveCSS('outline-style', 'solid');
  await table.press('Shift+Tab', 'Backspace');
  await expect(table.announcement).toHaveText('Not sorted');
  expect(await table.events('sortChanged')).toHaveLength(3);
});

test('an unsortable heading does nothing', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({ columns: { branch: { sortable: false } } }),
  }));
  await table.heading('Branch').click();
  await expect(table.sorter('Branch')).toHaveCount(0);
  expect(await table.events('sortChanged')).toEqual([]);
});

test('annotation rows appear once the table is sorted', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({
      recordGroupAnnotationFunction: (records) => new Map([[1, `From <${records[1].branch}>`]]),
    }),
  }));
  await expect(table.grid.locator('.tg-annotation')).toHaveCount(0);
  await table.sorter('Branch').click();
  await expect(table.grid.locator('tbody tr').nth(1)).toHaveText('From <Leeds>');
  await table.rows.first().focus();
  await table.press('ArrowDown');
  await expect(table.row('Alder')).toBeFocused();
});
