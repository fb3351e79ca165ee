import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { extractText } from 'unpdf';
import { inject } from 'vitest';
import { expect, test } from './harness/browser-test.js';

const scene = 'Enquiry';
const field = ({ page }, name) => page.getByRole('textbox', { name, exact: true });

async function exported(screen, format) {
  await screen.button('Export').click();
  const [download] = await Promise.all([
    screen.page.waitForEvent('download'),
    screen.menuItem(format).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

async function chooseFor(screen, row, item) {
  await screen.button('More actions', screen.row(row)).click();
  await screen.menuItem(item).click();
}

test('a user fills the form, runs, drills down twice, goes back and exports', async ({ open }) => {
  const screen = await open(({ bank, writeXlsx }) => ({ ...bank(), xlsxWriter: writeXlsx }), {
    scene,
  });
  await screen.button('Find').click();
  await expect(field(screen, 'Town')).toBeFocused();
  await expect(field(screen, 'Town')).toHaveAccessibleDescription('This is required');
  expect(await screen.violations()).toEqual([]);

  await screen.page.getByLabel('Condition for Town').selectOption('equals');
  await field(screen, 'Town').fill('York');
  await field(screen, 'Limit').fill('lots');
  await screen.press('Enter');
  await expect(field(screen, 'Limit')).toHaveAccessibleDescription(/"lots" is not one/);
  await field(screen, 'Limit').fill('1.5M');
  await screen.press('Enter');
  await expect(screen.names).toHaveText(['Alder', 'Cedar', 'All of York']);
  await expect(screen.focused).toHaveText('Customers');
  await expect(screen.grid.locator('td.place').first()).toHaveText('York');

  await screen.button('Alder').click();
  await expect(screen.rows).toHaveText(['A 1Wages', 'Rent', 'A 2Tax']);
  await chooseFor(screen, 'Wages', 'Statement');
  await expect(screen.page.locator('.tg-standing')).toHaveText('For account A 1');
  await screen.button('Last page').click();
  await expect(screen.names.first()).toHaveText('<b>Entry 201');
  expect(await screen.violations()).toEqual([]);

  await screen.page.getByRole('navigation').getByRole('button', { name: 'Customers' }).click();
  await expect(screen.focused).toContainText('Alder');
  expect((await screen.events('enquiryChanged')).map(({ depth }) => depth)).toEqual([1, 2, 0]);
  const csv = await exported(screen, 'CSV');
  expect([csv.name, String(csv.bytes)]).toEqual([
    'CUSTOMERS.csv',
    '\ufeffName,Town,Limit\r\nAlder,York,0.20\r\nCedar,York,0.10\r\nAll of York,,0.30\r\n',
  ]);
  expect((await readSheet((await exported(screen, 'Excel')).bytes)).at(-1)).toEqual([
    'All of York',
    null,
    0.3,
  ]);
  await screen.button('Selection').click();
  await expect(field(screen, 'Limit')).toHaveValue('1.5M');
});

test('long results scroll virtually, and come back where they were left', async ({ open }) => {
  const screen = await open(({ longBank }) => longBank(), { scene });
  await expect(screen.names.first()).toHaveText('Firm 0');
  await screen.scrollTo(40_000);
  expect(await screen.rows.count()).toBeLessThan(60);
  const link = screen.button('Firm 1004');
  const { y } = await link.boundingBox();
  await link.click();
  await screen.button('Back').click();
  await expect.poll(async () => Math.round((await link.boundingBox()).y - y)).toBe(0);
});

test('a command reaches the host, and a render of the host changes nothing', async ({ open }) => {
  const screen = await open(
    ({ bank }, { theme }) => ({ ...bank(), selection: ['TOWN EQ York'], theme }),
    { scene },
  );
  await screen.button('Alder').click();
  await chooseFor(screen, 'A 2', 'Pay');
  await screen.set({ theme: 'dark' });
  await expect(screen.rows).toHaveCount(3);
  await expect(screen.root).toHaveAttribute('data-theme', 'dark');
  expect(await screen.events('commandRequested')).toMatchObject([
    { defaults: { 'DEBIT.ACCT': 'A 2' } },
  ]);
});

test('ATTRIBUTES take parts of the screen away', async ({ open }) => {
  const screen = await open(
    ({ bank }, { more = '' }) => ({ ...bank('ACCOUNTS', more), selection: ['CUSTOMER EQ 9'] }),
    { scene },
  );
  await expect(screen.grid).toContainText('No records');
  await screen.set({
    more: 'ATTRIBUTES NO.TOOLBAR; ATTRIBUTES ZERORECORDDISPLAY; ATTRIBUTES NO.COLUMN.HEADER',
  });
  await expect(screen.grid.locator('tbody')).toHaveText('');
  await expect(screen.page.getByRole('button')).toHaveCount(0);
  expect((await screen.grid.locator('thead').boundingBox()).height).toBe(0);
});

test('a printed report has its page throws, and headings on every sheet', async ({
  open,
  shared,
}) => {
  const screen = await open(({ bank }) => bank('STATEMENT'), { scene });
  await expect(screen.rows).toHaveCount(100);
  await screen.button('Print').click();
  await expect(screen.page.frameLocator('iframe').locator('tbody tr')).toHaveCount(250);

  const paper = await shared.browser.newPage();
  await paper.setContent(String((await exported(screen, 'Web page')).bytes));
  // Some fonts' tabular figures cannot be read back from a PDF.
  await paper.addStyleTag({ content: '* { font-variant-numeric: normal !important }' });
  const { text: sheets } = await extractText(new Uint8Array(await paper.pdf({ format: 'A4' })));
  await paper.close();
  const entriesOf = (sheet) =>
    [...sheet.matchAll(/<b>Entry (\d+) 0\.10 \d/g)].map(([, number]) => Number(number));
  for (const sheet of sheets) expect(sheet).toMatch(/For account A 1\s+Narrative Amount Balance/);
  expect(sheets.flatMap(entriesOf)).toEqual(Array.from({ length: 250 }, (_, i) => i + 1));
  expect(sheets.map((sheet) => entriesOf(sheet)[0])).toEqual(expect.arrayContaining([1, 101, 201]));
  expect(sheets.length).toBeGreaterThan(3);
});

test('a form that a server rendered hydrates, and fits a phone', async ({ open }) => {
  const makeProps = ({ bank }) => bank();
  const { renderOnServer } = await import(join(inject('pageFolder'), 'server', 'page.mjs'));
  const served = await renderOnServer(makeProps, { scene });
  expect(served.html).toContain('Condition for Town');
  const screen = await open(makeProps, {
    scene,
    ...served,
    device: { viewport: { width: 375, height: 700 } },
  });
  await field(screen, 'Town').fill('Bath');
  await screen.press('Enter');
  await expect(screen.rows).toHaveCount(4);
  expect(await screen.page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});
