import * as z from 'zod/mini';
import { validate } from '../../errors/validate.ts';
import { Problems } from '../problems.ts';
import { assembleDefinition } from './assemble-definition.ts';
import type { EnquiryDefinition } from './definition.ts';
import { origins } from './origin.ts';
import { readListing } from './read-listing.ts';

/**
 * Reads the text of an ENQUIRY listing. What it had to guess or ignore comes back among the
 * warnings of each run, with line numbers.
 */
export function parseEnquiry(text: string): EnquiryDefinition {
  validate(z.string(), text, 'INVALID_ARGUMENT', ['parseEnquiry(text)']);
  const problems = new Problems();
  const { definition, lines } = assembleDefinition(readListing(text, problems), problems);
  origins.set(definition, { lines, warnings: problems.warnings });
  return definition;
}
