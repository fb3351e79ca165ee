import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '../../src/values/decimal.ts';

const of = Decimal.from;

test.each([
  [0.1, '0.1'],
  [1e21, '1000000000000000000000'],
  [1.5e-7, '0.00000015'],
  [' +007.50 ', '7.50'],
  ['-.5', '-0.5'],
  ['-0.00', '0.00'],
  [12n, '12'],
])('%s is read as %s', (value, text) => expect(String(of(value))).toBe(text));

test.each(['1e3', '1,000', '', '.', '0x10', NaN, Infinity, null, true])(
  '%s is not a number',
  (value) => expect(of(value)).toBeUndefined(),
);

test.each([
  ['2.5', 0, '3'],
  ['-2.5', 0, '-3'],
  ['1.005', 2, '1.01'],
  ['-0.004', 2, '0.00'],
  ['7', 2, '7.00'],
])('%s to %i places is %s', (value, places, text) =>
  expect(String(of(value).rounded(places))).toBe(text),
);

test('a sum keeps the widest scale, and a quotient nine decimals', () => {
  expect(String(of(0.5).plus(of(0.5)))).toBe('1.0');
  expect(String(of(2).dividedBy(of(3)))).toBe('0.666666667');
  expect(String(of('1.00').dividedBy(of('0.25')))).toBe('4');
  expect(of(1).dividedBy(of('0.0'))).toBeUndefined();
});

test('arithmetic on cents of any size agrees with whole numbers', () => {
  const cents = fc.bigInt(-(10n ** 30n), 10n ** 30n);
  const asAmount = (units) => of(units).shifted(-2);
  const property = fc.property(cents, cents, (a, b) => {
    expect(String(asAmount(a).plus(asAmount(b)).shifted(2))).toBe(String(a + b));
    expect(String(asAmount(a).minus(asAmount(b)).shifted(2))).toBe(String(a - b));
    expect(String(asAmount(a).times(asAmount(b)).shifted(4))).toBe(String(a * b));
    expect(asAmount(a).compare(of(String(asAmount(b))))).toBe(Math.sign(Number(a - b)));
  });
  fc.assert(property, { seed: 1 });
});
