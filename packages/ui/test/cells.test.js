import { expect, test } from './harness/browser-test.js';

test('actions appear as icons, links and a menu, and do not select', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({
      columns: {
        name: { renderFieldValueAsAction: true },
        balance: { columnValueSummarization: { summaryType: 'sum', summaryValueActionId: 'all' } },
      },
      recordLevelActionSpecs: [
        { actionId: 'edit', title: 'Edit', icon: 'edit', enabledWhen: ({ id }) => id !== 2 },
        { actionId: 'pay', title: 'Pay', visibleWhen: ({ id }) => id === 3 },
        { actionId: 'close', title: 'Close', presentationStyle: 'menu' },
      ],
    }),
  }));
  await table.button('Edit', table.row('Alder')).click();
  await table.button('Edit', table.row('Birch')).click({ force: true });
  await table.button('Pay').click();
  await table.button('More actions', table.row('Elm')).click();
  await table.press('Enter');
  await expect(table.button('More actions', table.row('Elm'))).toBeFocused();
  expect(await table.events('recordLevelActionTriggered')).toMatchObject([
    { actionId: 'edit', dataRecord: { id: 1 } },
    { actionId: 'pay', dataRecord: { id: 3 } },
    { actionId: 'close', dataRecord: { id: 4 } },
  ]);

  await table.row('Hazel').focus();
  await table.press('Tab', 'Enter');
  expect(await table.events('fieldLevelActionTriggered')).toMatchObject([
    { fieldName: 'name', dataRecord: { id: 5 } },
  ]);
  await table.button('99,465.95').click();
  expect(await table.events('summaryCellValueActionInvoked')).toHaveLength(1);
  expect(await table.selectedKeys()).toEqual([]);
});

test('a tooltip shows on hover and on focus, and Escape dismisses it', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({ columns: { branch: { dataValueTooltipTemplate: '@{name} in @{branch}' } } }),
  }));
  const tooltip = table.page.getByRole('tooltip');
  await table.row('Birch').getByText('York').hover();
  await expect(tooltip).toHaveText('Birch & Sons in York');
  await table.page.mouse.move(0, 0);
  await expect(tooltip).toHaveCount(0);
  await table.row('Elm').focus();
  await table.press('Tab');
  await expect(table.focused).toHaveAccessibleDescription('Elm Freight in Bath');
  await table.press('Escape');
  await expect(tooltip).toHaveCount(0);
});

test('text stays text, and HTML is sanitised where the spec asks for it', async ({ open }) => {
  const table = await open(({ spec }) => {
    const html =
      '<b onclick="host.ran = 1">bold</b><script>host.ran = 1</script><style>*{}</style>';
    const dataRecords = [{ id: 1, name: html, branch: html, opened: null, balance: 1 }];
    const name = { label: '<i>x</i>', dataValueTooltipTemplate: '@{name}' };
    const columns = { name, branch: { renderFieldValueAsHtml: true } };
    return { tableSpec: spec({ dataRecords, columns, expandableRecordContent: 'branch' }) };
  });
  await table.button('Show details').click();
  await table.names.hover();
  await expect(table.page.getByRole('tooltip')).toContainText('<b onclick');
  await expect(table.names).toContainText('<b onclick');
  await expect(table.headings.first()).toHaveText('<i>x</i>');
  await expect(table.root.locator('b')).toHaveText(['bold', 'bold']);
  await expect(table.root.locator('i, script, style, [onclick]')).toHaveCount(0);
  // The browser notes the handler while the sanitiser parses it.
  for (const text of table.complaints.splice(0)) expect(text).toMatch(/inline event handler/);
});

test('generators give icons and colours, and one that throws marks its own cell', async ({
  open,
}) => {
  const table = await open(({ spec }) => ({
    onWarning: () => (window.host.isWarned = true),
    tableSpec: spec({
      columns: {
        branch: {
          dataCellIconSpecGenerator: ({ id }) =>
            id === 3 ? null.icon : id === 1 ? { icon: 'star', title: 'Head office' } : undefined,
        },
        balance: { textCellColorSpecGenerator: ({ id }) => (id === 2 ? { color: '#a00' } : null) },
      },
    }),
  }));
  await expect(table.row('Alder').getByRole('img')).toHaveAccessibleName('Head office');
  await expect(table.row('Birch').getByText('-45.10')).toHaveCSS('color', 'rgb(170, 0, 0)');
  await expect(table.row('Cedar').getByRole('img')).toHaveAccessibleName(/could not be worked/);
  expect(await table.page.evaluate('host.isWarned')).toBe(true);
  await table.set({ slots: ['icon'] });
  await expect(table.row('Alder').locator('i')).toHaveText('star');
});

test('a detail row loads, takes its size and alignment, and names its record', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({
      expandableRecordContent: {
        expandableContentSource: () => new Promise((resolve) => (window.host.resolve = resolve)),
        expandableContentHorizontalAlignment: 'end',
        maxExpandedContentHeightBeforeVertScrollbarShown: 80,
        plainHtmlTextVariantOption: 'large',
      },
    }),
  }));
  await table.row('Cedar').focus();
  await table.press('Enter');
  await expect(table.details).toHaveText('Loading…');
  await table.page.evaluate(() => {
    const { host } = window;
    host.resolve(`<button>Inside</button>${'<p>line</p>'.repeat(9)}`);
    document.addEventListener('click', (event) => {
      host.found = host.handle.findDataRecordForExpandedRecordContentEvent(event)?.name;
    });
  });
  await table.button('Inside').click();
  expect(await table.page.evaluate('host.found')).toBe('Cedar Café');
  const box = table.details.locator('.tg-detail-box');
  await expect(box).toHaveCSS('height', '80px');
  await expect(box).toHaveCSS('text-align', 'end');
  await expect(box).toHaveCSS('font-size', '16.1px');
  await table.button('Hide details').click();
  await expect(table.details).toHaveCount(0);
  expect(await table.page.evaluate('host.found')).toBeUndefined();
});

test('the expander can stand in the menu', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({
      expandableRecordContent: {
        expandableContentSource: 'currency',
        expandCollapseActionPresentationStyle: 'menu',
      },
    }),
  }));
  await table.button('More actions', table.row('Birch')).click();
  await table.menuItem('Show details').click();
  await expect(table.details).toHaveText('USD');
});
