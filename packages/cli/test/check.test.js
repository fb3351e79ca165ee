import { expect } from 'vitest';
import { FEES, test } from './command.js';

const FILES = {
  'export/FEES': FEES.replace('FILE.NAME FEE', 'FILE.NAME FEE\nFIXED.SELECTION DUE LE !TODAY'),
  'export/old/BAD': FEES.replace('TOTAL AMOUNT', 'TOTAL AMONT'),
  'export/fee.csv': 'id\n1\n',
  'export/notes': 'Ask about the fees.',
};

test.concurrent(
  'a folder is checked with no data, as file:line, with what each definition needs',
  async ({ cli }) => {
    cli.write(FILES);
    const { output, status } = await cli.run('check', 'export');
    expect(status).toBe(1);
    expect(output.split('\n')).toEqual([
      'export/FEES needs',
      '  files: FEE',
      '  variables: TODAY',
      'export/old/BAD:9: error: OPERATION of SUM: the enquiry has no field "AMONT". Did you mean "AMOUNT"?',
      'export/old/BAD needs',
      '  files: FEE',
      'Not definitions, so skipped: export/fee.csv, export/notes',
      '2 definitions: 1 error, 0 warnings',
      '',
    ]);
  },
);

test.concurrent(
  '--format json gives the same as data, and a clean definition passes',
  async ({ cli }) => {
    cli.write(FILES);
    const { output, status } = await cli.run('check', 'export/FEES', '--format', 'json');
    expect([status, JSON.parse(output)]).toMatchObject([
      0,
      {
        definitions: [
          { file: 'export/FEES', name: 'FEES', problems: [], needs: { files: ['FEE'] } },
        ],
      },
    ]);
  },
);

test.concurrent(
  'a named file is never skipped, and a folder without definitions is an error',
  async ({ cli }) => {
    cli.write({ ...FILES, 'empty/a.csv': '' });
    expect(await cli.run('check', 'export/notes')).toMatchObject({
      status: 1,
      output: expect.stringContaining('has no FILE.NAME'),
    });
    expect(await cli.run('check', 'empty')).toMatchObject({
      status: 1,
      errors: expect.stringContaining('no definition in empty'),
    });
  },
);
