import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../scripts/packages.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page, languages) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`(?:${languages})\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );

test('every example type-checks against the built package', () => {
  const examples = new Map(
    PAGES.flatMap((page) =>
      blocksOf(page, 'tsx?|js').map((code, i) => [
        join(ROOT, `${page}.${i}.tsx`).replaceAll('\\', '/'),
        code.replace(/@tallygrid(?:\/core)?/g, 'tallygrid'),
      ]),
    ),
  );
  const settings = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    target: 'es2023',
    jsx: 'react-jsx',
    types: ['node', 'vite/client'],
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => examples.get(name) ?? ts.sys.readFile(name);
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([...examples.keys()], options, host));
  expect(examples.size).toBeGreaterThan(10);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

test("the README's command runs", () => {
  const command = blocksOf('README.md', 'sh').find((code) => code.startsWith('npx tallygrid'));
  const words = command.split(/[\s\\]+/).slice(2, -1);
  expect(
    execFileSync(process.execPath, ['dist/cli/main.js', ...words], { cwd: ROOT, encoding: 'utf8' }),
  ).toMatch(/All states +33,289,492/);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const slugOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const broken = [...textOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return (
        !existsSync(join(ROOT, target)) ||
        (anchor &&
          !textOf(target)
            .match(/^#+ .*/gm)
            .map(slugOf)
            .includes(anchor))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
