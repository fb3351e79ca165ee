import { describeValue } from '../../errors/validate.ts';
import type { Problems } from '../problems.ts';
import {
  ATTRIBUTES_BY_LABEL,
  inListingOrder,
  OPENERS,
  reportUnknownLabel,
  type Attribute,
  type Entry,
  type GroupName,
} from './attributes.ts';

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads `{ header, body }`, in which a multi-value group is an array of objects. */
export function readPackage(
  { header, body }: JsonObject,
  lines: ReadonlyMap<string, number>,
  problems: Problems,
): Entry[] {
  /** Every text below a value, under the label that is nearest above it. */
  function leavesOf(value: unknown, label: string, path: string): Entry[] {
    if (Array.isArray(value))
      return value.flatMap((item, i) => leavesOf(item, label, `${path}.${i}`));
    if (isObject(value) && Object.keys(value).length > 0) {
      return Object.entries(value).flatMap(([key, inner]) =>
        leavesOf(inner, key, `${path}.${key}`),
      );
    }
    const line = lines.get(path);
    const text = value === null || isObject(value) ? '' : String(value);
    const attribute = ATTRIBUTES_BY_LABEL.get(label.toUpperCase());
    if (attribute) return [{ attribute, value: text, ...(line !== undefined && { line }) }];
    if (text.trim() !== '') reportUnknownLabel(label, problems.at('', line));
    return [];
  }

  /** One member's entries. Its keys come in any order, and its opener may be left out. */
  function memberOf(group: GroupName, entries: readonly Entry[]): Entry[] {
    const ofAttribute = (attribute: Attribute): Entry[] => {
      const found = entries.filter((entry) => entry.attribute === attribute);
      return found.length === 0 && attribute.label === OPENERS[group]
        ? [{ attribute, value: '' }]
        : found;
    };
    const others = entries.filter(({ attribute }) => attribute.group !== group);
    return [...inListingOrder(group).flatMap(ofAttribute), ...others];
  }

  if (!isObject(body)) {
    throw problems
      .at('body', lines.get('body'))
      .invalid(`expected an object, but got ${describeValue(body)}.`);
  }
  const entries = Object.entries(body).flatMap(([label, value]) => {
    const group = ATTRIBUTES_BY_LABEL.get(label.toUpperCase())?.group;
    if (!group || !Array.isArray(value)) return leavesOf(value, label, `body.${label}`);
    return value.flatMap((member, i) =>
      memberOf(group, leavesOf(member, label, `body.${label}.${i}`)),
    );
  });
  return [
    ...leavesOf(isObject(header) ? (header.id ?? '') : '', 'ENQUIRY', 'header.id'),
    ...entries,
  ];
}
