import type { ReadOptions } from '@tallygrid/io';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { addText } from './flags.ts';

/** The flags that say how to read data files. They apply to every file. */
export type ReadFlags = Omit<ReadOptions, 'fileName' | 'textFieldNames' | 'keepAmbiguous'> & {
  text?: string[];
};

const MARKS: Record<string, string> = {
  tab: '\t',
  '\\t': '\t',
  comma: ',',
  semicolon: ';',
  pipe: '|',
  point: '.',
  dot: '.',
};

const markOf = (allowed: RegExp, expected: string) => (text: string) => {
  const mark = Object.hasOwn(MARKS, text) ? MARKS[text]! : text;
  if (!allowed.test(mark)) throw new InvalidArgumentError(`It must be ${expected}.`);
  return mark;
};

function lineOf(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text))
    throw new InvalidArgumentError('It must be a line number, from 1.');
  return Number(text);
}

export function addReadFlags(command: Command): Command {
  return command
    .optionsGroup('Reading data (each is found from the file, unless it is ambiguous):')
    .option(
      '--decimal-mark <mark>',
      'settle amounts such as 1,234: "." or ","',
      markOf(/^[.,]$/, '"." or ","'),
    )
    .addOption(
      new Option('--date-order <order>', 'settle dates such as 03/04/2025').choices([
        'dmy',
        'mdy',
        'ymd',
      ]),
    )
    .option('--text <field>', 'never take this field for amounts or dates (repeatable)', addText)
    .option(
      '--delimiter <mark>',
      'one character, or "tab"',
      markOf(/^[^"\r\n]$/, 'one character, or "tab"'),
    )
    .option('--encoding <name>', 'such as windows-1250')
    .option('--header-line <number>', 'the line that holds the headings', lineOf)
    .option('--sheet <name>', 'the worksheet of an XLSX file');
}

export function readOptionsOf({
  decimalMark,
  dateOrder,
  text,
  delimiter,
  encoding,
  headerLine,
  sheet,
}: ReadFlags): ReadOptions {
  return {
    decimalMark,
    dateOrder,
    delimiter,
    encoding,
    headerLine,
    sheet,
    textFieldNames: text,
    keepAmbiguous: true,
  };
}
