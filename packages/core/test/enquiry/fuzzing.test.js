import { parseTooltipTemplate } from '@tallygrid/core';
import {
  checkEnquiry,
  formatReport,
  parseEnquiry,
  printEnquiry,
  runEnquiry,
  runOfsRequest,
  TallygridError,
} from '@tallygrid/core/enquiry';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { define } from './enquiries.js';

const records = [
  { id: '1', A: '-12.50', B: ['x', ['20260105', '']], C: 'USD' },
  { id: '2', A: 'text', B: null, C: 7 },
];
const options = {
  files: { MAIN: records },
  variables: { TODAY: '20260105' },
  routines: { conversion: { R: async (value) => value } },
};

const joined = (pieces, separator) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 12 },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 7 },
    )
    .map((parts) => parts.join(separator));
const words = (list) => joined(list.split(' '), ' ');
const letters = (list) => joined([...list], '');
const oneOf = (...values) => fc.constantFrom(undefined, undefined, ...values);

/** Tries many inputs, and gives how many ran to their end. Any failure must be a TallygridError. */
async function fuzz(arbitrary, attempt, numRuns = 1500) {
  let completed = 0;
  const property = fc.asyncProperty(arbitrary, async (input) => {
    try {
      await attempt(input);
      completed++;
    } catch (error) {
      expect(error).toBeInstanceOf(TallygridError);
    }
  });
  await fc.assert(property, { seed: 11, numRuns });
  expect(completed).toBeGreaterThan(numRuns / 100);
}

async function runInFull(definition, more) {
  checkEnquiry(definition);
  const report = await runEnquiry(definition, { ...options, ...more });
  for (const format of ['text', 'csv', 'ofs']) formatReport(report, format);
}

test('criteria', () =>
  fuzz(
    words(
      'A B @ID 9 EQ RG LK GT NE OR AND WITH " "" 1.5M 0N 99999X ... !TODAY+2W !X ( NULL 5 JAN 26',
    ),
    (text) => runInFull(define([['A']]), { selection: [text] }),
  ));

test('masks', () =>
  fuzz(letters('LRCTMDZE0129#%*,$&()-: "\\'), (lengthMask) =>
    runInFull(
      define([
        ['A', 'A', { lengthMask }],
        ['B', 'B', { lengthMask, singleMulti: 'M' }],
      ]),
    ),
  ));

test('conversions', () =>
  fuzz(
    fc.tuple(
      fc.constantFrom('OCONV', 'ICONV', 'FMT', 'F', 'V', 'CONVERT', 'EXTRACT', 'L', ''),
      letters('DMCTXGLRYEI0129,;/#$ '),
    ),
    (parts) =>
      runInFull(
        define([
          ['A', 'A', { conversions: [parts.join(' ')] }],
          ['B', 'B', { conversions: [parts.join(' ')] }],
        ]),
      ),
  ));

test('operations', () =>
  fuzz(words('A B X C F T IF EQ RG LK + / : " "1" 0 B C LINE IDESC SELECTION !TODAY'), (text) =>
    runInFull(define([['A'], ['B'], ['X', text]])),
  ));

test('fields that refer to each other in any way', () => {
  const name = fc.constantFrom('F0', 'F1', 'F2', 'F3');
  const operation = fc.oneof(
    fc.constantFrom('A', 'B', 'C', '"1"', 'B L 5'),
    fc
      .tuple(fc.constantFrom('F', 'T', 'B C', 'C 1 +', 'C F0 :', 'IF F1 GT 0'), name)
      .map((parts) => parts.join(' ')),
  );
  const field = fc.record({
    operation,
    column: oneOf('1', 'P', '3,1', '2,+1M', '2,-3'),
    displayBreak: oneOf(undefined, undefined, 'ONCE', 'END', 'PAGE', 'NONE', 'F0'),
    singleMulti: oneOf('M'),
    section: oneOf(undefined, 'FOOTER'),
    type: oneOf('CCY F1', 'L'),
    conversions: oneOf(['@ R'], ['L MAIN,B'], ['REPEAT EVERY']),
  });
  const whole = fc.record({
    pageSize: oneOf('0,0', '4,5'),
    spoolBreakFields: oneOf(undefined, ['F2']),
  });
  return fuzz(fc.tuple(fc.array(field, { minLength: 4, maxLength: 4 }), whole), ([fields, more]) =>
    runInFull({
      ...define([]),
      ...more,
      fields: fields.map((own, i) => ({ name: `F${i}`, ...own })),
    }),
  );
});

test('definitions in each form, with pieces cut out and put in', () => {
  const json = readFileSync(new URL('fixtures/definition-1.json', import.meta.url), 'utf8');
  const dump = `4,19\nMAIN${'\n'.repeat(12)}A\uf8fdB\nA\uf8fdT A\n1\uf8fd2`;
  const exported =
    '{"header":{"id":"X"},"body":{"FILE.NAME":"MAIN","FIELD.NAME":[{"FIELD.NAME":"A","OPERATION":[{"OPERATION":"A"}]}]}}';
  const texts = fc.constantFrom(json, printEnquiry(parseEnquiry(json)), dump, exported);
  return fuzz(
    fc.tuple(texts, fc.nat(), fc.nat(30), letters('\n\uf8fd\uf8fc{}[]":,. 1O')),
    ([text, at, cut, added]) => {
      const start = at % text.length;
      const content = Buffer.from(text.slice(0, start) + added + text.slice(start + cut));
      checkEnquiry(content);
      printEnquiry(parseEnquiry(content));
    },
  );
});

test('OFS requests', () =>
  fuzz(joined(['A', ':EQ=', ':RG=', '=', ',', '"', '1', ' '], ''), (text) =>
    runOfsRequest(`ENQUIRY.SELECT,,,X,${text}`, [define([['A']], { name: 'X' })], options),
  ));

test('tooltip templates', () =>
  fuzz(
    joined(['@{', '}', ':', 'html', 'translationLookupKeyPrefix', '=', '"', 'a'], ''),
    parseTooltipTemplate,
  ));

test.each([' ', '.', '"', '(', '1', '#', ' "a', ',', '+1', ' A +', ' OR'])(
  'a very long run of %j ends in every attribute',
  async (piece) => {
    const long = `A${piece.repeat(60_000)}x`;
    const keys = ['operation', 'column', 'lengthMask', 'type', 'displayBreak'];
    const definitions = [
      ...keys.map((key) => define([['A', 'A', { [key]: long }]])),
      ...['C ', 'IF ', '!', '"'].map((start) => define([['A', start + long]])),
      ...['F', 'OCONV', 'CONVERT', 'L'].map((start) =>
        define([['A', 'A', { conversions: [`${start} ${long}`] }]]),
      ),
      define([['A']], {
        fixedSelection: [`A LK ${long}`],
        fixedSort: [long],
        headers: [long],
        drillDowns: [{ target: long, criteria: [long], labelField: long, descriptions: [long] }],
      }),
    ];
    for (const definition of definitions) {
      const outcome = await (async () => runInFull(parseEnquiry(printEnquiry(definition))))().catch(
        (error) => error,
      );
      if (outcome) expect(outcome).toBeInstanceOf(TallygridError);
    }
  },
);
