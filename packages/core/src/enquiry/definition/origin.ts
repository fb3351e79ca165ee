import { validate } from '../../errors/validate.ts';
import { Problems, type EnquiryProblem, type Place } from '../problems.ts';
import { definitionSchema, type EnquiryDefinition } from './definition.ts';

/** What is known about the text that a definition was read from. */
interface Origin {
  readonly fileName: string | undefined;
  /** Lines by path, such as `fields.3.operation`. */
  readonly lines: ReadonlyMap<string, number>;
  readonly doubts: readonly EnquiryProblem[];
}

/** Kept beside each definition, so that definitions from different texts can still be equal. */
export const origins = new WeakMap<EnquiryDefinition, Origin>();

/** A valid definition, with the means to report on it. */
export interface PlacedDefinition {
  readonly definition: EnquiryDefinition;
  readonly problems: Problems;
  /** The place of an attribute, by a description and its path in the definition. */
  placeOf(description: string, path: string): Place;
}

export function placeDefinition(given: EnquiryDefinition): PlacedDefinition {
  const definition = validate(definitionSchema, given, 'INVALID_DEFINITION', ['definition']);
  const { fileName, lines, doubts = [] } = origins.get(given) ?? {};
  const problems = new Problems(fileName);
  for (const doubt of doubts) problems.add(doubt);
  return {
    definition,
    problems,
    placeOf(description, path) {
      const member = /^\w+\.\d+(?=\.)/.exec(path)?.[0] ?? '';
      return problems.at(description, lines?.get(path) ?? lines?.get(member));
    },
  };
}
