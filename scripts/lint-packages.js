// Packs each package and the root, and checks the tarballs with publint and arethetypeswrong.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderOf, manifestOf, packageNames, ROOT, run } from './packages.js';

for (const source of [ROOT, ...packageNames().map(folderOf)]) {
  const { name, exports = {} } = manifestOf(source);
  const folder = mkdtempSync(join(tmpdir(), 'tallygrid-pack-'));
  run(source, 'pnpm', ['pack', '--config.ignore-scripts=true', '--pack-destination', folder]);
  const tarball = join(folder, readdirSync(folder)[0]);
  const typed = Object.keys(exports).filter((entry) => exports[entry].types);
  run(ROOT, 'publint', ['run', tarball, '--strict']);
  if (typed.length > 0)
    run(ROOT, 'attw', [
      tarball,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--entrypoints',
      ...typed,
    ]);
  rmSync(folder, { recursive: true });
  console.log(`${name}: publint and arethetypeswrong pass`);
}
