import { suggestName } from '../../errors/nearest-name.ts';
import { isDecimalText } from '../../values/decimal.ts';
import { ambiguityOf, findName } from '../names.ts';
import type { Place } from '../problems.ts';
import type { Word } from './words.ts';

/** Something that an operation or a TYPE reads. A field goes by its index in the definition. */
export type Operand =
  | { readonly kind: 'field'; readonly index: number }
  | { readonly kind: 'text'; readonly text: string }
  /** A variable such as `!TODAY`, or what the user entered for a selection field. */
  | { readonly kind: 'variable' | 'entered'; readonly name: string };

/** What is needed to read one attribute of one field. */
export interface Scope {
  /** The enquiry's fields, in order. */
  readonly fieldNames: readonly string[];
  readonly place: Place;
}

/** The index of the enquiry field with this name. Throws if there is none. */
export function fieldIndexOf(name: string, { fieldNames, place }: Scope): number {
  const found = findName(name, fieldNames);
  if (found !== undefined) return fieldNames.indexOf(found);
  const unknown = `the enquiry has no field "${name}". ${suggestName(name, fieldNames)}`;
  throw place.error('UNKNOWN_FIELD', ambiguityOf(name, fieldNames) ?? unknown);
}

/** What a word stands for, or undefined if it is none of text, a field, a number and a variable. */
export function findOperand({ text, isQuoted }: Word, { fieldNames }: Scope): Operand | undefined {
  if (isQuoted) return { kind: 'text', text };
  // Without its point, the number 1.5 would be taken for a field named 15.
  if (isDecimalText(text) && !fieldNames.includes(text)) return { kind: 'text', text };
  const found = findName(text, fieldNames);
  if (found !== undefined) return { kind: 'field', index: fieldNames.indexOf(found) };
  if (text === 'NULL') return { kind: 'text', text: '' };
  return text.startsWith('!') ? { kind: 'variable', name: text } : undefined;
}

/** What a word stands for. Throws if it stands for nothing. */
export function operandOf(word: Word, scope: Scope): Operand {
  return findOperand(word, scope) ?? { kind: 'field', index: fieldIndexOf(word.text, scope) };
}
