import { solidPlugin } from 'esbuild-plugin-solid';
import { defineConfig } from 'tsup';
import { baseOptions, copyStylesheet } from '../../tsup.base.ts';

const shared = { ...baseOptions, clean: false, dts: false };

export default defineConfig([
  {
    ...shared,
    entry: ['src/index.ts'],
    dts: baseOptions.dts,
    esbuildPlugins: [solidPlugin({ solid: { hydratable: true } })],
    onSuccess: copyStylesheet,
  },
  {
    ...shared,
    entry: { server: 'src/index.ts' },
    esbuildPlugins: [solidPlugin({ solid: { generate: 'ssr', hydratable: true } })],
  },
  {
    // For the host's own compiler, which suits the host's version of Solid.
    ...shared,
    entry: ['src/index.ts'],
    outExtension: () => ({ js: '.jsx' }),
    esbuildOptions: (options) => void (options.jsx = 'preserve'),
  },
]);
