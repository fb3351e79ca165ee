import * as z from 'zod/mini';
import { validate } from '../../errors/validate.ts';
import { decodeText } from '../../values/decode-text.ts';
import { Problems } from '../problems.ts';
import { assembleDefinition } from './assemble-definition.ts';
import { ATTRIBUTES_BY_LABEL, type Entry } from './attributes.ts';
import type { EnquiryDefinition } from './definition.ts';
import { origins } from './origin.ts';
import { isDump, readDump } from './read-dump.ts';
import { readJson } from './read-json.ts';
import { readListing } from './read-listing.ts';

const MOST_CHARACTERS = 1_000_000;

const contentSchema = z.union([
  z.string(),
  z.custom<Uint8Array>(ArrayBuffer.isView, 'the bytes of a file'),
]);

const optionsSchema = z.strictObject({
  /** Names the file in messages. A dump has no name inside it, and takes this one. */
  fileName: z.optional(z.string()),
});

/** How to read a definition. */
export type ParseOptions = z.input<typeof optionsSchema>;

function textOfContent(content: string | Uint8Array): string {
  if (typeof content === 'string') return content.replace(/^\ufeff/, '');
  const { text } = decodeText(content);
  return isDump(text) ? decodeText(content, { hasByteMarks: true }).text : text;
}

function readEntries(text: string, fileName: string | undefined, problems: Problems): Entry[] {
  if (/^\s*\{/.test(text)) return readJson(text, problems);
  if (!isDump(text)) return readListing(text, problems);
  const name = fileName?.replace(/^.*[\\/]|\.(?:txt|enq|dump)$/gi, '') ?? '';
  return [
    { attribute: ATTRIBUTES_BY_LABEL.get('ENQUIRY')!, value: name },
    ...readDump(text, problems),
  ];
}

/**
 * Reads a definition from the text or the bytes of a listing, a record dump, a package export or
 * Tallygrid's JSON. What it had to guess or ignore comes back among the warnings of a check or a run.
 */
export function parseEnquiry(
  content: string | Uint8Array,
  options: ParseOptions = {},
): EnquiryDefinition {
  validate(contentSchema, content, 'INVALID_ARGUMENT', ['parseEnquiry(content)']);
  const { fileName } = validate(optionsSchema, options, 'INVALID_ARGUMENT', [
    'parseEnquiry(options)',
  ]);
  const problems = new Problems(fileName);
  if (content.length > MOST_CHARACTERS) {
    throw problems
      .at('')
      .invalid('This is too long for a definition, which has at most 1,000,000 characters.');
  }
  // DOS editors end a file with Ctrl+Z.
  const text = textOfContent(content).replace('\u001a', '');
  const { definition, lines } = assembleDefinition(readEntries(text, fileName, problems), problems);
  origins.set(definition, { fileName, lines, doubts: problems.doubts });
  return definition;
}
