import { TallygridError } from '@tallygrid/core';
import { decodeText, validate } from '@tallygrid/core/internal';
import * as z from 'zod/mini';
import { settleForms } from '../forms/settle-forms.ts';
import { counted, LIMITS } from './limits.ts';
import { readCsv } from './read-csv.ts';
import { readJson } from './read-json.ts';
import { readXlsx } from './read-xlsx.ts';
import {
  lineAt,
  optionName,
  optionsSchema,
  Reading,
  type RawRecords,
  type ReadOptions,
} from './reading.ts';
import { dropTotalRow } from './total-row.ts';

/** What a data file holds. It can be an enquiry's file, or the options of a record file. */
export interface RecordSet {
  /** Amounts are plain decimal text, and dates YYYY-MM-DD. */
  readonly records: Record<string, unknown>[];
  /** The headings, in order. Absent for JSON, whose records each name their own fields. */
  readonly fieldNames?: string[];
  /** What was guessed or skipped. */
  readonly warnings: readonly { readonly message: string }[];
  /** With `keepAmbiguous`: why each of these fields was left as it is. */
  readonly ambiguities?: Readonly<Record<string, string>>;
}

const contentSchema = z.union([
  z.string(),
  z.custom<Uint8Array>(ArrayBuffer.isView, 'bytes'),
  z.instanceof(ArrayBuffer),
]);

const ZIP_SIGNATURE = 'PK\x03\x04';

const OTHER_SIGNATURES = [
  [
    '\xd0\xcf\x11\xe0',
    'this is an old Excel file, or one with a password. Save it as XLSX or CSV, without a password.',
  ],
  ['\x1f\x8b', 'this is a gzip file. Unpack it first.'],
  ['%PDF-', 'this is a PDF, not a data file.'],
] as const;

const beginsWith = (bytes: Uint8Array, signature: string) =>
  [...signature].every((mark, i) => bytes[i] === mark.charCodeAt(0));

function decode(bytes: Uint8Array, reading: Reading): string {
  const { encoding } = reading.options;
  if (encoding !== undefined) {
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch (cause) {
      if (cause instanceof RangeError)
        throw new TallygridError(
          'INVALID_OPTIONS',
          `encoding: "${encoding}" is not one that is known.`,
        );
      throw reading.error(undefined, `it is not in the encoding ${encoding}.`, { cause });
    }
  }
  const { text, isGuessed } = decodeText(bytes);
  if (isGuessed) {
    const line = lineAt(text, text.search(/[^\0-\x7f]/));
    reading.warn(
      line,
      `it is not UTF-8, so it is read as Windows-1252. If letters look wrong, set ${optionName('encoding')}.`,
    );
  }
  return text;
}

function readText(decoded: string, reading: Reading): RawRecords {
  // DOS programs end a file with Ctrl+Z.
  const end = decoded.endsWith('\x1a') ? -1 : undefined;
  const text = decoded.slice(/^\ufeff*/.exec(decoded)![0].length, end);
  const { fileName = '' } = reading.options;
  const zero = text.indexOf('\0');
  if (zero >= 0)
    throw reading.error(
      lineAt(text, zero),
      'it holds a zero byte, so it is not text, or is damaged.',
    );
  if (text.trim() === '') throw reading.error(undefined, 'it is empty.');
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(text))
    throw reading.error(1, 'this is HTML or XML. Save it as XLSX or CSV.');
  const isJson =
    /\.(?:json|jsonl|ndjson)$/i.test(fileName) || /^\s*(?:\{\s*["}]|\[\s*[[{\]])/.test(text);
  return isJson ? readJson(text, reading) : readCsv(text, reading);
}

async function readContent(content: string | Uint8Array, reading: Reading): Promise<RawRecords> {
  if (content.length > LIMITS.bytes)
    throw reading.error(undefined, `it has more than ${counted(LIMITS.bytes)} bytes.`);
  if (typeof content === 'string') return readText(content, reading);
  if (beginsWith(content, ZIP_SIGNATURE)) return readXlsx(content, reading);
  const other = OTHER_SIGNATURES.find(([signature]) => beginsWith(content, signature));
  if (other) throw reading.error(undefined, other[1]);
  return readText(decode(content, reading), reading);
}

/** Reads CSV, TSV, JSON, JSON Lines or XLSX. Give it bytes where you can, so that it can find the encoding. */
export async function readRecords(
  content: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<RecordSet> {
  const given = validate(contentSchema, content, 'INVALID_ARGUMENT', ['readRecords(content)']);
  const reading = new Reading(validate(optionsSchema, options, 'INVALID_OPTIONS', ['options']));
  const raw = await readContent(
    typeof given === 'string'
      ? given
      : given instanceof ArrayBuffer
        ? new Uint8Array(given)
        : new Uint8Array(given.buffer, given.byteOffset, given.byteLength),
    reading,
  );
  const ambiguities = settleForms(raw, reading);
  dropTotalRow(raw, reading);
  if (ambiguities.size > 0 && !options.keepAmbiguous)
    throw new TallygridError('INVALID_DATA', [...ambiguities.values()].join('\n'));
  return {
    records: raw.records,
    ...(raw.fieldNames && { fieldNames: raw.fieldNames }),
    warnings: reading.warnings,
    ...(ambiguities.size > 0 && { ambiguities: Object.fromEntries(ambiguities) }),
  };
}
