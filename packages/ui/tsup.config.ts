import { defineConfig } from 'tsup';
import { baseOptions } from '../../tsup.base.ts';

const entry = { index: 'src/index.ts', screens: 'src/screens.ts', paper: 'src/paper.ts' };

export default defineConfig({
  ...baseOptions,
  entry: { ...entry, styles: 'src/styles/index.css' },
  dts: { ...baseOptions.dts, entry },
});
