import { inject } from 'vitest';
import { expect, test } from './harness/browser-test.js';

test('an inline spec and a new [] on every render reset nothing', async ({ open }) => {
  const table = await open(({ spec }) => ({
    tableSpec: spec({ columns: { name: { textCellColorSpecGenerator: () => undefined } } }),
    sortSpec: [],
    filterCriteria: [],
    selectedRecordKeys: [],
    maxRecordsPerPage: 4,
  }));
  await table.sorter('Balance').click();
  await table.button('Next page').click();
  await table.row('Hazel').click();
  for (const tick of [1, 2]) await table.set({ tick });
  await expect(table.names).toHaveText(['Alder Mills', 'Hazel Works']);
  expect(await table.selectedKeys()).toEqual([5]);
  const renderCount = await table.page.evaluate('host.renderCount');
  await table.settle();
  expect(await table.page.evaluate('host.renderCount')).toBe(renderCount);
});

test('new props reach the table, and fire no event', async ({ open }) => {
  const table = await open(({ spec, accounts }, { count, text = '' }) => ({
    tableSpec: spec(),
    dataRecords: accounts.slice(0, count),
    globalRecordFilterValue: text,
    showGlobalRecordFilterToolbar: true,
  }));
  await table.set({ count: 3, text: 'leeds' });
  await expect(table.names).toHaveText(['Alder Mills', 'Cedar Café']);
  await expect(table.search).toHaveValue('leeds');
  expect(await table.page.evaluate('host.events')).toEqual([]);
});

test('selection and sort bind both ways', async ({ open }) => {
  const multi = ({ spec }) => ({ tableSpec: spec(), recordSelectionMode: 'multi' });
  const table = await open(multi, { scene: 'bound' });
  await table.row('Elm').click();
  await table.row('Birch').click();
  await table.sorter('Name').click();
  await expect(table.page.locator('output')).toHaveText(
    '[[2,4],[{"fieldName":"name","direction":"asc"}]]',
  );
  await table.set({ keys: [6], sort: [{ fieldName: 'name', direction: 'desc' }] });
  await expect(table.rows.first()).toHaveText(/Larch/);
  await expect(table.grid.locator('[aria-selected=true]')).toHaveText(/Larch/);
});

test('the host’s components keep their state, context, focus and typed text', async ({ open }) => {
  const table = await open(
    ({ spec }) => ({ tableSpec: spec(), showGlobalRecordFilterToolbar: true }),
    {
      slots: ['title', 'controls', 'cell', 'header', 'detail'],
    },
  );
  await expect(table.grid).toHaveAccessibleName('Accounts');
  await table.button('Show details', table.row('Elm')).click();
  await table.button('Elm Freight at North: 0', table.details).click();
  for (const text of ['Control', 'Branch', 'Alder Mills']) {
    await table.button(`${text} at North: 0`).click();
  }
  const note = table.page.getByLabel('Note on Alder Mills');
  const node = await note.elementHandle();
  await note.pressSequentially('a b');
  await table.press('Home', 'ArrowDown');

  await table.withHandle((it) => it.toggleSort('name', { reverse: true }));
  await table.withHandle((it) => it.toggleSelected(1));
  await table.set({ bank: 'South', title: 'Ledger' });
  await expect(table.rows.last()).toHaveText(/Alder/);
  await expect(note).toHaveValue('a b');
  expect(await node.evaluate((it) => it === document.activeElement)).toBe(true);
  await expect(table.page.getByRole('button', { name: /at South: 1/ })).toHaveCount(4);
  await expect(table.grid).toHaveAccessibleName('Ledger');
  expect(await table.events('sortChanged')).toHaveLength(1);
  expect(await table.events('recordSelectionChanged')).toHaveLength(1);
});

test('useTable settles on records made in the render, and shows nothing stale', async ({
  open,
}) => {
  const table = await open(
    ({ spec, accounts }, { suffix = '' }) => ({
      tableSpec: spec(),
      dataRecords: accounts.slice(0, 2).map((it) => ({ ...it, name: it.name + suffix })),
    }),
    { scene: 'own' },
  );
  await table.button('Sort').click();
  await expect(table.page.getByRole('listitem')).toHaveText(['Birch & Sons', 'Alder Mills']);
  await table.set({ suffix: '!' });
  await expect(table.page.getByRole('listitem')).toHaveText(['Birch & Sons!', 'Alder Mills!']);
  expect(await table.events('sortChanged')).toHaveLength(1);
});

test('unmounting leaves no listener behind', async ({ open }) => {
  const table = await open(({ spec }) => ({ tableSpec: spec() }));
  const session = await table.devtools();
  const windowListeners = async () => {
    const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
    const { listeners } = await session.send('DOMDebugger.getEventListeners', result);
    return listeners.filter(({ type }) => /print|resize|scroll|focusin|keydown/.test(type));
  };
  await table.button('Options for Name').click();
  expect((await windowListeners()).length).toBeGreaterThan(0);
  await table.page.evaluate('host.unmount()');
  await expect(table.root).toHaveCount(0);
  expect(await windowListeners()).toEqual([]);
  await table.withHandle((it) => it.toggleSort('name'));
  expect(await table.events('sortChanged')).toEqual([]);
});

test('callbacks get the very records, also from reactive state', async ({ open }) => {
  const table = await open(({ spec, ledger }, state) => {
    const { host } = window;
    host.load = () => host.set({ records: ledger(50_000) });
    const check = (record) => void (host.isOriginal = record === ledger(50_000)[record.id - 1]);
    const columns = { name: { textCellColorSpecGenerator: check } };
    return { tableSpec: spec({ columns }), dataRecords: state.records ?? [] };
  });
  await table.page.evaluate('host.load()');
  await expect(table.totals).toHaveText('Total50,000.00');
  expect(await table.page.evaluate('host.isOriginal')).toBe(true);
});

test('server HTML holds the rows, and stored settings apply after hydration', async ({ open }) => {
  const { renderOnServer } = await import(`${inject('pageFolder')}/server/page.mjs`);
  const props = ({ spec, accounts }) => ({
    tableSpec: spec({
      userSettingsLocalStorageKey: 'accounts',
      dataRecords: [{ ...accounts[0], name: '<b>"Ash"</b>', opened: '<u>soon</u>' }, accounts[1]],
      columns: { opened: { format: undefined, renderFieldValueAsHtml: true } },
    }),
    recordSelectionMode: 'multi',
    showRecordSelectorColumn: true,
    showGlobalRecordFilterToolbar: true,
    maxRecordsPerPage: 25,
  });
  const slots = ['title', 'cell'];
  const rendered = await renderOnServer(props, { slots });
  expect(rendered.html).toContain('Birch &amp; Sons');
  expect(rendered.html).toContain('1,155.40');
  expect(rendered.html.replace(/="[^"]*"/g, '')).not.toMatch(/<b>|<u>/);

  await (await open(props)).choose('Balance', 'Sort ascending');
  const before = () => (window.host.serverRow = document.querySelector('.tg-record'));
  const table = await open(props, { ...rendered, slots, before });
  await expect(table.names).toHaveText(['Birch & Sons', '<b>"Ash"</b>']);
  await expect(table.grid.locator('u')).toHaveText('soon');
  await expect(table.page.getByLabel('Rows per page')).toHaveValue('25');
  expect(await table.page.evaluate('host.serverRow.isConnected')).toBe(true);
  await table.button('Birch & Sons at North: 0').click();
  await expect(table.button('Birch & Sons at North: 1')).toBeVisible();
  await table.box('Select all').click();
  expect(await table.selectedKeys()).toEqual([1, 2]);
});
