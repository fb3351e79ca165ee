import {
  checkEnquiry,
  enquiryJsonSchema,
  parseEnquiry,
  printEnquiry,
} from '@tallygrid/core/enquiry';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const stored = readFileSync(new URL('fixtures/definition-1.json', import.meta.url), 'utf8');
const problemsOf = (source) =>
  checkEnquiry(source).problems.map(
    ({ line, severity, message }) => `${line} ${severity} ${message}`,
  );

const expected = {
  formatVersion: 1,
  name: 'FEES',
  pageSize: '4,19',
  fileName: 'FEE',
  fixedSelection: ['AMOUNT GT 0', 'KIND NE ""'],
  selectionFields: [{ name: 'KIND', operands: 'EQ' }],
  fields: [
    { name: 'KIND', operation: 'KIND', column: '1', labels: ['Kind', 'Gebühr €'] },
    {
      name: 'SIGN',
      operation: 'IF KIND EQ "C" "+" "-"',
      conversions: ['EXTRACT 1,1', 'OCONV MCU'],
    },
  ],
  drillDowns: [{ target: 'FEE.DETAIL', criteria: ['KIND EQ KIND'] }],
};

const listing = `ENQUIRY... FEES
1. PAGE.SIZE ........ 4,19
2 FILE.NAME FEE
3.1 FIXED.SELECTION AMOUNT GT 0
3.1 FIXED.SELECTION KIND NE ""&lf;
4.1 FIXED.SORT.....

5. 1 SELECTION.FLDS. KIND
SEL.FLD.OPER EQ
10.1 FIELD.NAME KIND
11. 1. 1 OPERATION KIND
11.1 COLUMN 1
18.1.1 GB FIELD.LABEL Kind
18.1.2 DE FIELD.LABEL Gebühr €
10.2 field.name SIGN
11.2.1 OPERATION IF KIND EQ "C"
11.2.2 OPERATION "+" "-"
14.2.1 CONVERSION EXTRACT 1,1
14.2.2 CONVERSION OCONV MCU
32.1 ENQUIRY.NAME FEE.DETAIL
33.1.1 SEL.CRITERIA KIND EQ KIND
43 CURR.NO 2
`;

function dumpWith(value, sub, more = {}) {
  const attributes = {
    1: '4,19',
    2: 'FEE',
    3: `AMOUNT GT 0${value}KIND NE ""`,
    6: 'KIND',
    8: 'EQ',
    14: `KIND${value}SIGN`,
    15: `KIND${value}IF KIND EQ "C"${sub}"+" "-"`,
    16: '1',
    18: `${value}EXTRACT 1,1${sub}OCONV MCU`,
    22: `Kind${sub}Gebühr €${value}`,
    36: 'FEE.DETAIL',
    37: 'KIND EQ KIND',
    40: `1${value}2`,
    78: '2601051200',
    ...more,
  };
  return Array.from({ length: 84 }, (_, i) => attributes[i + 1] ?? '').join('\n');
}

const dump = dumpWith('\uf8fd', '\uf8fc');
const each = (label, ...values) => values.map((value) => ({ [label]: value }));

const packageExport = JSON.stringify(
  {
    header: { id: 'FEES' },
    body: {
      'FIELD.NAME': [
        {
          COLUMN: 1,
          'FIELD.LBL': each('FIELD.LBL', 'Kind', 'Gebühr €'),
          'FIELD.NAME': 'KIND',
          OPERATION: each('OPERATION', 'KIND'),
        },
        {
          CONVERSION: each('CONVERSION', 'EXTRACT 1,1', 'OCONV MCU'),
          'FIELD.NAME': 'SIGN',
          OPERATION: each('OPERATION', 'IF KIND EQ "C"', '"+" "-"'),
        },
      ],
      'ENQUIRY.NAME': [
        { 'SEL.CRIT': each('SEL.CRIT', 'KIND EQ KIND'), 'ENQUIRY.NAME': 'FEE.DETAIL' },
      ],
      'OPEN.BRACKET': [{ 'SEL.FLD.OPER': 'EQ', 'SELECTION.FLDS': 'KIND' }],
      'FILE.NAME': 'FEE',
      'FIXED.SELECTION': each('FIXED.SELECTION', 'AMOUNT GT 0', 'KIND NE ""'),
      'PAGE.SIZE': '4,19',
    },
  },
  null,
  1,
);

const windows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');
const byteMarks = Buffer.from(dumpWith('\x01', '\x02')).map(
  (byte) => ({ 1: 0xfd, 2: 0xfc })[byte] ?? byte,
);

test.each([
  ['a listing', listing],
  [
    'a listing with a byte-order mark and CRLF',
    Buffer.from(`\ufeff${listing.replaceAll('\n', '\r\n')}`),
  ],
  ['a listing in UTF-16', Buffer.from(`\ufeff${listing}`, 'utf16le')],
  ['a listing in UTF-16 without a mark', Buffer.from(listing, 'utf16le').swap16()],
  ['a listing in Windows-1252', windows1252(listing)],
  [
    'a listing with mistyped numbers',
    listing.replace('3.1 F', '3,1 F').replace('11.2.1', '.11.2.l').replace('COLUMN 1', 'COLUMN.1'),
  ],
  ['a dump', dump],
  ['a dump with a line-feed mark', dump.replace('4,19', '4,19&lf;')],
  ['a dump with CRLF', Buffer.from(dump.replaceAll('\n', '\r\n'))],
  ['a dump with attribute marks', dump.replaceAll('\n', '\uf8fe')],
  ['a dump with byte marks between UTF-8 text', byteMarks],
  ['a package export', packageExport],
  ['our JSON', JSON.stringify({ $schema: './enquiry.schema.json', ...expected })],
])('%s gives the same definition, with no warning', (_, content) => {
  const definition = parseEnquiry(content, { fileName: 'export/FEES' });
  expect(definition).toEqual(expected);
  expect(problemsOf(definition)).toEqual([]);
});

