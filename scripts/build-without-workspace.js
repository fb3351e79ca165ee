// npm installs only the root of a git repository, so there is no workspace to link the packages.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf, packageNames, ROOT, run } from './packages.js';

const scope = join(ROOT, 'node_modules', '@tallygrid');
mkdirSync(scope, { recursive: true });

for (const name of packageNames()) {
  if (!existsSync(join(scope, name))) symlinkSync(folderOf(name), join(scope, name), 'junction');
  run(folderOf(name), 'tsup', []);
}
