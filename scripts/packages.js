import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const folderOf = (name) => join(ROOT, 'packages', name);

/** The packages' short names, each after those that it needs. */
export function packageNames() {
  const withNeeds = (name) => [
    ...Object.keys(manifestOf(folderOf(name)).dependencies)
      .filter((dependency) => dependency.startsWith('@tallygrid/'))
      .flatMap((dependency) => withNeeds(dependency.split('/')[1])),
    name,
  ];
  return [...new Set(readdirSync(join(ROOT, 'packages')).flatMap(withNeeds))];
}

/** Runs a command and returns its output. Windows starts npm and its kin only through a shell. */
export function run(folder, command, args, env = {}) {
  return execFileSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    shell: process.platform === 'win32',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}
