import { createDistributedFile, createRecordFile } from '@tallygrid/core';
import { runEnquiry } from '@tallygrid/core/enquiry';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { define, linesOf } from './enquiry/enquiries.js';

const [AM, VM, SM] = ['\uf8fe', '\uf8fd', '\uf8fc'];

const accounts = (records = [{ id: 'A', owner: 'Zoë', phones: ['1', '2'], balance: '5' }]) =>
  createRecordFile({
    fieldNames: ['id', 'owner', 'phones', 'balance'],
    fieldNumbers: { balance: 4 },
    valueTypes: { balance: 'number' },
    computedFields: { loud: (record) => String(record.owner ?? '').toUpperCase() },
    records,
  });

const refuse = () => {
  throw new Error('closed');
};

test('a record that is read is a copy, until it is written back', () => {
  const file = accounts();
  const record = file.read('A');
  record.phones.push('3');
  record.owner = 'Ash';
  expect(file.read('A')).toEqual({
    id: 'A',
    owner: 'Zoë',
    phones: ['1', '2'],
    balance: '5',
    loud: 'ZOË',
  });
  file.write(record);
  expect(file.read('A')).toMatchObject({ phones: ['1', '2', '3'], loud: 'ASH' });
});

test('fields are written by name, by number, from an array and from text', () => {
  const file = accounts();
  file.writeField('A', 4, '6');
  file.writeField('B', 'owner', 'Elm');
  file.writeArray(7, ['Oak', [['a', 'b'], 'c'], 'unnamed', '1', '', '']);
  file.writeText('D', `Yew${AM}${AM}${AM}${AM}${AM}far`);
  expect(file.ids().map(file.readText)).toEqual([
    `Zoë${AM}1${VM}2${AM}${AM}6`,
    'Elm',
    `Oak${AM}a${SM}b${VM}c${AM}unnamed${AM}1`,
    `Yew${AM}${AM}${AM}${AM}${AM}far`,
  ]);
  expect([file.size, file.read('7').phones, file.read('none')]).toEqual([
    4,
    [['a', 'b'], 'c'],
    undefined,
  ]);
});

test('dynamic-array text comes back as it was written', () => {
  const file = createRecordFile({ fieldNames: ['id', 'a'] });
  const property = fc.property(
    fc.string({ unit: fc.constantFrom('x', 'ý', ' ', AM, VM, SM) }),
    (text) => {
      file.writeText('1', `${text}x`);
      expect(file.readText('1')).toBe(`${text}x`);
    },
  );
  fc.assert(property, { seed: 3 });
});

test.each([
  [2, 0, 'a-bcd'],
  [2, 2, 'a-d'],
  [0, 3, '-abcd'],
  [7, 1, 'abcd  -'],
])('splicing at %i over %i characters gives %j', (start, length, owner) => {
  const file = accounts([{ id: 'A', owner: 'abcd' }]);
  file.splice('A', '-', start, length);
  expect(file.read('A').owner).toBe(owner);
});

test.each([
  [
    (file) => file.write({ id: 'A', balance: '1,5' }),
    /"balance" should be a number, but got "1,5"/,
  ],
  [(file) => file.write({ id: 'A', ownr: 'x' }), /no field "ownr". Did you mean "owner"/],
  [(file) => file.write({ owner: 'x' }), /needs text or a number in its key/],
  [(file) => file.writeField('A', 'owner', `a${AM}b`), /without an attribute mark/],
  [(file) => file.writeField('A', 'loud', 'x'), /is the key or is computed/],
  [() => accounts([{ id: 1 }, { id: '1' }]), /several have the key 1/],
])('%s is refused, and changes nothing', (act, message) => {
  const file = accounts();
  expect(() => act(file)).toThrow(message);
  expect(file.query({}).records).toEqual(accounts().query({}).records);
});

test('records are searched, copied, moved, deleted and cleared', () => {
  const [from, to] = [
    accounts([
      { id: 'A', owner: 'Zoë' },
      { id: 'B', owner: 'zoe' },
    ]),
    accounts([{ id: 'B' }]),
  ];
  expect(from.search('zoe', { caseSensitive: true })).toEqual([{ id: 'B', fieldName: 'owner' }]);
  expect(from.search('ZOE')).toHaveLength(4);
  expect(from.copyTo(to, { deleteSource: true })).toEqual({ copied: ['A'], skipped: ['B'] });
  from.copyTo(from, { ids: ['B'], newIds: ['C'], deleteSource: true });
  expect([from.ids(), to.ids(), to.delete('A'), to.delete('A')]).toEqual([
    ['C'],
    ['B', 'A'],
    true,
    false,
  ]);
  to.clear();
  expect(to.size).toBe(0);
});

