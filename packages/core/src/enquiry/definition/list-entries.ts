import { ATTRIBUTES, inListingOrder, isList, type Attribute, type Entry } from './attributes.ts';
import type { EnquiryDefinition } from './definition.ts';

/** An entry, with the numbers that a listing puts before its label. */
export interface NumberedEntry extends Entry {
  readonly numbers: readonly number[];
}

type Owner = Readonly<Record<string, string | readonly string[] | undefined>>;

/** A definition as the lines of a listing. `lines` says where each path was read, if it was. */
export function listEntries(
  definition: EnquiryDefinition,
  lines?: ReadonlyMap<string, number>,
): NumberedEntry[] {
  function entriesOf(owner: object, attribute: Attribute, member?: number): NumberedEntry[] {
    const { group, key = '' } = attribute;
    const path = group ? `${group}.${member}.${key}` : key;
    const numbers = attribute.numbers.slice(0, 1).concat(member === undefined ? [] : member + 1);
    return [(owner as Owner)[key] ?? []].flat().map((value, i) => {
      const line = lines?.get(isList(attribute) ? `${path}.${i}` : path);
      return {
        attribute,
        value,
        numbers: attribute.repetition === 'single' ? numbers : [...numbers, i + 1],
        ...(line !== undefined && { line }),
      };
    });
  }

  return ATTRIBUTES.flatMap((attribute) => {
    if (!attribute.group) return entriesOf(definition, attribute);
    const attributes = inListingOrder(attribute.group);
    if (attribute !== attributes[0]) return [];
    return (definition[attribute.group] ?? []).flatMap((member, i) =>
      attributes.flatMap((own) => entriesOf(member, own, i)),
    );
  });
}
