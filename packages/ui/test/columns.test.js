import { expect, test } from './harness/browser-test.js';

const plain = ({ spec }) => ({ tableSpec: spec({ userSettingsLocalStorageKey: 'accounts' }) });

test.for([
  ['left to right', {}, 'dragBy', 60],
  ['right to left', { dir: 'rtl' }, 'dragBy', -60],
  ['by touch', { device: { hasTouch: true } }, 'swipeBy', 60],
])('a resize %s follows the pointer and does not sort', async ([, options, how, by], { open }) => {
  const table = await open(plain, options);
  const resizer = table.heading('Branch').locator('.tg-resizer');
  const [width, { x }] = [await table.widthOf('Branch'), await table.centreOf(resizer)];
  await table[how](resizer, by);
  expect(Math.abs((await table.widthOf('Branch')) - width - 60)).toBeLessThanOrEqual(1);
  expect(Math.abs((await table.centreOf(resizer)).x - x - by)).toBeLessThanOrEqual(1.5);
  expect(await table.events('sortChanged')).toEqual([]);
});

test.for([
  ['mouse', {}, 'dragBy'],
  ['touch', { device: { hasTouch: true } }, 'swipeBy'],
])('a heading dragged by %s moves its column', async ([, options, how], { open }) => {
  const table = await open(plain, options);
  const [from, to] = [table.sorter('Name'), table.heading('Opened')];
  await table[how](from, (await table.centreOf(to)).x - (await table.centreOf(from)).x);
  await expect(table.headings).toHaveText(['Branch', 'Opened', 'Name', 'Balance']);
  await expect(table.rows.first().locator('td').nth(2)).toHaveText('Alder Mills');
  expect(await table.events('sortChanged')).toEqual([]);
});

test('keys move and resize a column, and the result outlives the page', async ({ open }) => {
  const table = await open(plain);
  await table.sorter('Name').focus();
  await table.press('Control+Shift+ArrowRight');
  await expect(table.announcement).toHaveText('Name is column 2 of 4');
  await expect(table.sorter('Name')).toBeFocused();
  const width = await table.widthOf('Name');
  await table.press('Shift+ArrowLeft', 'Shift+ArrowLeft');
  expect(await table.widthOf('Name')).toBe(width - 32);

  const reopened = await open(plain);
  await expect(reopened.headings).toHaveText(['Branch', 'Name', 'Opened', 'Balance']);
  expect(await reopened.widthOf('Name')).toBe(width - 32);
});

test('dragging and resizing can be turned off', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec(),
    columnDragDisabled: true,
    columnResizeDisabled: true,
    columnMenuDisabled: true,
  }));
  await table.dragBy(table.sorter('Name'), 500);
  await expect(table.headings.first()).toHaveText('Name');
  await expect(table.grid.locator('.tg-resizer, .tg-column-menu')).toHaveCount(0);
});

test('the column menu opens by key, sorts, hides and resets', async ({ open }) => {
  const table = await open(plain);
  await table.sorter('Name').focus();
  await table.press('Alt+ArrowDown');
  await expect(table.menuItem('Sort ascending')).toBeFocused();
  await table.press('ArrowDown', 'Enter');
  await expect(table.names.first()).toHaveText('Larch Labs');
  await expect(table.button('Options for Name')).toBeFocused();
  await table.choose('Branch', 'Hide column');
  await expect(table.headings).toHaveText(['Name', 'Opened', 'Balance']);
  await expect(table.root.locator(':focus')).toHaveCount(1);
  await table.choose('Name', 'Reset columns');
  await expect(table.headings).toHaveCount(4);
});

test('pinned columns, headings and totals stay in view', async ({ open }) => {
  const table = await open(({ spec, ledger }) => ({
    tableSpec: spec({
      dataRecords: ledger(60),
      columns: { opened: { cssWidthValue: '1500px' }, balance: { pinned: 'end' } },
    }),
    showRecordSelectorColumn: true,
    fixedHeaders: true,
  }));
  await table.choose('Branch', 'Pin to start');
  await expect(table.headings.first()).toHaveText('Branch');
  const places = () =>
    Promise.all(
      [table.heading('Branch'), table.heading('Balance'), table.totals.getByText('60.00')].map(
        (part) => part.boundingBox(),
      ),
    );
  const before = await places();
  await table.scroller.evaluate((scroller) => scroller.scrollTo(300, 600));
  await expect(table.heading('Name')).not.toBeInViewport();
  await expect(table.rows.first()).not.toBeInViewport();
  expect(await places()).toEqual(before);
  await expect(table.totals.getByText('60.00')).toBeInViewport({ ratio: 1 });
});

test('groups show counts and subtotals, and open, close and select', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec(),
    recordSelectionMode: 'multi',
    showRecordSelectorColumn: true,
  }));
  await table.choose('Branch', 'Group by this column');
  await expect(table.groups).toHaveText([
    'BranchBath10.20',
    'BranchLeeds31,510.85',
    'BranchYork297,954.90',
  ]);
  await expect(table.grid).toHaveRole('treegrid');
  await table.groups.nth(1).click();
  await expect(table.names).toHaveText(['Elm Freight', 'Birch & Sons', 'Hazel Works']);
  await table.press('ArrowRight');
  await expect(table.groups.nth(1)).toHaveAttribute('aria-expanded', 'true');
  await table.box('Select York').click();
  expect(await table.selectedKeys()).toEqual([2, 5]);
  await table.choose('Branch', 'Collapse all groups');
  await expect(table.rows).toHaveCount(0);
  await table.button('Remove: Grouped by Branch').click();
  await expect(table.rows).toHaveCount(6);
});
