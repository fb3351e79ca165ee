import { defineConfig } from 'tsup';
import { baseOptions } from '../../tsup.base.ts';

export default defineConfig({
  ...baseOptions,
  entry: { index: 'src/index.ts', styles: 'src/styles/index.css' },
  dts: { ...baseOptions.dts, entry: 'src/index.ts' },
});
