import { join } from 'node:path';
import { expect as playwrightExpect } from 'playwright/test';
import { inject, test as plainTest } from 'vitest';
import { launchBrowser } from './launch-browser.js';
import { TablePage } from './table-page.js';

export const expect = playwrightExpect.configure({ timeout: 15_000 });

/** Every test runs without unsafe-eval and without inline scripts. */
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

function documentOf({ html = '', dir = 'ltr', scheme = 'light' }) {
  return `<!doctype html><html lang="en" dir="${dir}"><meta charset="utf-8">
    <meta name="viewport" content="width=device-width"><title>Test</title>
    <meta name="color-scheme" content="${scheme}">
    <link rel="icon" href="data:,"><link rel="stylesheet" href="/page.css">
    <script src="/first.js"></script><script type="module" src="/page.mjs"></script>
    <body style="font-family: Inter, system-ui, sans-serif"><main><div id="app">${html}</div></main>`;
}

/** A browser tab whose requests are all answered from memory or from the built files. */
async function openTab(browser, device) {
  const page = await browser.newPage({
    viewport: { width: 1000, height: 700 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...device,
  });
  const tab = { page, options: {}, complaints: [] };
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => tab.complaints.push(error.stack));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) tab.complaints.push(message.text());
  });
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    if (name === 'first.js') return route.fulfill({ body: tab.options.script ?? '' });
    if (name) return route.fulfill({ path: join(inject('pageFolder'), 'browser', name) });
    const headers = { 'content-security-policy': POLICY };
    return route.fulfill({ contentType: 'text/html', headers, body: documentOf(tab.options) });
  });
  return tab;
}

/**
 * `open(makeProps, options)` loads a page with a table and gives its page object. `makeProps` runs in
 * the page on every render, with the fixtures and the host's state. A console warning fails the test.
 */
export const test = plainTest.extend({
  // A new tab costs more than most tests, so those that need no device of their own share one.
  shared: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from the pattern.
    async ({}, use) => {
      const browser = await launchBrowser();
      await use({ browser, tab: await openTab(browser) });
      await browser.close();
    },
    { scope: 'worker' },
  ],

  async open({ shared }, use) {
    const complaints = [];
    let tab;
    await use(async (makeProps, options = {}) => {
      tab ??= options.device ? await openTab(shared.browser, options.device) : shared.tab;
      Object.assign(tab, { options, complaints });
      await tab.page.mouse.move(0, 0);
      await tab.page.goto('http://localhost/');
      const table = new TablePage(tab.page, complaints);
      await table.show(makeProps, options);
      return table;
    });
    if (tab === shared.tab) await tab.page.evaluate(() => localStorage.clear());
    else await tab?.page.close();
    expect(complaints).toEqual([]);
  },
});
