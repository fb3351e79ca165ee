import { TallygridError } from '../../errors/tallygrid-error.ts';
import { describeValue } from '../../errors/validate.ts';
import { isBlank } from '../../values/blank.ts';
import {
  currencyCodeOf,
  decimalsOfCurrency,
  type CurrencyDecimals,
} from '../../values/currency.ts';
import { Decimal } from '../../values/decimal.ts';
import { parseTypedAmount } from '../../values/typed-input.ts';

/** Exact arithmetic for routines. It takes numbers in any form, with blank as zero, and gives decimal text. */
export interface AmountTools {
  sum(amounts: Iterable<unknown>): string;
  subtract(a: unknown, b: unknown): string;
  multiply(a: unknown, b: unknown): string;
  /** To nine decimals. */
  divide(a: unknown, b: unknown): string;
  /** Negative if `a` is less, zero if they are equal, and positive if it is more. */
  compare(a: unknown, b: unknown): number;
  /** To the currency's decimals, half away from zero. */
  round(amount: unknown, currency: string): string;
  /** At the host's `exchangeRates`, rounded once, to the decimals of `to`. */
  exchange(amount: unknown, from: string, to: string): string;
  /** Reads an amount as a user types it, such as `1.5M` or `20T`. */
  parse(typed: string): string | undefined;
}

const invalid = (message: string) => new TallygridError('INVALID_ARGUMENT', message);

function exact(value: unknown): Decimal {
  const amount = Decimal.from(value) ?? (isBlank(value) ? Decimal.ZERO : undefined);
  if (!amount) throw invalid(`expected an amount, but got ${describeValue(value)}.`);
  return amount;
}

export function createAmountTools(
  currencyDecimals: CurrencyDecimals,
  exchangeRates: Readonly<Record<string, string | number>>,
): AmountTools {
  const rates = new Map(
    Object.entries(exchangeRates).map(([code, rate]) => [currencyCodeOf(code), exact(rate)]),
  );
  function rateOf(currency: string): Decimal {
    const rate = rates.get(currencyCodeOf(currency));
    if (!rate) throw invalid(`exchangeRates has no rate for "${currency}".`);
    return rate;
  }
  const round = (amount: unknown, currency: string) =>
    String(exact(amount).rounded(decimalsOfCurrency(currency, currencyDecimals)));

  return {
    sum: (amounts) =>
      String([...amounts].reduce<Decimal>((sum, term) => sum.plus(exact(term)), Decimal.ZERO)),
    subtract: (a, b) => String(exact(a).minus(exact(b))),
    multiply: (a, b) => String(exact(a).times(exact(b))),
    divide(a, b) {
      const quotient = exact(a).dividedBy(exact(b));
      if (!quotient) throw invalid(`${String(exact(a))} cannot be divided by zero.`);
      return String(quotient);
    },
    compare: (a, b) => exact(a).compare(exact(b)),
    round,
    exchange(amount, from, to) {
      if (currencyCodeOf(from) === currencyCodeOf(to)) return round(amount, to);
      const decimals = decimalsOfCurrency(to, currencyDecimals);
      return round(exact(amount).times(rateOf(from)).dividedBy(rateOf(to), decimals), to);
    },
    parse: (typed) => parseTypedAmount(typed)?.toString(),
  };
}
