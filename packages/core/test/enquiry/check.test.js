import { checkEnquiry, parseEnquiry, runEnquiry } from '@tallygrid/core/enquiry';
import { expect, test } from 'vitest';
import { define } from './enquiries.js';

const messagesOf = (fields, more) =>
  checkEnquiry(define(fields, more)).problems.map(({ message }) => message);

const faulty = `FILE.NAME ACCOUNT
FIELD.NAME BALANCE
OPERATION BALANCE
COLUMN 1
CONVERSION DECRYPT
FIELD.NAME SUM
OPERATION TOTAL BALANSE
DISPLAY.BREAK EDN`;

test('every problem is listed with its line and a suggestion, and a run refuses them all', async () => {
  expect(checkEnquiry(faulty).problems).toEqual([
    {
      severity: 'warning',
      line: 5,
      message: expect.stringMatching(/cannot run the conversion DECRYPT/),
    },
    {
      severity: 'error',
      line: 7,
      message: 'OPERATION of SUM: the enquiry has no field "BALANSE". Did you mean "BALANCE"?',
    },
    {
      severity: 'error',
      line: 8,
      message: expect.stringMatching(/"EDN" is neither a BREAK field .* Did you mean "END"/),
    },
  ]);
  await expect(runEnquiry(parseEnquiry(faulty))).rejects.toThrow(/Line 7[^]*Line 5[^]*Line 8/);
});

const KEYS = [['WHO'], ['CCY'], ['BOTH', 'C WHO : CCY']];
const breakOn = (name) => ['B', `B C ${name}`, { column: undefined }];

test.each([
  ['WHO', ['WHO', 'CCY'], [], undefined],
  ['BOTH', ['ccy DSND', 'WHO'], [], undefined],
  ['CCY', ['WHO', 'CCY'], ['WHO EQ !USER'], undefined],
  ['WHO', [], [], /not sorted by WHO.*Add FIXED.SORT WHO/],
  ['BOTH', ['WHO'], [], /not sorted by CCY/],
  ['CCY', ['WHO', 'CCY'], [], /sort is by WHO first.*CALC WHO : CCY/],
])('a break on %s, sorted by %j and selected by %j', (name, fixedSort, fixedSelection, warning) => {
  expect(messagesOf([...KEYS, breakOn(name)], { fixedSort, fixedSelection })).toEqual(
    warning ? [expect.stringMatching(warning)] : [],
  );
});

test.each([
  ['BOTH', 'B', [], 0],
  ['WHO', 'B', [], 1],
  ['BOTH', 'END', [], 1],
  ['WHO', 'END', ['CCY EQ USD'], 0],
  ['WHO', 'END', ['CCY EQ USD EUR'], 1],
])(
  'with a break on %s, a total on %s under %j may mix currencies %i times',
  (name, displayBreak, fixedSelection, count) => {
    const fields = [
      ...KEYS,
      breakOn(name),
      ['SUM', 'SUM', { type: 'CCY CCY' }],
      ['T', 'T SUM', { displayBreak }],
    ];
    expect(messagesOf(fields, { fixedSort: ['WHO', 'CCY'], fixedSelection })).toEqual(
      Array(count).fill(expect.stringMatching(/different currencies/)),
    );
  },
);

test('it lists what a definition needs', () => {
  const fields = [
    ['A', 'IDESC AGE', { conversions: ['L CUSTOMER,1', '@ E.A', '$ E.B'], type: 'CCY !LOCAL.CCY' }],
    ['U', '!USER'],
  ];
  const more = {
    fileName: 'NOFILE.LIST',
    fixedSelection: ['D GE !TODAY-7C', 'N EQ "!TEXT"'],
    selectionFields: [{ name: 'D', required: 'Y' }, { name: 'N' }],
    drillDowns: [{ target: 'NEXT.ONE' }, { target: 'ACCOUNT,OPEN I F3' }],
    smsApplication: 'CUSTOMER',
  };
  expect(checkEnquiry(define(fields, more)).needs).toEqual({
    files: ['CUSTOMER'],
    variables: ['TODAY', 'LOCAL.CCY', 'USER'],
    routines: [
      { kind: 'noFile', name: 'NOFILE.LIST' },
      { kind: 'build', name: 'E.B' },
      { kind: 'descriptor', name: 'AGE' },
      { kind: 'conversion', name: 'E.A' },
    ],
    selection: ['D'],
    enquiries: ['NEXT.ONE'],
    accessCheck: 'CUSTOMER',
  });
});
