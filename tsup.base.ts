import type { Options } from 'tsup';

/** Build settings that every package shares. */
export const baseOptions = {
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  // tsup's type build sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  clean: true,
  silent: true,
} satisfies Options;
