import fc from 'fast-check';

const orNull = (...choices) => fc.oneof(fc.constant(null), ...choices, ...choices);
const NAMES = [
  '',
  ' ',
  'Abel',
  'abel',
  'Ödman',
  'Oakes',
  'Straße',
  'Søren',
  'Жук',
  '50%',
  'a_b',
  'a\\b',
  "o'x",
  'inv9',
  'inv10',
];
const CODES = [
  '',
  '007',
  '12',
  '9',
  '-3',
  '1.5',
  '1.50',
  'x1',
  '20240229',
  '2025-01-05',
  'true',
  '0',
];
const DAYS = ['2024-02-29', '2025-01-05', '1999-12-31'];

export const COLUMNS = `id integer not null, name text, code text, amount numeric, rate float8, big bigint, day date,
  moment timestamptz, flag boolean, ccy varchar(3), tags text[]`;

const record = fc.record({
  name: orNull(fc.constantFrom(...NAMES)),
  code: orNull(fc.constantFrom(...CODES)),
  amount: orNull(
    fc.constantFrom('0.10', '0.2', '-45.105', '12', '1.50', '123456789012345678901234.56', '-0.01'),
  ),
  rate: orNull(fc.constantFrom(0.1, 0.30000000000000004, -2.5, 1e-7, 12)),
  big: orNull(fc.constantFrom('9007199254740993', '9007199254740992', '-9', '20250105')),
  day: orNull(fc.constantFrom(...DAYS)),
  moment: orNull(
    fc.constantFrom(
      '2025-01-05T23:30:00.000Z',
      '2025-01-05T01:00:00.500Z',
      '2024-02-29T12:00:00.000Z',
    ),
  ),
  flag: orNull(fc.boolean()),
  ccy: orNull(fc.constantFrom('EUR', 'USD', 'JPY')),
  tags: orNull(fc.constantFrom(['a', '12'], ['9'], ['Abel', 'b'], [])),
});

export const RECORDS = fc
  .sample(record, { seed: 9, numRuns: 60 })
  .map((own, id) => ({ id, ...own }));
export const FIELDS = Object.keys(RECORDS[0]);

const field = fc.constantFrom(...FIELDS);
const single = fc.constantFrom(...FIELDS.filter((name) => name !== 'tags'));
const direction = fc.constantFrom('asc', 'desc');
const text = fc.constantFrom(
  ...NAMES,
  ...CODES,
  ...DAYS,
  'a',
  'OD',
  'ss',
  'ras',
  'se',
  'жу',
  '%',
  '_',
  '\\',
  '.',
  '0.1',
  '202501',
  'eur',
  "'; --",
  '12345678901234567890123',
);
const value = fc.oneof(text, text, fc.constantFrom(null, 0, 0.1, 12, -9, true, '9007199254740993'));
const pattern = fc.constantFrom(
  'A...',
  '...l',
  '3N',
  '0A',
  '3A0N',
  '202501...',
  "'a'1X...",
  '...%',
  '1N.0N',
  '',
);

const conditionOf = (operators, values) =>
  fc.record({
    fieldName: field,
    operator: fc.constantFrom(...operators.split(' ')),
    values,
    ignoreCase: fc.boolean(),
  });
const some = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength });

const condition = fc.oneof(
  conditionOf('EQ NE IN', some(value, 3, 1)),
  conditionOf('GT GE LT LE', some(value, 1, 1)),
  conditionOf('RG NR', some(value, 2, 2)),
  conditionOf('CT NC BW EW DNBW DNEW', some(text, 2, 1)),
  conditionOf('LK UL', some(pattern, 2, 1)),
);

export const query = fc.record({
  criteria: some(fc.oneof(condition, condition, fc.record({ any: some(condition, 2) })), 2),
  search: fc.option(
    fc.record({ text, fieldNames: fc.constantFrom(FIELDS, ['name']), caseSensitive: fc.boolean() }),
    { nil: undefined, freq: 2 },
  ),
  groups: some(
    fc
      .tuple(single, fc.option(single, { freq: 2 }), direction)
      .map(([fieldName, other, direction]) => ({
        fieldName,
        orderFieldName: other ?? fieldName,
        direction,
      })),
    2,
  ),
  sort: some(fc.record({ fieldName: field, direction }), 3),
  summaries: some(
    fc.record({
      fieldName: single,
      aggregate: fc.constantFrom('sum', 'mean', 'median', 'min', 'max', 'unique-count'),
      perFieldName: fc.constantFrom(undefined, undefined, 'ccy'),
    }),
    3,
  ),
  window: fc.constantFrom({ start: 0, end: 100 }, { start: 5, end: 15 }),
  locale: fc.constantFrom('en', undefined),
  valueTypes: fc.constantFrom(
    {},
    { name: 'text', code: 'text', id: 'text', day: 'text' },
    { code: 'number', amount: 'number', day: 'date', moment: 'date', flag: 'boolean' },
  ),
});
