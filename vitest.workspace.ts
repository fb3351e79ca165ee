import { fileURLToPath } from 'node:url';
import type { TestProjectConfiguration } from 'vitest/config';

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

/** Tests read the source, so that only those of the command need a build. */
const alias = [
  { find: '@tallygrid/core/enquiry', replacement: source('core/src/enquiry/index.ts') },
  { find: '@tallygrid/core/internal', replacement: source('core/src/internal.ts') },
  { find: /^@tallygrid\/(\w+)$/, replacement: source('$1/src/index.ts') },
];

export default [
  {
    resolve: { alias },
    test: { name: 'node', include: ['packages/*/test/**/*.test.js'], testTimeout: 60_000 },
  },
] satisfies TestProjectConfiguration[];
