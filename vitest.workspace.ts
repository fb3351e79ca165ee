import { fileURLToPath } from 'node:url';
import type { TestProjectConfiguration } from 'vitest/config';

declare module 'vitest' {
  interface ProvidedContext {
    framework: string;
  }
}

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

/** Tests read the source, so that only those of the command need a build. */
const alias = [
  { find: /^@tallygrid\/core\/(enquiry|http)$/, replacement: source('core/src/$1/index.ts') },
  { find: /^@tallygrid\/(\w+)\/([\w-]+)$/, replacement: source('$1/src/$2.ts') },
  { find: /^@tallygrid\/(\w+)$/, replacement: source('$1/src/index.ts') },
];

const testTimeout = 120_000;

export default [
  {
    resolve: { alias },
    test: {
      name: 'node',
      include: ['{packages,examples}/*/test/**/*.test.js', 'test/*.test.js'],
      exclude: ['packages/ui/**'],
      testTimeout,
    },
  },
  // One browser suite, once for each framework.
  ...['react', 'vue', 'solid'].map((framework) => ({
    resolve: { alias },
    test: {
      name: framework,
      include: ['packages/ui/test/*.test.js'],
      globalSetup: 'packages/ui/test/harness/build-pages.js',
      provide: { framework },
      isolate: false,
      testTimeout,
    },
  })),
] satisfies TestProjectConfiguration[];
