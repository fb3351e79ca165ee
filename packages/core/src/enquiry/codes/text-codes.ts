import { textCode, type Code, type Coder } from './code.ts';

const removing = (unwanted: RegExp) => textCode((text) => text.replace(unwanted, ''));

const toHex: Coder = (text) =>
  /^\s*\d+\s*$/.test(text) ? BigInt(text).toString(16).toUpperCase() : undefined;

const fromHex: Coder = (text) =>
  /^\s*[\da-f]+\s*$/i.test(text) ? String(BigInt(`0x${text.trim()}`)) : undefined;

/** The bytes of UTF-8 are what a URI escapes, so its functions do the work in any host. */
const hexOfBytes: Coder = (text) =>
  /\p{Surrogate}/u.test(text)
    ? undefined
    : encodeURIComponent(text).replace(
        /%(..)|[^]/g,
        (plain, hex?: string) => hex ?? toHex(String(plain.charCodeAt(0)))!,
      );

const bytesOfHex: Coder = (text) => {
  try {
    return /^(?:[\da-f]{2})*$/i.test(text)
      ? decodeURIComponent(text.replace(/../g, '%$&'))
      : undefined;
  } catch {
    // The bytes are not UTF-8.
    return undefined;
  }
};

const DECIMAL_TO_HEX: Code = { subject: 'a whole number', output: toHex, input: fromHex };
const HEX_TO_DECIMAL: Code = { subject: 'a whole number', output: fromHex, input: toHex };
const BYTES: Code = { subject: 'hexadecimal text', output: hexOfBytes, input: bytesOfHex };

const FIXED_CODES = new Map<string, Code>([
  ['MCL', textCode((text) => text.toLowerCase())],
  ['MCU', textCode((text) => text.toUpperCase())],
  [
    'MCT',
    textCode((text) => text.toLowerCase().replace(/(?<!\S)\S/gu, (first) => first.toUpperCase())),
  ],
  ['MCA', removing(/\P{L}/gu)],
  ['MC/A', removing(/\p{L}/gu)],
  ['MCB', removing(/[^\p{L}\d]/gu)],
  ['MC/B', removing(/[\p{L}\d]/gu)],
  ['MCN', removing(/\D/g)],
  ['MC/N', removing(/\d/g)],
  ['MCP', textCode((text) => text.replace(/\p{Cc}/gu, '.'))],
  ['MCD', DECIMAL_TO_HEX],
  ['MCDX', DECIMAL_TO_HEX],
  ['MCX', HEX_TO_DECIMAL],
  ['MCXD', HEX_TO_DECIMAL],
  ['MX', BYTES],
  ['MX0C', BYTES],
]);

/** `count` parts of delimited text, after skipping some. */
export function partsOf(text: string, delimiter: string, skipped: number, count: number): string {
  return text
    .split(delimiter)
    .slice(skipped, skipped + count)
    .join(delimiter);
}

/** `count` characters, from a position that counts from 1. */
export function charactersOf(text: string, position: number, count: number): string {
  const start = Math.max(position - 1, 0);
  return [...text].slice(start, start + count).join('');
}

/** The MC, MX, G and T families. */
export function parseTextCode(code: string): Code | undefined {
  const [, from, to = ''] = /^MCC;([^;]+);(.*)$/i.exec(code) ?? [];
  if (from) return textCode((text) => text.split(from).join(to));
  const [, skipped, delimiter, count] = /^G(\d*)(\D)(\d+)$/iu.exec(code) ?? [];
  if (delimiter)
    return textCode((text) => partsOf(text, delimiter, Number(skipped), Number(count)));
  const [, position = 1, length] = /^T(?:(\d+),)?(\d+)$/i.exec(code) ?? [];
  if (length) return textCode((text) => charactersOf(text, Number(position), Number(length)));
  return FIXED_CODES.get(code.toUpperCase());
}
