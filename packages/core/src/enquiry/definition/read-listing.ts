import type { Place, Problems } from '../problems.ts';
import {
  ATTRIBUTES_BY_LABEL,
  reportUnknownLabel,
  type Attribute,
  type Entry,
} from './attributes.ts';

const NUMBER = /^(\d+)[\d.\s]*/;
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

/** Reads a listing, which has one `NUMBER LABEL VALUE` a line. */
export function readListing(text: string, problems: Problems): Entry[] {
  return text.split(/\r\n?|\n/).flatMap((written, index) => {
    if (RULE_OR_NOTHING.test(written)) return [];
    const line = index + 1;
    const place = problems.at('', line);
    const [numbering = '', number] = NUMBER.exec(written.trim()) ?? [];
    const rest = withoutLanguage(written.trim().slice(numbering.length));
    const [, label, value = ''] = LABEL_AND_VALUE.exec(rest) ?? [];
    if (label === undefined) {
      place.warn(`"${written.trim().slice(0, 60)}" has no label, so it is ignored.`);
      return [];
    }
    const attribute = findAttribute(label.toUpperCase(), Number(number), place);
    return attribute ? [{ attribute, value, line }] : [];
  });
}
