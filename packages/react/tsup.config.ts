import { defineConfig } from 'tsup';
import { baseOptions, copyStylesheet } from '../../tsup.base.ts';

export default defineConfig({ ...baseOptions, entry: ['src/index.ts'], onSuccess: copyStylesheet });
