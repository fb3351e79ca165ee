import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';
import solid from 'vite-plugin-solid';

const VUE_FLAGS = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true,
};

/** With SOLID_2_FOLDER, the Solid page is built on the Solid 2 that is installed there. */
async function solidSetup() {
  const folder = process.env.SOLID_2_FOLDER;
  if (!folder) return { plugins: [solid({ ssr: true, dev: true, hot: false })] };
  const importer = join(folder, 'package.json');
  const plugin = await import(
    pathToFileURL(createRequire(importer).resolve('@solidjs/vite-plugin'))
  );
  const redirect = {
    name: 'solid-2',
    enforce: 'pre',
    resolveId(id) {
      if (!/^(?:solid-js|@solidjs\/web)(?:\/|$)/.test(id)) return null;
      return this.resolve(id.replace('solid-js/web', '@solidjs/web'), importer);
    },
  };
  return {
    root: folder,
    plugins: [redirect, plugin.default({ ssr: true, dev: true, refresh: false })],
  };
}

const SETUPS = {
  react: () => ({ oxc: { jsx: { runtime: 'automatic' } } }),
  vue: () => ({}),
  solid: solidSetup,
};

/** Development builds, so that each framework's warnings reach the console. */
async function buildPage(framework, side, outDir, alias) {
  const entry = fileURLToPath(new URL(`../pages/${framework}`, import.meta.url));
  await build({
    configFile: false,
    mode: 'development',
    logLevel: 'error',
    define: { ...VUE_FLAGS, 'process.env.NODE_ENV': '"development"' },
    resolve: { alias, dedupe: ['react', 'vue'] },
    ssr: { noExternal: true },
    build: {
      outDir: join(outDir, framework, side),
      minify: false,
      ssr: side === 'server',
      lib: { entry, formats: ['es'], cssFileName: 'page' },
      rolldownOptions: { output: { entryFileNames: 'page.mjs' } },
    },
    ...(await SETUPS[framework]()),
  });
}

/** Builds one framework's test page from source, for the browser and for the server. */
export default async function buildPages(project) {
  const folder = await mkdtemp(join(tmpdir(), 'tallygrid-pages-'));
  const { framework } = project.config.provide;
  const { alias } = project.vite.config.resolve;
  const environment = process.env.NODE_ENV;
  process.env.NODE_ENV = 'development';
  for (const side of ['browser', 'server']) await buildPage(framework, side, folder, alias);
  process.env.NODE_ENV = environment;
  project.provide('pageFolder', join(folder, framework));
  return () => rm(folder, { recursive: true });
}
