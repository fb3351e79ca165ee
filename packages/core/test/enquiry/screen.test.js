import { createEnquiryScreen, findContextEnquiries } from '@tallygrid/core/enquiry';
import { describe, expect, test, vi } from 'vitest';
import { bank } from './small-bank.js';

const settled = (screen) => vi.waitFor(() => expect(screen.getView().status).not.toBe('running'));
const linesOf = (screen) =>
  screen
    .getView()
    .table.getView()
    .rows.map(({ cells }) => cells.map(({ text }) => text).join('|'));
const toolIdsOf = (screen) => screen.resultsToolbar.getView().tools.map(({ id }) => id);

async function open(options) {
  const screen = createEnquiryScreen(options);
  screen.subscribe(() => {});
  await settled(screen);
  return screen;
}

async function drill(screen, key, actionId = 0) {
  screen.getView().table.triggerRecordAction(key, actionId);
  await settled(screen);
}

const allCustomers = (more) => ({ ...bank('CUSTOMERS', more), selection: ['TOWN NE X'] });

describe('the selection form', () => {
  test('waits for the user, and offers the allowed operands', async () => {
    const screen = await open(bank());
    expect(screen.getView()).toMatchObject({
      status: 'waiting',
      isFormOpen: true,
      table: undefined,
    });
    expect(
      screen
        .getView()
        .form.map(({ label, operators, isRequired }) => [label, operators, isRequired]),
    ).toEqual([
      ['Town', ['NE', 'EQ'], true],
      ['Since', ['GE', 'RG'], false],
      ['Limit', ['LE'], false],
    ]);
    expect(() => screen.setCriterion(2, { operator: 'GT' })).toThrow('allows this operand');
  });

  test('puts each error beside its field', async () => {
    const screen = await open(bank());
    const errors = () => screen.getView().form.map(({ error }) => error);
    await screen.run();
    expect(errors()).toEqual(['This is required', undefined, undefined]);
    screen.setCriterion(0, { text: 'X' });
    screen.setCriterion(1, { text: '03/04/2025' });
    await screen.run();
    expect(errors()).toEqual([undefined, expect.stringContaining('is not clearly one'), undefined]);
  });

  test('reads typed dates and amounts', async () => {
    const screen = await open(bank());
    screen.setCriterion(0, { operator: 'EQ', text: 'York' });
    screen.setCriterion(1, { text: '6 jan 2020' });
    screen.setCriterion(2, { text: '1.5M' });
    await screen.run();
    expect(linesOf(screen)).toEqual(['Cedar|York|0.10', 'All of York||0.10']);
    expect(screen.getView().isFormOpen).toBe(false);
  });

  test('shows only the latest run', async () => {
    const screen = await open(bank());
    screen.setCriterion(0, { operator: 'EQ', text: 'York' });
    const first = screen.run();
    screen.setCriterion(0, { text: 'Bath' });
    await Promise.all([screen.run(), first]);
    expect(linesOf(screen).at(-1)).toBe('All of Bath||905.00');
  });

  test('a failed run takes the old results away', async () => {
    let isDown = false;
    const load = () => (isDown ? Promise.reject(new Error('Offline')) : bank().files.ACCOUNT);
    const screen = await open({ ...bank('ACCOUNTS'), files: { ACCOUNT: load } });
    isDown = true;
    await screen.run();
    expect(screen.getView()).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('Offline'),
      table: undefined,
    });
    isDown = false;
    screen.resultsToolbar.trigger('REFRESH');
    await settled(screen);
    expect(screen.getView().status).toBe('ready');
  });
});

describe('results', () => {
  test('sorting keeps each record above its own subtotal', async () => {
    const screen = await open(allCustomers());
    screen.getView().table.toggleSort('c2');
    expect(linesOf(screen)).toEqual([
      'Elm|Bath|5.00',
      'Birch|Bath|900.00',
      'All of Bath||905.00',
      'Cedar|York|0.10',
      'Alder|York|0.20',
      'Hazel|York|2,000,000.00',
      'All of York||2,000,000.30',
    ]);
  });

  test('sorting keeps the lines of a multi-value together', async () => {
    const screen = await open(bank('ACCOUNTS'));
    screen.getView().table.toggleSort('c0', { reverse: true });
    expect(linesOf(screen)).toEqual(['B 1|Tax', 'A 2|Tax', 'A 1|Wages', '|Rent']);
  });

  test('rows with a running total cannot be sorted', async () => {
    const { table } = (await open(bank('STATEMENT'))).getView();
    expect(table.getView().columns.map(({ sortable }) => sortable)).toEqual([false, false, false]);
  });

  test('PAGE shows one page of the report, under its header', async () => {
    const screen = await open(bank('STATEMENT'));
    screen.resultsToolbar.trigger('PAGES', 2);
    expect([linesOf(screen).length, linesOf(screen).at(-1)]).toEqual([
      50,
      '<b>Entry 250|0.10|25.00',
    ]);
    expect(screen.getView().header).toEqual([
      [{ label: 'For account', text: 'A 1', isField: true }],
    ]);
  });
});

