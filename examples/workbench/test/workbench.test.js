import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect as playwrightExpect } from 'playwright/test';
import { build } from 'vite';
import { beforeAll, test } from 'vitest';
import { launchBrowser } from '../../../packages/ui/test/harness/launch-browser.js';
import { TablePage } from '../../../packages/ui/test/harness/table-page.js';

const expect = playwrightExpect.configure({ timeout: 60_000 });
const problems = [];
let page;
let table;

beforeAll(async () => {
  const outDir = await mkdtemp(join(tmpdir(), 'tallygrid-workbench-'));
  await build({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    build: { outDir },
  });
  const browser = await launchBrowser();
  page = await browser.newPage();
  table = new TablePage(page);
  page.on('pageerror', (error) => problems.push(error.message));
  await page.route('**/*', (route) => {
    const { origin, pathname } = new URL(route.request().url());
    if (origin !== 'http://localhost' || route.request().method() !== 'GET')
      problems.push(origin + pathname);
    return route.fulfill({ path: join(outDir, pathname === '/' ? 'index.html' : pathname) });
  });
  return () => browser.close().then(() => rm(outDir, { recursive: true }));
}, 120_000);

const expectNoProblems = async () =>
  expect([...problems, ...(await table.violations())]).toEqual([]);

test('a file gets groups and totals, and an ambiguous date is asked about', async () => {
  await page.goto('http://localhost/');
  await expect(table.totals).toContainText('40,545,276');
  const rows = [
    '007;York;0,10;03/04/2025',
    '008;York;0,20;04/04/2025',
    '009;Bath;1.000,00;05/04/2025',
    '010;Bath;5,00;06/04/2025',
  ];
  const buffer = Buffer.from(['id;branch;fee;due', ...rows].join('\r\n'));
  await page.setInputFiles('[type=file]', { name: 'fees.csv', mimeType: 'text/csv', buffer });
  await expect(table.groups).toHaveText([/Bath.*1,005.00/, /York.*0.30/]);
  await table.button('The day comes first').click();
  await expect(table.row('007')).toContainText('Apr 3, 2025');
  await expectNoProblems();
});

test('an edit shows in the result, and a fault is marked at its line', async () => {
  await page.goto('http://localhost/#enquiry');
  await page.locator('.cm-line', { hasText: 'SHORT.DESC' }).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' by town');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Customers by town');
  await page.locator('.cm-line', { hasText: /OPERATION +TOWN/ }).click();
  await page.keyboard.press('End');
  await page.keyboard.type('X');
  await expect(page.locator('.cm-lintRange-error')).toHaveText(/OPERATION +TOWNX/);
  await expect(page.locator('.problems')).toContainText(/Line 8: .*Did you mean "?town/i);
  await expectNoProblems();
});

test('the gallery shows every exhibit', async () => {
  await page.goto('http://localhost/#gallery');
  await expect(page.locator('.exhibit:has(.tg)')).toHaveCount(7);
  await expectNoProblems();
});
