import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, packageNames, ROOT } from '../scripts/packages.js';

/** Imports of types alone are gone at run time. */
function importsOf(path) {
  const found = readFileSync(path, 'utf8').matchAll(
    /^(?:import|export) (?!type )[^;]*?from '(\.[^']*\.tsx?)'/gm,
  );
  return [...found].map(([, target]) => join(dirname(path), target));
}

test('no source file imports itself by way of others', () => {
  const [seen, cycles] = [new Set(), []];
  function visit(path, trail) {
    if (trail.includes(path))
      cycles.push(trail.slice(trail.indexOf(path)).map((it) => relative(ROOT, it)));
    if (seen.has(path)) return;
    seen.add(path);
    for (const next of importsOf(path)) visit(next, [...trail, path]);
  }
  for (const folder of packageNames().map((name) => join(folderOf(name), 'src'))) {
    for (const file of readdirSync(folder, { recursive: true }))
      if (/\.tsx?$/.test(file)) visit(join(folder, file), []);
  }
  expect([seen.size > 100, cycles]).toEqual([true, []]);
});
