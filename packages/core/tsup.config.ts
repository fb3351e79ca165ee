import { defineConfig } from 'tsup';
import { baseOptions } from '../../tsup.base.ts';

export default defineConfig({
  ...baseOptions,
  entry: {
    index: 'src/index.ts',
    enquiry: 'src/enquiry/index.ts',
    http: 'src/http/index.ts',
    internal: 'src/internal.ts',
    'internal-enquiry': 'src/internal-enquiry.ts',
  },
});
