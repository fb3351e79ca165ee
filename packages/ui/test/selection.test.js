import { expect, test } from './harness/browser-test.js';

const multi = ({ spec }) => ({
  tableSpec: spec(),
  recordSelectionMode: 'multi',
  showRecordSelectorColumn: true,
  showGlobalRecordFilterToolbar: true,
  globalRecordFilterLiveUpdate: true,
});

test('single selection follows the click', async ({ open }) => {
  const table = await open(({ spec }) => ({ tableSpec: spec(), showRecordSelectorColumn: true }));
  await table.row('Birch').click();
  await table.page.getByRole('radio', { name: 'Select Elm Freight' }).click();
  await expect(table.grid.locator('[aria-selected=true]')).toHaveText(/Elm/);
  await expect(table.grid.locator('input:checked')).toHaveCount(1);
  expect(await table.events('recordSelectionChanged')).toMatchObject([
    { selectedKeys: [2] },
    { selectedKeys: [4] },
  ]);
});

test('boxes and Shift select several rows', async ({ open }) => {
  const table = await open(multi);
  await table.box('Select Birch & Sons').click();
  await table.row('Hazel').click({ modifiers: ['Shift'] });
  await table.box('Select Elm Freight').click();
  expect(await table.selectedKeys()).toEqual([2, 3, 5]);
  await expect(table.grid.locator('tbody input:checked')).toHaveCount(3);
  await expect(table.grid).toHaveAttribute('aria-multiselectable', 'true');
});

test('select-all under a filter takes the matches, and the box is then mixed', async ({ open }) => {
  const table = await open(multi);
  await table.search.fill('york');
  await table.box('Select all').click();
  await expect(table.box('Select all')).toBeChecked();
  await table.search.fill('');
  await expect(table.box('Select all')).toBeChecked({ indeterminate: true });
  expect(await table.selectedKeys()).toEqual([2, 5]);
});

test('rows are one Tab stop, and arrows wrap round', async ({ open }) => {
  const table = await open(multi);
  await table.sorter('Balance').focus();
  await table.press('Tab');
  await expect(table.row('Alder')).toBeFocused();
  await expect(table.row('Alder').locator('td').nth(1)).toHaveCSS('box-shadow', /inset/);
  await table.press('ArrowUp');
  await expect(table.row('Larch')).toBeFocused();
  await table.press('ArrowDown', 'ArrowDown', 'Space', 'Shift+ArrowDown');
  expect(await table.selectedKeys()).toEqual([2, 3]);
  await table.press('Shift+Tab', 'Tab');
  await expect(table.row('Cedar')).toBeFocused();
  await table.press('End');
  await expect(table.row('Larch')).toBeFocused();
  await table.press('Home', 'Control+a');
  await expect(table.row('Alder')).toBeFocused();
  expect(await table.selectedKeys()).toHaveLength(6);
});

test('Ctrl+C copies the selected rows for a spreadsheet', async ({ open }) => {
  const table = await open(multi);
  await table.row('Birch').click();
  await table.row('Elm').click();
  await table.press('ControlOrMeta+c');
  await expect(table.announcement).toHaveText('Rows copied: 2');
  const text = await table.page.evaluate(() => navigator.clipboard.readText());
  expect(text.trim().split(/\r?\n/)).toEqual([
    'Name\tBranch\tOpened\tBalance',
    'Birch & Sons\tYork\t2023-11-17\t-45.10',
    'Elm Freight\tBath\t2022-06-30\t0.20',
  ]);
});

test('a record without a key cannot be selected', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({ dataRecords: [{ name: 'Keyless' }] }),
    recordSelectionMode: 'multi',
    showRecordSelectorColumn: true,
    onWarning() {},
  }));
  await table.row('Keyless').click();
  await expect(table.box('Select Keyless')).toBeDisabled();
  expect(await table.events('recordSelectionChanged')).toEqual([]);
});
