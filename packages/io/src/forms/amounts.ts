import { Decimal } from '@tallygrid/core/internal';
import { readingsOf, type Form } from './form.ts';

const PLAIN = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;
/** The most common other form, which is spared the full reading. */
const PLAIN_BUT_COMMA = /^-?[1-9]\d*,\d\d$/;
/** Plain as it stands, but a whole number where points group thousands. */
export const DOUBTFUL_POINT = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

const SIGNED =
  /^(\()?\s?([-+])?\s?(\p{Sc})?\s?([-(])?(\d[\d.,' ]{0,60}?|[.,]\d+)\s?(\))?\s?(\p{Sc})?\s?([-)])?$/u;

/** Digits in threes, or as in India, in twos before the last three. */
const figureWith = (group: string, mark: string) =>
  new RegExp(
    `^(?:[1-9]\\d{0,2}([${group}' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}|[1-9]\\d*|0|)(?:[${mark}]\\d+)?$`,
  );

const FIGURES = { '.': figureWith(',', '.'), ',': figureWith('.', ',') };

/** A number such as 1.5e-7 as plain decimal text. */
export function plainOfExponent(text: string): string | undefined {
  const [, digits, exponent] = /^(-?\d+(?:\.\d+)?)e([+-]?\d{1,3})$/i.exec(text) ?? [];
  return Decimal.from(digits)?.shifted(Number(exponent)).toString();
}

function plainOf(figure: string, mark: '.' | ',', isNegative: boolean): string | undefined {
  if (!FIGURES[mark].test(figure)) return undefined;
  const [whole = '', decimals] = figure.split(mark);
  const digits = (whole.replace(/\D/g, '') || '0') + (decimals === undefined ? '' : `.${decimals}`);
  return isNegative && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

const isIpAddress = (text: string) =>
  /^\d+(?:\.\d+){3}$/.test(text) && text.split('.').every((part) => Number(part) < 256);

export const AMOUNTS: Form = {
  noun: 'an amount',
  option: 'decimalMark',
  read(text) {
    if (PLAIN.test(text) && !DOUBTFUL_POINT.test(text))
      return text.includes('.') ? { '.': text } : text;
    if (PLAIN_BUT_COMMA.test(text)) return { ',': text.replace(',', '.') };
    const [, decimals, exponent] = /^-?\d(?:\.(\d+))?e([+-]\d\d)$/i.exec(text) ?? [];
    // Where the exponent stands for digits that are not there, a spreadsheet has ruined a long id.
    if (exponent)
      return Number(exponent) <= (decimals?.length ?? 0) ? plainOfExponent(text) : undefined;
    const tidied = text
      .replace(/[\u00a0\u202f\u2009\uff01-\uff19]/g, (wide) => wide.normalize('NFKC'))
      .replace(/[−–]/, '-')
      .replaceAll('’', "'");
    const [, open, sign, , inner, figure, close, , last] = SIGNED.exec(tidied) ?? [];
    const marks = [open, sign, inner, close, last].join('');
    if (figure === undefined || !['', '+', '-', '()'].includes(marks)) return undefined;
    const isNegative = marks === '-' || marks === '()';
    return readingsOf(
      (['.', ','] as const).map((mark) => [mark, plainOf(figure, mark, isNegative)]),
    );
  },
  suits(texts) {
    // Without their symbols, amounts in several currencies would be added up.
    const symbols = new Set(texts.map((text) => /\p{Sc}/u.exec(text)?.[0]).filter(Boolean));
    return symbols.size <= 1 && !texts.every(isIpAddress);
  },
};
