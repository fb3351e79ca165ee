// Solid 2 asks for a newer Node than the workspace does, so it is installed apart.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from './packages.js';

const folder = mkdtempSync(join(tmpdir(), 'tallygrid-solid-2-'));
writeFileSync(join(folder, 'package.json'), '{ "private": true }');
run(folder, 'npm', [
  'install',
  '--engine-strict=false',
  'solid-js@2',
  '@solidjs/web@2',
  '@solidjs/vite-plugin@3',
]);
console.log(run(ROOT, 'vitest', ['run', '--project', 'solid'], { SOLID_2_FOLDER: folder }));
rmSync(folder, { recursive: true });
