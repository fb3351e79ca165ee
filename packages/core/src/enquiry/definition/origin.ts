import type { EnquiryWarning } from '../problems.ts';
import type { EnquiryDefinition } from './definition.ts';

/** What is known about the text that a definition was read from. */
export interface Origin {
  /** Lines by path, such as `fields.3.operation`. */
  readonly lines: ReadonlyMap<string, number>;
  readonly warnings: readonly EnquiryWarning[];
}

/** Kept beside each definition, so that definitions from different texts can still be equal. */
export const origins = new WeakMap<EnquiryDefinition, Origin>();
