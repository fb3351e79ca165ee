import { expect, test } from './harness/browser-test.js';

const live = ({ spec }) => ({
  tableSpec: spec(),
  showGlobalRecordFilterToolbar: true,
  globalRecordFilterLiveUpdate: true,
  showGlobalFilterCaseSensitivityControl: true,
  showGlobalFilterColumnSelector: true,
  showGlobalFilterColumnVisibilitySelector: true,
});

test('live search filters as it is typed, and the count and total follow', async ({ open }) => {
  const table = await open(live);
  await table.search.pressSequentially('leeds');
  await expect(table.names).toHaveText(['Alder Mills', 'Cedar Café', 'Larch Labs']);
  await expect(table.root.locator('.tg-match-count')).toHaveText('Matches: 3');
  await expect(table.announcement).toHaveText('Matches: 3');
  await expect(table.totals).toHaveText('Total1,510.85');
  await expect(table.search).toBeFocused();
  await table.press('Control+Backspace');
  await expect(table.search).toHaveValue('');
  await expect(table.rows).toHaveCount(6);
});

test('without live update, search waits for Enter or for the focus to leave', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec(),
    showGlobalRecordFilterToolbar: true,
  }));
  await table.search.pressSequentially('cafe');
  await expect(table.rows).toHaveCount(6);
  await table.press('Enter');
  await expect(table.names).toHaveText(['Cedar Café']);
  await table.search.fill('york');
  await table.press('Tab');
  await expect(table.rows).toHaveCount(2);
  await table.button('Clear search').click();
  await expect(table.rows).toHaveCount(6);
  await expect(table.search).toHaveValue('');
});

test('composing with an input method filters once, at the end', async ({ open }) => {
  const table = await open(live);
  await table.search.focus();
  const session = await table.devtools();
  for (const text of ['k', 'か', 'かな']) {
    await session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  }
  expect(await table.events('filterChanged')).toEqual([]);
  await session.send('Input.insertText', { text: '仮名' });
  await expect(table.search).toHaveValue('仮名');
  expect(await table.events('filterChanged')).toMatchObject([{ globalRecordFilterValue: '仮名' }]);
});

test('the case box and the two column pickers work', async ({ open }) => {
  const table = await open(live);
  await table.search.fill('york');
  await table.box('Match case').click();
  await expect(table.grid).toContainText('No records match');
  await table.box('Match case').click();
  await expect(table.rows).toHaveCount(2);

  await table.button('Search in').click();
  await table.menuItem('Branch').click();
  await expect(table.menuItem('Branch')).toHaveAttribute('aria-checked', 'false');
  await expect(table.rows).toHaveCount(0);
  await table.press('Escape');
  await expect(table.button('Search in')).toBeFocused();
  await table.button('Clear filters').click();
  await expect(table.rows).toHaveCount(6);

  await table.button('Columns').click();
  await table.press('ArrowDown', 'Enter');
  await expect(table.headings).toHaveText(['Name', 'Opened', 'Balance']);
  await table.search.click();
  await expect(table.page.getByRole('menu')).toHaveCount(0);
});

test('a column is filtered by a condition, which a chip shows and removes', async ({ open }) => {
  const table = await open(live);
  await table.choose('Balance', 'Filter…');
  await table.page.getByLabel('Condition').selectOption('is between');
  await table.page.getByLabel('From').fill('0.2');
  await table.button('Apply').click();
  await expect(table.page.getByLabel('To', { exact: true })).toBeFocused();
  await table.page.keyboard.type('1200.5');
  await table.press('Enter');
  await expect(table.names).toHaveText(['Alder Mills', 'Elm Freight', 'Larch Labs']);
  await expect(table.button('Options for Balance')).toBeFocused();

  await table.choose('Balance', 'Filter…');
  await expect(table.page.getByLabel('Condition')).toHaveValue('RG');
  await expect(table.page.getByLabel('From')).toHaveValue('0.2');
  await table.press('Escape');
  await table.button('Remove: Balance is between 0.2 – 1200.5').click();
  await expect(table.rows).toHaveCount(6);
});

test('a column is filtered by a set of its values, each with its count', async ({ open }) => {
  const table = await open(live);
  await table.choose('Branch', 'Filter…');
  const dialog = table.page.getByRole('dialog');
  await expect(dialog.locator('.tg-choice')).toHaveText(['Bath1', 'Leeds3', 'York2']);
  await dialog.getByText('Bath').click();
  await dialog.getByLabel('Find a value').fill('yo');
  await expect(dialog.locator('.tg-choice')).toHaveText(['York2']);
  await dialog.getByRole('checkbox').click();
  await table.button('Apply').click();
  await expect(table.names).toHaveText(['Birch & Sons', 'Elm Freight', 'Hazel Works']);
});
