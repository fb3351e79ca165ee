// Gathers the built packages into dist/, where they import each other by path and share one core.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf, packageNames, ROOT } from './packages.js';

const PACKAGE_IMPORT = /((?:from |import ?\(?)["'])@tallygrid\/(\w+)(?:\/([\w-]+))?(?=["'])/g;

const withPaths = (code) =>
  code.replace(
    PACKAGE_IMPORT,
    (_, start, name, entry = 'index') => `${start}../${name}/${entry}.js`,
  );

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });

for (const name of packageNames()) {
  const folder = join(ROOT, 'dist', name);
  cpSync(join(folderOf(name), 'dist'), folder, { recursive: true });
  for (const file of readdirSync(folder).filter((it) => /\.(?:jsx?|ts)$/.test(it))) {
    writeFileSync(join(folder, file), withPaths(readFileSync(join(folder, file), 'utf8')));
  }
}
