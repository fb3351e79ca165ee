import { expect, test } from './harness/browser-test.js';

const full = ({ spec }, state) => ({
  tableSpec: spec({
    columns: { name: { renderFieldValueAsAction: true, dataValueTooltipTemplate: 'No. @{id}' } },
    expandableRecordContent: 'currency',
    recordLevelActionSpecs: [
      { actionId: 'edit', title: 'Edit', icon: 'edit' },
      { actionId: 'close', title: 'Close', presentationStyle: 'menu' },
    ],
  }),
  recordSelectionMode: 'multi',
  selectedRecordKeys: [3],
  sortSpec: ['name', 'balance'].map((fieldName) => ({ fieldName, direction: 'asc' })),
  showRecordSelectorColumn: true,
  showGlobalRecordFilterToolbar: true,
  showGlobalFilterCaseSensitivityControl: true,
  showGlobalFilterColumnSelector: true,
  showGlobalFilterColumnVisibilitySelector: true,
  maxRecordsPerPage: 5,
  csvFileName: 'accounts.csv',
  ...state.props,
});

test.for(['light', 'dark'])('axe finds nothing in %s', async (scheme, { open }) => {
  const table = await open(full, { scheme, slots: ['title'] });
  await table.button('Show details', table.row('Alder')).click();
  await table.button('Options for Branch').click();
  expect(await table.violations()).toEqual([]);
  await table.menuItem('Filter…').click();
  await expect(table.page.getByRole('dialog')).toContainText('Leeds');
  expect(await table.violations()).toEqual([]);
  await table.press('Escape');
  await table.choose('Branch', 'Group by this column');
  await table.button('Columns').click();
  expect(await table.violations()).toEqual([]);
  await table.press('Escape');
  await table.button('Cedar Café').hover();
  await expect(table.page.getByRole('tooltip')).toBeVisible();
  expect(await table.violations()).toEqual([]);
  await table.search.fill('nothing');
  await table.press('Enter');
  expect(await table.violations()).toEqual([]);
});

test('theme, density, text variant, alignment and variables change the look', async ({ open }) => {
  const table = await open(full);
  const cell = table.row('Birch').getByText('York');
  await expect(cell).toHaveCSS('height', '40px');
  await expect(cell).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await table.set({ props: { theme: 'dark', density: 'compact' } });
  await expect(cell).toHaveCSS('height', '30px');
  await expect(cell).toHaveCSS('background-color', 'rgb(18, 18, 18)');
  await table.set({ props: { topAlignBodyRows: true, bodyCellTextVariant: 'large' } });
  await expect(cell).toHaveCSS('vertical-align', 'top');
  await expect(cell).toHaveCSS('font-size', '16.1px');
  await table.page.evaluate(() => document.body.style.setProperty('--tg-background', '#fed'));
  await expect(cell).toHaveCSS('background-color', 'rgb(255, 238, 221)');
});

test('at 375 px every control is in reach, and the page does not scroll sideways', async ({
  open,
}) => {
  const device = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };
  const table = await open(full, { device, slots: ['title'] });
  expect(await table.page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  for (const control of await table.root.locator('.tg-toolbar button, .tg-pager button').all()) {
    await expect(control).toBeInViewport({ ratio: 1 });
  }
  await table.button('Options for Balance').tap();
  await expect(table.page.getByRole('menu')).toBeInViewport({ ratio: 1 });
  await table.menuItem('Sort descending').tap();
  await expect(table.names.first()).toHaveText('Hazel Works');
});

test('forced colours keep the selection and the focus visible', async ({ open }) => {
  const table = await open(full, { device: { forcedColors: 'active' } });
  const styleOf = (part, name) => part.evaluate((it, key) => getComputedStyle(it)[key], name);
  const fill = (name) => styleOf(table.row(name).locator('td').nth(2), 'backgroundColor');
  expect(await fill('Cedar')).not.toBe(await fill('Birch'));
  await table.rows.first().focus();
  await table.press('ArrowDown');
  await expect(table.focused).toHaveCSS('outline-style', 'solid');
  await expect(table.focused).not.toHaveCSS('outline-color', 'rgba(0, 0, 0, 0)');
});

test('no rule of the stylesheet reaches outside the table', async ({ open }) => {
  const { page } = await open(full);
  const selectors = await page.evaluate(() => {
    const of = (rule) => rule.selectorText ?? [...(rule.cssRules ?? [])].flatMap(of);
    return [...document.styleSheets[0].cssRules].flatMap(of);
  });
  const parts = selectors.flatMap((text) => text.replace(/\(.*\)/g, '').split(/,\s*/));
  expect(parts.length).toBeGreaterThan(100);
  expect(parts.filter((part) => !part.startsWith('.tg'))).toEqual([]);
});

test('texts and figures follow the provider and the locale', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec(),
    maxRecordsPerPage: 5,
    locale: 'de',
    translationProvider: (key) =>
      ({ 'tallygrid.sum': 'Summe', 'tallygrid.nextPage': 'Weiter' })[key],
  }));
  await expect(table.totals).toHaveText('Summe99.465,95');
  await expect(table.button('Weiter')).toBeVisible();
});
