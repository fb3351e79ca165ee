import { Decimal } from '../../values/decimal.ts';
import { parseTypedAmount } from '../../values/typed-input.ts';
import type { Code } from './code.ts';
import { fillPicture, parsePicture, plainPicture, type Picture } from './picture.ts';

/** What stands before and after a negative number, and after any other. */
const SIGNS = {
  '': ['-', '', ''],
  C: ['', 'CR', '  '],
  D: ['', '  ', 'DB'],
  E: ['<', '>', ' '],
  M: ['', '-', ' '],
  N: ['', '', ''],
} as const;

/** A jBASE format: the part of `19R2,`, `R2,$#15` or `MD2,` that says how a value is written. */
export interface NumberFormat {
  readonly justification: 'L' | 'R' | 'C' | undefined;
  readonly decimals: number | undefined;
  /** The stored number is divided by ten to this power. */
  readonly scale: number;
  readonly groupsThousands: boolean;
  readonly hidesZero: boolean;
  readonly sign: keyof typeof SIGNS;
  readonly symbol: string;
  readonly picture: Picture | undefined;
  /** Whether the fill goes between the symbol and the digits. */
  readonly leadsWithSymbol: boolean;
}

const OPTIONS = String.raw`(?<decimals>\d)?(?<scale>\d)?(?<flags>(?:[Z,CDEMN$€£¥-]|&.){0,8})(?<rest>.*)`;
const WIDTH = String.raw`(?<width>\d{1,3})(?<filler>[*.]|"[^"]"|'[^']')?`;
const MASK = new RegExp(`^(?:${WIDTH})? ?(?<letter>[LRCT])${OPTIONS}$`, 'i');
const CONVERSION = new RegExp(`^M(?<letter>[DLR])${OPTIONS}$`, 'i');
const BARE_WIDTH = /^(?<width>\d{1,3})?(?<flags>,?)$/;
const BARE_PICTURE = /^(?<rest>[^a-z\d]*#.*)$/i;

function formatOf(
  groups: Partial<Record<string, string>>,
  isScaled: boolean,
): NumberFormat | undefined {
  const { width, filler = ' ', decimals, scale, rest = '' } = groups;
  const letter = groups.letter?.toUpperCase();
  const flags = (groups.flags ?? '').replace(/&./g, '').toUpperCase().replace('-', 'M');
  const [, fillWidth, fill] = (letter === 'D' && /^(\d{1,3})(\D)?$/.exec(rest)) || [];
  const picture = fillWidth
    ? plainPicture(Number(fillWidth), fill)
    : rest === ''
      ? plainPicture(Number(width ?? 0), filler.at(filler.length >> 1))
      : parsePicture(rest);
  if (!picture) return undefined;
  return {
    justification: ({ D: 'R', T: 'L' }[letter ?? ''] ?? letter) as NumberFormat['justification'],
    decimals: decimals === undefined ? (letter === 'D' ? 0 : undefined) : Number(decimals),
    scale: Number(scale ?? (isScaled ? decimals : 0) ?? 0),
    groupsThousands: flags.includes(','),
    hidesZero: flags.includes('Z'),
    sign: (/[CDEMN]/.exec(flags)?.[0] ?? '') as keyof typeof SIGNS,
    symbol: /[$€£¥]/.exec(flags)?.[0] ?? '',
    picture: picture.capacity > 0 ? picture : undefined,
    leadsWithSymbol: fill !== undefined,
  };
}

/** Reads a mask such as `10L`, `19R2,`, `R2,$#15`, `##:##` or `MD2`. */
export function parseNumberFormat(text: string): NumberFormat | undefined {
  const scaled = CONVERSION.exec(text)?.groups;
  const groups =
    scaled ?? (BARE_WIDTH.exec(text) ?? MASK.exec(text) ?? BARE_PICTURE.exec(text))?.groups;
  return groups && formatOf(groups, scaled !== undefined);
}

/** Whether the format has anything to say about a number. Others leave `007` as it is. */
export function isNumeric({
  decimals,
  groupsThousands,
  hidesZero,
  sign,
  symbol,
}: NumberFormat): boolean {
  return decimals !== undefined || groupsThousands || hidesZero || sign !== '' || symbol !== '';
}

/** Puts commas in the whole part of a number without a sign. */
export function groupThousands(digits: string): string {
  const point = digits.indexOf('.');
  const length = point < 0 ? digits.length : point;
  let grouped = digits.slice(0, length % 3 || 3);
  for (let at = grouped.length; at < length; at += 3) grouped += `,${digits.slice(at, at + 3)}`;
  return grouped + digits.slice(length);
}

/** A value as the format writes it, before any picture. Undefined if it needs a number and has none. */
export function writeNumber(value: string | Decimal, format: NumberFormat): string | undefined {
  if (!isNumeric(format)) return String(value);
  const scaled = Decimal.from(value)?.shifted(-format.scale);
  if (!scaled) return undefined;
  const amount = scaled.rounded(format.decimals ?? scaled.scale);
  if (format.hidesZero && amount.units === 0n) return '';
  const digits = String(amount.abs());
  const figure = format.symbol + (format.groupsThousands ? groupThousands(digits) : digits);
  const [before, after, otherwise] = SIGNS[format.sign];
  return amount.isNegative ? before + figure + after : figure + otherwise;
}

/** Pads or cuts written text to the format's picture. */
export function justify(text: string, format: NumberFormat): string {
  const { picture, justification, symbol } = format;
  if (!picture) return text;
  if (justification === 'C') {
    const indent = ' '.repeat(Math.max(picture.capacity - text.length, 0) >> 1);
    return fillPicture(picture, indent + text, false);
  }
  const filled = fillPicture(picture, text, justification === 'R');
  return format.leadsWithSymbol && filled.includes(symbol)
    ? symbol + filled.replace(symbol, '')
    : filled;
}

function storedNumberOf(text: string, { scale }: NumberFormat): string | undefined {
  const isNegative = /^<.*>$|CR$/i.test(text.trim());
  const digits = text.replace(/[\s<>*$€£¥]|(?:CR|DB)\s*$/gi, '');
  const amount = /[a-z]/i.test(digits)
    ? undefined
    : parseTypedAmount((isNegative ? '-' : '') + digits);
  return amount?.shifted(scale).rounded(0).toString();
}

/** A format as a code: the MD, ML and MR families, and FMT. */
export function numberCode(format: NumberFormat): Code {
  return {
    subject: 'a number',
    output(text) {
      const written = writeNumber(text, format);
      return written === undefined ? undefined : justify(written, format);
    },
    input: (text) => storedNumberOf(text, format),
  };
}
