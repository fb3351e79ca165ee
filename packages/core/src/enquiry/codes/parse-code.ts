import type { Code } from './code.ts';
import { parseDateCode } from './date-code.ts';
import { numberCode, parseNumberFormat } from './number-format.ts';
import { parseTextCode } from './text-codes.ts';
import { parseTimeCode } from './time-code.ts';

/** Reads a code of OCONV, ICONV or FMT. Undefined if it is of no family that Tallygrid runs. */
export function parseCode(text: string): Code | undefined {
  if (/^D/i.test(text)) return parseDateCode(text);
  const code = parseTimeCode(text) ?? parseTextCode(text);
  const format = code || /^T/i.test(text) ? undefined : parseNumberFormat(text);
  return format ? numberCode(format) : code;
}
