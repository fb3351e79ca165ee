import { currencyCodeOf, decimalsOfCurrency } from '../../values/currency.ts';
import { dayOf, startOfDay } from '../../values/dates.ts';
import { Decimal } from '../../values/decimal.ts';
import { textOf } from '../../values/text.ts';
import type { CheckedFormat } from '../options/column-spec.ts';
import type { Wording } from '../wording.ts';

/** Writes a value. `currency` is the value of the format's `currencyFieldName`. */
export type Format = (value: unknown, currency?: unknown) => string;

/** Undefined for a value that the format does not apply to. */
type PartialFormat = (value: unknown, currency?: unknown) => string | undefined;

const MOST_DECIMALS = 20;
/** Beyond this, `Intl` writes infinity. */
const MOST_DIGITS = 300;

/** Making an `Intl` format is slow, and inline specs ask for the same ones on every render. */
const intlFormats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

function intlFormat<Kind extends Intl.NumberFormat | Intl.DateTimeFormat, Options>(
  kind: new (locale: string, options: Options) => Kind,
  locale: string,
  options: Options,
): Kind {
  const key = JSON.stringify([kind.name, locale, options]);
  if (!intlFormats.has(key)) intlFormats.set(key, new kind(locale, options));
  return intlFormats.get(key) as Kind;
}

/** Rounds exactly, and hands `Intl` decimal text, which it writes without making a float of it. */
function writeNumber(
  amount: Decimal,
  decimals: number,
  locale: string,
  options: Intl.NumberFormatOptions,
): string | undefined {
  const digits = Math.min(decimals, MOST_DECIMALS);
  const text = String(amount.rounded(options.style === 'percent' ? digits + 2 : digits));
  if (text.length > MOST_DIGITS) return undefined;
  const fixed = { ...options, minimumFractionDigits: digits, maximumFractionDigits: digits };
  return intlFormat(Intl.NumberFormat, locale, fixed).format(text as `${number}`);
}

function numberFormat(
  { type, decimals, useGrouping }: CheckedFormat & { type: 'number' | 'percent' },
  { locale }: Wording,
): PartialFormat {
  const style = type === 'percent' ? 'percent' : 'decimal';
  return (value) => {
    const amount = Decimal.from(value);
    if (!amount) return undefined;
    const own = style === 'percent' ? Math.max(amount.scale - 2, 0) : amount.scale;
    return writeNumber(amount, decimals ?? own, locale, { style, useGrouping });
  };
}

function currencyFormat(
  format: CheckedFormat & { type: 'currency' },
  { locale, currencyDecimals }: Wording,
): PartialFormat {
  const { currencyDisplay, currencySign, useGrouping } = format;
  return (value, ownCurrency) => {
    const amount = Decimal.from(value);
    if (!amount) return undefined;
    const currency = currencyCodeOf(format.currency ?? textOf(ownCurrency));
    const decimals =
      format.decimals ?? (currency ? decimalsOfCurrency(currency, currencyDecimals) : amount.scale);
    if (currencyDisplay !== 'none' && /^[A-Z]{3}$/.test(currency)) {
      const options = { currency, currencyDisplay, currencySign, useGrouping };
      return writeNumber(amount, decimals, locale, { style: 'currency', ...options });
    }
    const number = writeNumber(amount, decimals, locale, { useGrouping });
    return number && currency && currencyDisplay !== 'none' ? `${currency}\u00a0${number}` : number;
  };
}

function dateFormat(
  { dateStyle = 'medium' }: CheckedFormat & { type: 'date' },
  { locale }: Wording,
): PartialFormat {
  return (value) => {
    const day = dayOf(value);
    if (day === undefined) return undefined;
    const options: Intl.DateTimeFormatOptions = { dateStyle, timeZone: 'UTC' };
    return intlFormat(Intl.DateTimeFormat, locale, options).format(startOfDay(day));
  };
}

/** A column's format. A value that it does not apply to is shown as given. */
export function compileFormat(format: CheckedFormat | undefined, wording: Wording): Format {
  if (!format) return (value) => textOf(value);
  const write =
    format.type === 'date'
      ? dateFormat(format, wording)
      : format.type === 'currency'
        ? currencyFormat(format, wording)
        : numberFormat(format, wording);
  const writeAny: Format = (value, currency) =>
    Array.isArray(value)
      ? value.map((part) => writeAny(part, currency)).join('; ')
      : (write(value, currency) ?? textOf(value));
  return writeAny;
}

export function currencyFieldOf(format: CheckedFormat | undefined): string | undefined {
  return format?.type === 'currency' ? format.currencyFieldName : undefined;
}
