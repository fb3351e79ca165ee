import type { EnquiryDefinition } from './definition.ts';
import { listEntries, type NumberedEntry } from './list-entries.ts';
import { placeDefinition } from './origin.ts';

const NUMBER_WIDTH = 9;
const LABEL_WIDTH = 18;

function lineOf({ numbers, attribute, value }: NumberedEntry): string {
  // The reader takes a first word of dots for padding, so such a value gets padding of its own.
  const guard = /^\s*\.{2,}(?:\s|$)/.test(value) ? '.. ' : '';
  const label = attribute.label.padEnd(LABEL_WIDTH, '.');
  const text = value.replace(/\r\n|[\r\n]/g, ' ');
  return `${numbers.join('.').padEnd(NUMBER_WIDTH - 1)} ${label} ${guard}${text}`.trimEnd();
}

/** A definition as a listing, which `parseEnquiry` reads back. */
export function printEnquiry(definition: EnquiryDefinition): string {
  return `${listEntries(placeDefinition(definition).definition).map(lineOf).join('\n')}\n`;
}
