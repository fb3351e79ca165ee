import { copyFile } from 'node:fs/promises';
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

/** Each adapter ships the one stylesheet, so that its users need to name no other package. */
export async function copyStylesheet(): Promise<void> {
  await copyFile('../ui/dist/styles.css', 'dist/styles.css');
}