test('a dump that was decoded as Windows-1252 still has its marks, and one with a single field keeps its ü', () => {
  expect(parseEnquiry(dumpWith('ý', 'ü', { 22: 'Kind' })).fields[1]).toEqual(expected.fields[1]);
  expect(
    parseEnquiry(Buffer.from(dumpWith('', '', { 14: 'A', 22: 'Gebühr' }))).fields[0].labels,
  ).toEqual(['Gebühr']);
  expect(() => parseEnquiry(byteMarks.toString('utf8'))).toThrow(
    /Line 14: FIELD.NAME: its value marks were lost/,
  );
});

describe('what is guessed or ignored has a warning with its line', () => {
  test.each([
    [
      listing.replace('2 FILE.NAME', '2 FILE.NA'),
      /^3 warning the label FILE.NA is read as FILE.NAME/,
    ],
    [
      listing.replace('11. 1. 1 OPERATION', '15.1.1 O'),
      /^11 warning the label O is read as OPERATION/,
    ],
    [`${listing}16 COLUM.N 4`, /^23 warning COLUM.N is not an attribute.*Did you mean COLUMN/],
    [`${listing}PAGE.SIZE 1,9`, /^23 warning PAGE.SIZE: it is given twice/],
    [
      `${listing}ATTRIBUTES NO.TOOLBR`,
      /^23 warning ATTRIBUTES: NO.TOOLBR has no effect.*NO.TOOLBAR/,
    ],
    [`${listing}SEL.CRIT KIND IS X`, /^23 warning SEL.CRIT: .*This drill-down is left out/],
    [dumpWith('\uf8fd', '\uf8fc', { 60: 'PIE' }), /^60 warning Attribute 60: .*"PIE" is ignored/],
    [
      packageExport.replace('"COLUMN": 1', '"COLUMN": 1, "GRAPH": "PIE"'),
      /^8 warning GRAPH is not an attribute/,
    ],
    [
      packageExport.replace('"COLUMN": 1', '"COLUMN": 2, "COLUMN": 1'),
      /^8 warning COLUMN: it is given twice/,
    ],
  ])('case %#', (content, problem) =>
    expect(problemsOf(content)).toEqual([expect.stringMatching(problem)]),
  );
});

test.each([
  ['', /no FILE.NAME/],
  ['FILE.NAME A\nOPERATION X', /^a.txt:2: OPERATION: it must follow its FIELD.NAME/],
  [`${listing}FIXED.SELECTON A EQ 1`, /^a.txt:23: FIXED.SELECTON is not an attribute/],
  [listing + listing, /^a.txt:25: FILE.NAME: a second one starts another enquiry/],
  ['{\n"body": {,}}', /^a.txt:2: The JSON cannot be read/],
  [
    stored.replace('"lengthMask"', '"lenghtMask"'),
    /^a.txt:\d+: fields\[0\].lenghtMask: unknown key. Did you mean "lengthMask"/,
  ],
  [stored.replace('"formatVersion": 1', '"formatVersion": 2'), /from a later release/],
])('bad text %# is refused with its place', (content, message) => {
  expect(() => parseEnquiry(content, { fileName: 'a.txt' })).toThrow(message);
});

test('JSON of format version 1 opens whole, fits the schema, and prints as a listing that reads back equal', () => {
  const definition = parseEnquiry(stored);
  expect(definition).toEqual(JSON.parse(stored));
  expect(parseEnquiry(printEnquiry(definition))).toEqual(definition);
  const fits = new Ajv({ strict: true }).compile(enquiryJsonSchema());
  expect([fits(definition), fits({ ...definition, fields: [{ nam: 'A' }] })]).toEqual([
    true,
    false,
  ]);
});

test('any values print as a listing that reads back equal', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a. "1{ü', '...', 'GB ', '&lf;', '\n', 'FILE.NAME'),
  });
  const name = text.map((own) => `${own}x`);
  const field = fc.record({
    name,
    operation: text,
    labels: fc.array(text),
    conversions: fc.array(text),
  });
  const lists = {
    fields: fc.array(field, { minLength: 1 }),
    selectionFields: fc.array(fc.record({ name, openBracket: text })),
    headers: fc.array(text),
  };
  const property = fc.property(fc.record({ name: text, fileName: name, ...lists }), (given) => {
    const definition = parseEnquiry(JSON.stringify({ formatVersion: 1, ...given }));
    expect(parseEnquiry(printEnquiry(definition))).toEqual(definition);
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('a lone second language keeps its place', () => {
  expect(
    parseEnquiry('FILE.NAME A\nFIELD.NAME B\n22.1.2 FR FIELD.LBL Nom').fields[0].labels,
  ).toEqual(['', 'Nom']);
});
