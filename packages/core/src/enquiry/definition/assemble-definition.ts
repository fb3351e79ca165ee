import { validate } from '../../errors/validate.ts';
import type { Place, Problems } from '../problems.ts';
import { isList, OPENERS, type Attribute, type Entry, type GroupName } from './attributes.ts';
import { definitionSchema, type EnquiryDefinition } from './definition.ts';

/** The values of one attribute, and those of the whole enquiry or of one member of a group. */
type Values = readonly Entry[];
type Owner = Map<Attribute, Entry[]>;

/** A value on one line, without the line-feed marks that editors leave in it. */
function tidy(value: string): string {
  return value.replace(/&lf;|\r\n|[\0\r\n\uf8fb]/g, ' ').trim();
}

/** Gives each entry to the enquiry, or to the member of a group that it follows. */
function sortEntries(entries: readonly Entry[], problems: Problems) {
  const top: Owner = new Map();
  const groups: Record<GroupName, Owner[]> = { selectionFields: [], fields: [], drillDowns: [] };
  // OPEN.BRACKET alone is listed before the attribute that opens its member.
  let waiting: Owner = new Map();

  for (const written of entries) {
    const entry = { ...written, value: tidy(written.value) };
    const { attribute } = entry;
    const { label, group } = attribute;
    if (group === 'selectionFields' && label === OPENERS[group]) {
      groups[group].push(waiting);
      waiting = new Map();
    } else if (group && label === OPENERS[group]) groups[group].push(new Map());

    const owner = label === 'OPEN.BRACKET' ? waiting : group ? groups[group].at(-1) : top;
    if (owner?.has(attribute)) owner.get(attribute)!.push(entry);
    else if (owner) owner.set(attribute, [entry]);
    else if (entry.value !== '') {
      throw problems.at(label, entry.line).invalid(`it must follow its ${OPENERS[group!]}.`);
    }
  }
  return { top, groups: { ...groups, selectionFields: [...groups.selectionFields, waiting] } };
}

/** A blank counts only where it holds the place of a language. */
function withoutBlanks(attribute: Attribute, values: Values): Values {
  if (attribute.repetition !== 'languages') return values.filter(({ value }) => value !== '');
  return values.slice(0, values.findLastIndex(({ value }) => value !== '') + 1);
}

function singleOf(values: Values, placeOf: (entry: Entry) => Place): Entry {
  return values.reduce((earlier, entry) => {
    if (entry.attribute.repetition === 'continued') {
      return { ...earlier, value: `${earlier.value} ${entry.value}` };
    }
    if (entry.attribute.label === 'FILE.NAME') {
      throw placeOf(entry).invalid('a second one starts another enquiry. Give each its own file.');
    }
    if (entry.value === earlier.value) return earlier;
    placeOf(entry).warn(`it is given twice, and "${entry.value}" replaces "${earlier.value}".`);
    return entry;
  });
}

/** Builds a definition from entries, and notes the line of each of its paths. */
export function assembleDefinition(
  entries: readonly Entry[],
  problems: Problems,
): { definition: EnquiryDefinition; lines: Map<string, number> } {
  const lines = new Map<string, number>();
  const placeOf = ({ attribute, line }: Entry) => problems.at(attribute.label, line);

  function take({ value, line }: Entry, path: string): string {
    if (line !== undefined) lines.set(path, line);
    return value;
  }

  function objectOf(owner: Owner, prefix: string): Record<string, unknown> {
    const properties = [...owner].flatMap(([attribute, written]) => {
      const values = withoutBlanks(attribute, written);
      if (attribute.key === undefined || values.length === 0) return [];
      const path = prefix + attribute.key;
      const value = isList(attribute)
        ? values.map((entry, i) => take(entry, `${path}.${i}`))
        : take(singleOf(values, placeOf), path);
      return [[attribute.key, value] as const];
    });
    return Object.fromEntries(properties);
  }

  function membersOf(group: GroupName, owners: readonly Owner[]): object[] {
    const members: object[] = [];
    for (const owner of owners) {
      const filled = [...owner.values()].flat().filter(({ value }) => value !== '');
      const opener = filled.find(({ attribute }) => attribute.label === OPENERS[group]);
      const path = `${group}.${members.length}`;
      if (opener) {
        take(opener, path);
        members.push(objectOf(owner, `${path}.`));
      } else if (filled[0]) {
        placeOf(filled[0]).warn(
          `"${filled[0].value}" is ignored, because it has no ${OPENERS[group]}.`,
        );
      }
    }
    return members;
  }

  const { top, groups } = sortEntries(entries, problems);
  const draft: Record<string, unknown> = { formatVersion: 1, ...objectOf(top, '') };
  for (const [group, owners] of Object.entries(groups)) {
    const members = membersOf(group as GroupName, owners);
    if (members.length > 0) draft[group] = members;
  }
  const missing = (label: string, example: string) =>
    problems
      .at('')
      .invalid(`The definition has no ${label}. It needs a line such as "${example}".`);
  if (!draft.fileName) throw missing('FILE.NAME', '2 FILE.NAME ACCOUNT');
  if (!draft.fields) throw missing('FIELD.NAME', '14.1 FIELD.NAME BALANCE');
  return { definition: validate(definitionSchema, draft, 'INVALID_DEFINITION'), lines };
}
