import type { Place, Problems } from '../problems.ts';
import {
  ATTRIBUTES_BY_LABEL,
  reportUnknownLabel,
  RESTRICTING_LABELS,
  type Attribute,
  type Entry,
} from './attributes.ts';

/** A number may be mistyped, with a comma, or a letter in place of a digit. */
const NUMBER = /^[.,]?(\d+)(?:(?<=[\d.,])[lIO](?=[\d.,]|\s+[A-Z]{2})|[\d.,\s])*/;
const LANGUAGE = /^[A-Z]{2}\s+(?=([A-Z.]{3,}))/;
/** A label, its padding of dots, and the value. */
const LABEL_AND_VALUE = /^([a-z]\w*(?:\.\w+)*)\.*(?:\s+\.{2,}(?=\s|$))?\s*([^]*)$/i;
const RULE_OR_NOTHING = /^[\s\-=_*]*$/;

function attributesBeginning(label: string): Attribute[] {
  const entries = [...ATTRIBUTES_BY_LABEL].filter(([known]) => known.startsWith(label));
  return [...new Set(entries.map(([, attribute]) => attribute))];
}

/** The line without a language code such as `GB` before its label. */
function withoutLanguage(text: string): string {
  const [prefix, label] = LANGUAGE.exec(text) ?? [];
  if (prefix === undefined || label === undefined) return text;
  const takesLanguage = attributesBeginning(label.replace(/\.{2,}.*|\.$/, '')).some(
    (attribute) => attribute.repetition === 'languages' || attribute.label === 'HEADER',
  );
  return takesLanguage ? text.slice(prefix.length) : text;
}

/** Goes by the label. The number only chooses between the labels that a cut one could be. */
function findAttribute(label: string, number: number, place: Place): Attribute | undefined {
  const exact = ATTRIBUTES_BY_LABEL.get(label);
  const isCutDrillDown =
    label === 'ENQUIRY' && attributesBeginning('ENQUIRY.')[0]?.numbers.includes(number);
  if (exact && !isCutDrillDown) return exact;

  const candidates = attributesBeginning(label);
  if (candidates.length === 0) {
    reportUnknownLabel(label, place);
    return undefined;
  }
  const chosen =
    candidates.length === 1
      ? candidates[0]
      : (candidates.find(({ numbers }) => numbers[0] === number) ??
        candidates.find(({ numbers }) => numbers.includes(number)));
  if (!chosen) {
    const choices = candidates.map((candidate) => candidate.label).join(' or ');
    throw place.invalid(`the label ${label} could be ${choices}. Write it in full.`);
  }
  place.warn(`the label ${label} is read as ${chosen.label}.`);
  return chosen;
}

/** Parts a label from a value that follows a single dot of padding, as in `COLUMN.1`. */
function withLabelApart(text: string): string {
  const word = /^[\w.]*/.exec(text)![0].toUpperCase();
  const label = [...ATTRIBUTES_BY_LABEL.keys()].findLast(
    (known) => word.startsWith(`${known}.`) && known !== 'ENQUIRY',
  );
  const isJoined = label !== undefined && /^\w/.test(word.slice(label.length + 1));
  return isJoined ? `${label} ${text.slice(label.length + 1)}` : text;
}

/** Blanks for the languages that a listing leaves out before one such as `22.1.2`. */
function languagesBefore(
  attribute: Attribute,
  numbering: string,
  entries: readonly Entry[],
): Entry[] {
  const position = Number(numbering.match(/\d+/g)?.[attribute.group ? 2 : 1] ?? 1);
  if (attribute.repetition !== 'languages' || position > 9) return [];
  const given =
    entries.length - 1 - entries.findLastIndex((entry) => entry.attribute !== attribute);
  return Array.from({ length: Math.max(position - 1 - given, 0) }, () => ({
    attribute,
    value: '',
  }));
}

/** Reads a listing, which has one `NUMBER LABEL VALUE` a line. */
export function readListing(text: string, problems: Problems): Entry[] {
  const entries: Entry[] = [];
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    if (RULE_OR_NOTHING.test(written)) continue;
    const line = index + 1;
    const place = problems.at('', line);
    const [numbering = '', number] = NUMBER.exec(written.trim()) ?? [];
    const rest = withoutLanguage(written.trim().slice(numbering.length));
    const [, label, value = ''] = LABEL_AND_VALUE.exec(withLabelApart(rest)) ?? [];
    if (label === undefined) {
      const lost = RESTRICTING_LABELS.find((known) => written.toUpperCase().includes(known));
      if (lost) throw place.invalid(`what stands before ${lost} cannot be read.`);
      place.warn(`"${written.trim().slice(0, 60)}" has no label, so it is ignored.`);
      continue;
    }
    const attribute = findAttribute(label.toUpperCase(), Number(number), place);
    if (attribute)
      entries.push(...languagesBefore(attribute, numbering, entries), { attribute, value, line });
  }
  return entries;
}
