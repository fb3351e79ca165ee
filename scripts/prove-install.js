// Installs Tallygrid outside the checkout in both supported ways, and tries its imports, types and
// command, and a Vite app for each framework. The tarballs come from the last build, and the git install from the last commit.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tryApps } from './consumer-apps.js';
import { folderOf, manifestOf, packageNames, ROOT, run } from './packages.js';

const { devDependencies } = manifestOf(ROOT);
const HOST_PACKAGES = ['typescript', '@types/node', 'react', 'react-dom', 'vue', 'solid-js']
  .concat(
    '@types/react',
    '@types/react-dom',
    'vite',
    'vite-plugin-solid',
    '@electric-sql/pglite',
    '@types/emscripten',
  )
  .map((name) => `${name}@${devDependencies[name] ?? 'latest'}`);

function tarballsIn(folder) {
  for (const name of packageNames()) {
    run(folderOf(name), 'pnpm', ['pack', '--pack-destination', folder]);
  }
  return readdirSync(folder).flatMap((file) => (file.endsWith('.tgz') ? `./${file}` : []));
}

const WAYS = {
  tarballs: { sourcesIn: tarballsIn, rename: (code) => code },
  git: {
    sourcesIn: () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
    rename: (code) => code.replace(/@tallygrid(?:\/core)?/g, 'tallygrid'),
  },
};

for (const [way, { sourcesIn, rename }] of Object.entries(WAYS)) {
  const folder = mkdtempSync(join(tmpdir(), 'tallygrid-install-'));
  const program = join(folder, 'program.ts');
  cpSync(join(ROOT, 'scripts', 'consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(program, rename(readFileSync(program, 'utf8')));

  run(folder, 'npm', ['install', '--no-audit', ...sourcesIn(folder), ...HOST_PACKAGES]);
  const command = (...args) => run(folder, 'npm', ['exec', '--no', '--', ...args]);
  command('tsc');
  run(folder, 'node', ['program.js']);
  assert.match(command('tallygrid', 'run', 'fees.txt', '--data', '.'), /0\.30\s*$/);

  await tryApps(folder, command, rename);

  rmSync(folder, { recursive: true });
  console.log(`${way}: imports, types, the command and three apps work`);
}
