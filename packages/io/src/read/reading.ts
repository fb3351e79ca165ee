import { TallygridError } from '@tallygrid/core';
import * as z from 'zod/mini';

export const optionsSchema = z.strictObject({
  /** Names the file in messages. Its ending helps to tell the format. */
  fileName: z.optional(z.string()),
  /** Such as `windows-1250`. Absent: UTF-8, UTF-16, or else Windows-1252. */
  encoding: z.optional(z.string()),
  /** Absent: a comma, a semicolon, a tab or a pipe, as the file shows. */
  delimiter: z.optional(
    z.custom<string>(
      (value) => typeof value === 'string' && /^[^"\r\n]$/.test(value),
      'one character',
    ),
  ),
  /** The line or the worksheet row that holds the headings, from 1. */
  headerLine: z.optional(z.int().check(z.gte(1))),
  /** A worksheet's name. Absent: the first visible one that holds a table. */
  sheet: z.optional(z.string()),
  /** Settles amounts such as `1,234`. */
  decimalMark: z.optional(z.enum(['.', ','])),
  /** Settles dates such as `03/04/2025`. */
  dateOrder: z.optional(z.enum(['dmy', 'mdy', 'ymd'])),
  /** Fields that are never taken for amounts or dates. */
  textFieldNames: z.optional(z.readonly(z.array(z.string()))),
  /** Leaves an ambiguous field as it is and lists it in `ambiguities`, in place of an error. */
  keepAmbiguous: z.optional(z.boolean()),
});

/** How to read a data file. */
export type ReadOptions = z.input<typeof optionsSchema>;

/** An option by both of its names, for a message that may reach a programmer or a terminal. */
export function optionName(name: keyof ReadOptions): string {
  return `${name} (--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)})`;
}

/** Records as a format gives them, before amounts and dates are put in their plain forms. */
export interface RawRecords {
  readonly records: Record<string, unknown>[];
  readonly fieldNames?: string[];
  /** Where a record starts. It may be slow, since it is asked only for a message. */
  lineOf(index: number): number | undefined;
}

/** One file while it is being read. */
export class Reading {
  readonly warnings: { message: string }[] = [];
  /** Texts such as 1.234 that the file stores as numbers, so that the point is certain. */
  readonly storedNumbers = new Set<string>();
  /** Whether the file's own separator suggests decimal commas. */
  hasSemicolons = false;

  constructor(readonly options: ReadOptions) {}

  word(line: number | undefined, cause: string): string {
    return `${this.options.fileName ?? 'data'}${line === undefined ? '' : `:${line}`}: ${cause}`;
  }

  error(line: number | undefined, cause: string, options?: { cause: unknown }): TallygridError {
    return new TallygridError('INVALID_DATA', this.word(line, cause), options);
  }

  warn(line: number | undefined, cause: string): void {
    this.warnings.push({ message: this.word(line, cause) });
  }

  /** Notes that text came from a number, and gives it back. */
  stored(number: string): string {
    if (number.length <= 8 && number.at(-4) === '.') this.storedNumbers.add(number);
    return number;
  }
}

/** The line that a position of a text is on. */
export function lineAt(text: string, position: number): number {
  const ends = /\r\n?|\n/g;
  let line = 1;
  while (ends.test(text) && ends.lastIndex <= position) line++;
  return line;
}

export const shortened = (text: string) =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);
