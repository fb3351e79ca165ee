import {
  ATTRIBUTE_MARK,
  multiValuesOf,
  SUB_VALUE_MARK,
  VALUE_MARK,
} from '../values/multi-values.ts';
import { textOf } from '../values/text.ts';

const single = <Item>(items: Item[]): Item | Item[] => (items.length === 1 ? items[0]! : items);

/** One attribute's text as a field: text, an array of values, or one with arrays of sub-values. */
export function fieldOfAttribute(text: string): unknown {
  const values = multiValuesOf(text).map(single);
  return values.length === 1 && !Array.isArray(values[0]) ? values[0] : values;
}

export function parseDynamicArray(text: string): unknown[] {
  return text.split(ATTRIBUTE_MARK).map(fieldOfAttribute);
}

/** Blank attributes at the end are left out, as jBASE does. */
export function dynamicArrayOf(fields: readonly unknown[]): string {
  const attributes = fields.map((field) =>
    multiValuesOf(field)
      .map((parts) => parts.map(textOf).join(SUB_VALUE_MARK))
      .join(VALUE_MARK),
  );
  return attributes.slice(0, attributes.findLastIndex(Boolean) + 1).join(ATTRIBUTE_MARK);
}

/** Replaces `length` characters from `start`, which counts from 1. Spaces fill any gap before it. */
export function spliceText(text: string, inserted: string, start: number, length: number): string {
  const characters = [...text];
  const at = Math.max(start - 1, 0);
  const gap = ' '.repeat(Math.max(at - characters.length, 0));
  const end = start < 1 ? 0 : at + Math.max(length, 0);
  return characters.slice(0, at).join('') + gap + inserted + characters.slice(end).join('');
}
