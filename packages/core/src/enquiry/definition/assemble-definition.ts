import { TallygridError } from '../../errors/tallygrid-error.ts';
import { validate } from '../../errors/validate.ts';
import type { Place, Problems } from '../problems.ts';
import type { Attribute, Entry, GroupName } from './attributes.ts';
import { definitionSchema, type EnquiryDefinition } from './definition.ts';

type Draft = Record<string, string | string[] | undefined>;

/** The attribute that begins each member of a group. The lines after it belong to that member. */
const OPENERS: Record<GroupName, string> = {
  fields: 'FIELD.NAME',
  selectionFields: 'SELECTION.FLDS',
  drillDowns: 'ENQUIRY.NAME',
};

/** Puts a value in a draft, and returns its path there. */
function store(
  draft: Draft,
  key: string,
  attribute: Attribute,
  value: string,
  place: Place,
): string {
  const earlier = draft[key];
  if (attribute.repetition === 'list' || attribute.repetition === 'languages') {
    const values = Array.isArray(earlier) ? earlier : (draft[key] = []);
    return `${key}.${values.push(value) - 1}`;
  }
  if (typeof earlier === 'string' && attribute.repetition === 'continued') {
    draft[key] = `${earlier} ${value}`;
    return key;
  }
  if (typeof earlier === 'string' && earlier !== value) {
    if (key === 'fileName') {
      throw place.invalid('a second one starts another enquiry. Give each its own text.');
    }
    place.warn(`it is given twice, and "${value}" replaces "${earlier}".`);
  }
  draft[key] = value;
  return key;
}

/** Drops the blank languages at the end of each list, so that every form reads alike. */
function dropTrailingBlanks(draft: Draft): Draft {
  const entries = Object.entries(draft).flatMap(([key, value]): [string, Draft[string]][] => {
    if (!Array.isArray(value)) return [[key, value]];
    const filled = value.slice(0, value.findLastIndex(Boolean) + 1);
    return filled.length > 0 ? [[key, filled]] : [];
  });
  return Object.fromEntries(entries);
}

/** Builds a definition from entries, and notes the line of each of its paths. */
export function assembleDefinition(
  entries: readonly Entry[],
  problems: Problems,
): { definition: EnquiryDefinition; lines: Map<string, number> } {
  const top: Draft = {};
  const groups: Partial<Record<GroupName, Draft[]>> = {};
  const lines = new Map<string, number>();
  // OPEN.BRACKET alone is listed before the attribute that opens its member.
  let openBracket: string | undefined;

  for (const { attribute, value: written, line } of entries) {
    const { label, group, key } = attribute;
    const value = written.replace(/&lf;\s*$/, '').trim();
    const place = problems.at(label, line);
    const members = group && (groups[group] ??= []);
    const opens = group !== undefined && label === OPENERS[group];
    if (opens && value === '') members?.push({});
    if (key === undefined || (value === '' && attribute.repetition !== 'languages')) continue;
    if (key === 'openBracket') {
      openBracket = value;
      continue;
    }
    if (opens) {
      members?.push(group === 'selectionFields' && openBracket ? { openBracket } : {});
      openBracket = undefined;
    }
    const draft = members ? members.at(-1) : top;
    if (!draft || (group && !opens && Object.keys(draft).length === 0)) {
      if (value === '') continue;
      throw place.invalid(`it must follow the ${OPENERS[group!]} that it belongs to.`);
    }
    const owner = members ? `${group}.${members.filter(isFilled).length - (opens ? 0 : 1)}.` : '';
    const path = owner + store(draft, key, attribute, value, place);
    if (line !== undefined && !lines.has(path)) lines.set(path, line);
  }

  const lists = Object.entries(groups)
    .map(([group, members]) => [group, members.filter(isFilled).map(dropTrailingBlanks)] as const)
    .filter(([, members]) => members.length > 0);
  const draft = { formatVersion: 1, ...dropTrailingBlanks(top), ...Object.fromEntries(lists) };
  if (!('fileName' in draft)) throw missing('FILE.NAME', '2 FILE.NAME ACCOUNT');
  if (!('fields' in draft)) throw missing('FIELD.NAME', '14.1 FIELD.NAME BALANCE');
  return { definition: validate(definitionSchema, draft, 'INVALID_DEFINITION'), lines };
}

function isFilled(draft: Draft): boolean {
  return Object.keys(draft).length > 0;
}

function missing(label: string, example: string): TallygridError {
  const message = `The definition has no ${label}. It needs a line such as "${example}".`;
  return new TallygridError('INVALID_DEFINITION', message);
}
