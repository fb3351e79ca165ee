import {
  ATTRIBUTE_MARK,
  multiValuesOf,
  SUB_VALUE_MARK,
  VALUE_MARK,
} from '../../values/multi-values.ts';
import type { Problems } from '../problems.ts';
import {
  ATTRIBUTES,
  inListingOrder,
  OPENERS,
  type Attribute,
  type Entry,
  type GroupName,
} from './attributes.ts';

const LINE_END = new RegExp(`\\r\\n?|[\\n${ATTRIBUTE_MARK}]`);
const PAGE_SIZE = /^\s*\d+\s*,\s*\d+(?:[\s,]|&lf;)*$/;
const FIELD_NAME_POSITION = 14;

const BY_POSITION = new Map(ATTRIBUTES.map((attribute) => [attribute.numbers[0], attribute]));

const isDerivedOrAudit = (position: number) =>
  (position >= 40 && position <= 46) || (position >= 75 && position <= 84);

/** Whether text has a page size or nothing on its first line, and then a bare file name. */
export function isDump(text: string): boolean {
  const lines = text.replaceAll('þ', '\n').split(LINE_END, FIELD_NAME_POSITION);
  const [first = '', second = ''] = lines;
  if (PAGE_SIZE.test(first)) return true;
  const hasLabels = lines.some((line) => /\bFI(?:LE|ELD)\.N\S*\s+\S/i.test(line));
  const isFileName = /^\s*[a-z][\w.$-]*\s*$/i.test(second);
  return first.trim() === '' && isFileName && lines.length === FIELD_NAME_POSITION && !hasLabels;
}

/** A dump that a program read as Windows-1252 has ý and ü for its marks, and shows it in its names. */
function withTrueMarks(text: string): string {
  const lined = PAGE_SIZE.test(text.split('þ', 1)[0]!) ? text.replaceAll('þ', '\n') : text;
  const names = lined.split(LINE_END)[FIELD_NAME_POSITION - 1] ?? '';
  if (text.includes(VALUE_MARK) || !names.includes('ý')) return lined;
  return lined.replaceAll('ý', VALUE_MARK).replaceAll('ü', SUB_VALUE_MARK);
}

/** Reads a record dump, which has one attribute a line. */
export function readDump(text: string, problems: Problems): Entry[] {
  const held = new Map<Attribute, string[][]>();
  withTrueMarks(text)
    .split(LINE_END)
    .forEach((line, index) => {
      const attribute = BY_POSITION.get(index + 1);
      const values = multiValuesOf(line) as string[][];
      const first = values.flat().find((value) => value.trim() !== '');
      const place = problems.at(attribute?.label ?? `Attribute ${index + 1}`, index + 1);
      if (attribute?.label === 'FIELD.NAME' && line.includes('\ufffd')) {
        throw place.invalid('its value marks were lost in decoding. Pass the bytes of the file.');
      }
      if (attribute) held.set(attribute, values);
      else if (first !== undefined && !isDerivedOrAudit(index + 1)) {
        place.warn(`Tallygrid does not know it, so "${first.slice(0, 60)}" is ignored.`);
      }
    });

  const entriesOf = (attribute: Attribute, values: readonly string[] = ['']): Entry[] =>
    values.map((value) => ({ attribute, value, line: attribute.numbers[0]! }));

  function membersOf(group: GroupName): Entry[] {
    const attributes = inListingOrder(group);
    const length = Math.max(...attributes.map((attribute) => held.get(attribute)?.length ?? 0));
    return Array.from({ length }, (_, i) =>
      attributes.flatMap((attribute) => entriesOf(attribute, held.get(attribute)?.[i])),
    ).flat();
  }

  return [
    ...inListingOrder().flatMap((attribute) => entriesOf(attribute, held.get(attribute)?.flat())),
    ...(Object.keys(OPENERS) as GroupName[]).flatMap(membersOf),
  ];
}
