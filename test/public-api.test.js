import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifestOf, ROOT } from '../scripts/packages.js';
import { describeEntries } from './describe-types.js';

const distinct = (text, pattern) => [...new Set(text.match(pattern))].sort().join('\n');

test('the public types are those on record', async () => {
  const entries = Object.entries(manifestOf(ROOT).exports).filter(([, target]) => target.types);
  const texts = describeEntries(entries.map(([, { types }]) => join(ROOT, types)));
  for (const [i, [name]] of entries.entries())
    await expect.soft(texts[i]).toMatchFileSnapshot(`api/${name.slice(2) || 'core'}.txt`);
});

test('the flags and CSS variables are those on record', async () => {
  const helpOf = (command) =>
    execFileSync(process.execPath, ['dist/cli/main.js', command, '--help'], {
      cwd: ROOT,
      encoding: 'utf8',
    });
  const flags = ['run', 'check', 'table'].map(
    (command) =>
      `tallygrid ${command}\n${distinct(helpOf(command), /(?<=^ {2})--[\w-]+(?: <\S+>)?/gm)}\n`,
  );
  await expect(flags.join('\n')).toMatchFileSnapshot('api/command.txt');
  await expect(
    `${distinct(readFileSync(join(ROOT, 'dist/ui/styles.css'), 'utf8'), /--tg-[\w-]+/g)}\n`,
  ).toMatchFileSnapshot('api/styles.txt');
});