describe('drill-down', () => {
  test('going back restores the page and the selection', async () => {
    const screen = await open({ ...bank(), maxRecordsPerPage: 3 });
    screen.setCriterion(0, { text: 'X' });
    await screen.run();
    screen.goToPage(1);
    await drill(screen, 3);
    await drill(screen, 1);
    expect(screen.getView()).toMatchObject({
      trail: ['Customers', 'Accounts', 'Statement'],
      criteria: [{ text: 'A 1' }],
    });
    screen.goBack(0);
    expect([screen.getView().form[0].text, linesOf(screen)[0]]).toEqual(['X', 'Alder|York|0.20']);
  });

  test('a command goes to the host, with a value as one word', async () => {
    const [screen, listener] = [await open(bank('ACCOUNTS')), vi.fn()];
    screen.on('commandRequested', listener);
    await drill(screen, 2, 1);
    expect(listener.mock.calls).toEqual([
      [
        {
          command: 'FT,PAY I "A 2"',
          words: ['FT,PAY', 'I', 'A 2'],
          defaults: { 'DEBIT.ACCT': 'A 2' },
        },
      ],
    ]);
  });

  test('an unknown enquiry is named, and the results stay', async () => {
    const screen = await open(bank('ACCOUNTS'));
    await drill(screen, 0, 2);
    expect([screen.getView().error, linesOf(screen).length]).toEqual([
      'There is no enquiry LOST. Add it to "enquiries".',
      4,
    ]);
  });

  test('equal options keep the trail, and other ones start it again', async () => {
    const screen = await open(allCustomers());
    await drill(screen, 0);
    screen.update(allCustomers());
    expect(screen.getView().trail).toHaveLength(2);
    screen.update({ selection: ['TOWN EQ Bath'] });
    await settled(screen);
    expect([screen.getView().trail.length, linesOf(screen).length]).toEqual([1, 3]);
  });
});

describe('toolbars', () => {
  const tools = {
    MAIL: { kind: 'command', command: 'MAIL I F3' },
    HELP: { kind: 'link', href: '/help' },
  };

  test('an annex and TOOL.ID add to the standard tools', async () => {
    const screen = await open({
      ...allCustomers('TOOL.ID MAIL; TOOL.ID GONE'),
      tools,
      toolbars: { 'U.ENQUIRY.RESULTS': { toolIds: ['HELP'] } },
    });
    expect(toolIdsOf(screen)).toEqual(['REFRESH', 'SELECTION', 'PRINT', 'EXPORT', 'MAIL', 'HELP']);
    expect(screen.getView().warnings).toEqual([
      { message: 'TOOL.ID: "tools" has no GONE, so it is left out.' },
    ]);
  });

  test('NO.TOOLBAR leaves only the page range, and NO.SELECTION no form', async () => {
    expect(toolIdsOf(await open(bank('STATEMENT', 'ATTRIBUTES NO.TOOLBAR')))).toEqual(['PAGES']);
    expect((await open(bank('ACCOUNTS', 'ATTRIBUTES NO.SELECTION'))).getView().form).toEqual([]);
  });
});

test('context enquiries are found by application, version and field', () => {
  const all = {
    ACCOUNT: [{ enquiry: 'ENTRIES', criteria: [{ fieldName: 'ACCT', from: 'ACCOUNT.NO' }] }],
    'ACCOUNT,OPEN': [{ enquiry: 'RULES' }],
    'ACCOUNT-CUSTOMER': [{ enquiry: 'POSITION', description: 'Position' }],
  };
  const find = (context) =>
    findContextEnquiries(all, { application: 'ACCOUNT', record: { accountNo: '007' }, ...context });
  expect(find({ version: 'OPEN' })).toEqual([
    { enquiry: 'RULES', description: 'RULES', selection: [] },
    {
      enquiry: 'ENTRIES',
      description: 'ENTRIES',
      selection: [{ fieldName: 'ACCT', operator: 'EQ', values: ['007'] }],
    },
  ]);
  expect(find({ version: 'OPEN', field: 'customer' }).map(({ enquiry }) => enquiry)).toEqual([
    'POSITION',
  ]);
  expect(find({ application: 'LOAN' })).toEqual([]);
});

test('wrong tools change nothing, and a host may list any standard one', async () => {
  const screen = await open(bank('ACCOUNTS'));
  expect(() => screen.update({ toolbars: { 'U.ENQUIRY.RESULTS': { toolIds: ['X'] } } })).toThrow(
    'no "X"',
  );
  await screen.run();
  screen.update({ toolbars: { 'ENQUIRY.RESULTS': { toolIds: ['PAGES', 'PRINT'] } } });
  expect([screen.getView().status, toolIdsOf(screen)]).toEqual(['ready', ['PRINT']]);
});
