import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';

/** What an application's bundler makes of one export of the built package, without the framework. */
async function bundleOf(name, folder) {
  const built = (file) =>
    JSON.stringify(fileURLToPath(new URL(`../dist/${folder}/${file}`, import.meta.url)));
  const styles = folder === 'core' ? '' : `import ${built('styles.css')};`;
  const entry = `${styles} import { ${name} } from ${built('index.js')}; globalThis.used = ${name};`;
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? '\0entry' : null),
        load: (id) => (id === '\0entry' ? entry : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: { input: 'entry', external: [/^(?:react|vue|solid-js)(?:\/|$)/] },
    },
  });
  return output.map((file) => file.code ?? file.source);
}

test.for([
  ['createTable', 'core', 50],
  ['Table', 'react', 110],
  ['Table', 'vue', 110],
  ['Table', 'solid', 110],
])(
  '%s from %s is within %i KB gzipped, and has no enquiry code',
  async ([name, folder, budget], { annotate }) => {
    const files = await bundleOf(name, folder);
    const kilobytes = files.reduce((sum, text) => sum + gzipSync(text).length, 0) / 1000;
    await annotate(`${kilobytes.toFixed(1)} KB`);
    expect(kilobytes).toBeLessThanOrEqual(budget);
    expect(
      files.join().match(/FIXED\.SELECTION|DISPLAY\.BREAK|checkAccess|noSuchEnquiry|beforeWrite/g),
    ).toBe(null);
  },
);