test('an enquiry reads a file by names and numbers, and links to it', async () => {
  const afterOpen = vi.fn();
  const file = accounts();
  file.addTriggers({ afterOpen });
  const definition = define([
    ['SUM', '4'],
    ['LOUD', '@ID', { conversions: ['L MAIN,LOUD'] }],
  ]);
  expect(linesOf(await runEnquiry(definition, { files: { MAIN: file } }))).toEqual(['5|ZOË']);
  expect(afterOpen).toHaveBeenCalledTimes(1);
});

describe('triggers', () => {
  test('they run around each action, until they are removed', () => {
    const [file, seen] = [accounts(), []];
    const names = ['Read', 'Write', 'Delete', 'Clear'].flatMap((action) => [
      `before${action}`,
      `after${action}`,
    ]);
    const remove = file.addTriggers(
      Object.fromEntries(names.map((name) => [name, () => void seen.push(name)])),
    );
    file.write(file.read('A'));
    file.delete('A');
    file.clear();
    remove();
    file.clear();
    expect(seen).toEqual(names);
  });

  test('one may amend a write or a read', () => {
    const file = accounts();
    file.addTriggers({
      beforeWrite: ({ record }) => void (record.owner += '!'),
      beforeRead: ({ id }) => id.toUpperCase(),
    });
    file.addTriggers({
      beforeWrite: ({ record, previous }) => ({ ...record, balance: previous.balance }),
    });
    file.addTriggers({ afterRead: ({ record }) => ({ ...record, phones: 'hidden' }) });
    file.write({ id: 'A', owner: 'Ash', balance: '999' });
    expect(file.read('a')).toEqual({
      id: 'A',
      owner: 'Ash!',
      balance: '5',
      loud: 'ASH!',
      phones: 'hidden',
    });
  });

  test.each([
    ['beforeWrite', refuse, (file) => file.writeField('A', 'owner', 'x')],
    ['beforeWrite', async () => {}, (file) => file.writeField('A', 'owner', 'x')],
    [
      'beforeWrite',
      ({ record }) => ({ ...record, id: 'B' }),
      (file) => file.writeField('A', 'owner', 'x'),
    ],
    [
      'beforeWrite',
      ({ id }) => id !== 'C',
      (file) => accounts([{ id: 'B' }, { id: 'C' }]).copyTo(file),
    ],
    [
      'beforeDelete',
      () => false,
      (file) => file.copyTo(file, { ids: ['A'], newIds: ['B'], deleteSource: true }),
    ],
    ['beforeClear', refuse, (file) => file.clear()],
    ['beforeRead', refuse, (file) => file.read('A')],
  ])('a refusal in %s changes nothing (%#)', (name, trigger, act) => {
    const file = accounts();
    file.addTriggers({ [name]: trigger });
    expect(() => act(file)).toThrow(expect.objectContaining({ code: 'REFUSED' }));
    expect(file.query({}).records).toEqual(accounts().query({}).records);
  });

  test('one that writes without end is stopped', () => {
    const file = accounts();
    file.addTriggers({ afterWrite: ({ record }) => file.write(record) });
    expect(() => file.write({ id: 'B' })).toThrow(/without end/);
  });
});

describe('a distributed file', () => {
  const partsOf = () => ({
    1: accounts([{ id: '1-a', balance: 1 }]),
    2: accounts([{ id: '2-a', balance: 2 }]),
  });
  const totalOf = (file) =>
    file.query({ summaries: [{ fieldName: 'balance', aggregate: 'sum' }] }).summaries[0][0].value;

  test('an id goes to the part of its prefix, and a write to a part shows in the whole', () => {
    const parts = partsOf();
    const whole = createDistributedFile({ parts });
    whole.write({ id: '2-b', balance: 10 });
    parts[1].writeField('1-a', 'balance', 100);
    whole.delete('2-a');
    expect([parts[2].ids(), totalOf(whole), whole.read('1-a').balance, whole.read('9-a')]).toEqual([
      ['2-b'],
      '110',
      100,
      undefined,
    ]);
    expect(() => whole.write({ id: '3-a' })).toThrow(/belongs in no part/);
    expect(() => parts[1].write({ id: '2-c' })).toThrow(/belongs in part 2, not in part 1/);
  });

  test('a function may choose the part', () => {
    const parts = { odd: accounts([]), even: accounts([]) };
    createDistributedFile({ parts, partOf: (id) => (id % 2 ? 'odd' : 'even') }).write({ id: 4 });
    expect([parts.odd.size, parts.even.size]).toEqual([0, 1]);
  });

  test('if one part refuses to be cleared, none is', () => {
    const parts = partsOf();
    parts[2].addTriggers({ beforeClear: refuse });
    expect(createDistributedFile({ parts }).clear).toThrow(/closed/);
    expect(parts[1].size).toBe(1);
  });
});
