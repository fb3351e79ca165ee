import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each package's source may import, beside its own files. */
const PACKAGE_IMPORTS = {
  core: ['@tanstack/table-core', 'zod/mini'],
  ui: ['@tallygrid/core', '@tanstack/virtual-core', '@floating-ui/dom', 'dompurify'],
  react: ['@tallygrid/core', '@tallygrid/ui', 'react'],
  vue: ['@tallygrid/core', '@tallygrid/ui', 'vue'],
  solid: ['@tallygrid/core', '@tallygrid/ui', 'solid-js'],
  io: ['@tallygrid/core', 'papaparse', 'lossless-json', 'hucre', 'fflate', 'zod/mini'],
  sql: ['@tallygrid/core', 'kysely', 'zod/mini'],
  cli: [
    'pg',
    '@tallygrid/sql',
    '@tallygrid/core',
    '@tallygrid/io',
    '@tallygrid/ui',
    'commander',
    'node:.*',
  ],
};

/** The folders of core, from the top. A folder imports only from the rows below its own. */
const CORE_LAYERS = [
  ['enquiry', 'http'],
  ['table', 'toolbar', 'stepper'],
  ['files'],
  ['query'],
  ['values', 'events'],
  ['errors'],
];

const onlyPackages = (name) => ({
  regex: `^(?!\\.|(?:${PACKAGE_IMPORTS[name].join('|')})(?:/|$))`,
  message: `${name} may import only ${PACKAGE_IMPORTS[name].join(', ')}.`,
});

const noReachIntoPackages = {
  regex: '^\\..*/src/',
  message: 'Import another package by its name.',
};

const restrict = (folder, ...patterns) => ({
  files: [`packages/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [noReachIntoPackages, ...patterns] }] },
});

const layerRules = CORE_LAYERS.flatMap((row, i) =>
  row.map((folder) => {
    const barred = CORE_LAYERS.slice(0, i + 1)
      .flat()
      .filter((other) => other !== folder);
    const names = [...barred.map((other) => `${other}/`), 'index', 'internal'];
    return restrict(`core/src/${folder}`, onlyPackages('core'), {
      regex: `^(?:\\.\\./)+(?:${names.join('|')})`,
      message: `${folder}/ may import only from the layers below it.`,
    });
  }),
);

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  Object.keys(PACKAGE_IMPORTS).map((name) => restrict(`${name}/src`, onlyPackages(name))),
  layerRules,
);
