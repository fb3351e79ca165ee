import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../packages/ui/test/harness/launch-browser.js';

const SPEC = `{ dataRecords: [{ fee: '0.10' }, { fee: '0.20' }], columnSpecs: [{ fieldName: 'fee', columnValueSummarization: 'sum' }] }`;

const APPS = {
  react: `import { createRoot } from 'react-dom/client'; createRoot(app).render(<Table tableSpec={${SPEC}} />);`,
  vue: `import { createApp } from 'vue'; createApp(Table, { tableSpec: ${SPEC} }).mount(app);`,
  solid: `import { render } from 'solid-js/web'; render(() => <Table tableSpec={${SPEC}} />, app);`,
};

/** Builds a small app for each framework where Tallygrid is installed, and looks for its styled total. */
export async function tryApps(folder, command, rename) {
  const browser = await launchBrowser();
  try {
    for (const [name, code] of Object.entries(APPS)) {
      const write = (file, text) => writeFileSync(join(folder, name, file), text);
      mkdirSync(join(folder, name));
      write(
        'index.html',
        '<!doctype html><div id="app"></div><script type="module" src="/main.jsx"></script>',
      );
      write(
        'main.jsx',
        rename(
          `import { Table } from '@tallygrid/${name}'; import '@tallygrid/${name}/styles.css'; ${code}`,
        ),
      );
      if (name === 'solid')
        write(
          'vite.config.js',
          "import solid from 'vite-plugin-solid'; export default { plugins: [solid()] };",
        );
      command('vite', 'build', name);

      const page = await browser.newPage();
      await page.route('**/*', (route) =>
        route.fulfill({
          path: join(folder, name, 'dist', new URL(route.request().url()).pathname),
        }),
      );
      await page.goto('http://localhost/index.html');
      const footer = page.locator('tfoot', { hasText: '0.30' });
      assert.equal(
        await footer.evaluate((element) => getComputedStyle(element).position),
        'sticky',
      );
    }
  } finally {
    await browser.close();
  }
}
