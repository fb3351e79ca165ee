import type { EnquiryDefinition } from '../definition/definition.ts';
import { parseCaptions, parsePageSize } from '../language/page-positions.ts';
import { parseSelectionLine, parseSortLine } from '../language/selection.ts';
import { findName } from '../names.ts';
import type { Place, Problems } from '../problems.ts';
import { planField, planOperation, type FieldPlaces } from './plan-field.ts';
import { layOutFields } from './plan-layout.ts';
import type { FieldPlan, Plan } from './plan.ts';

/** Gives the place of an attribute, by a description and its path in the definition. */
type Places = (description: string, path: string) => Place;

const DEFAULT_PAGE_SIZE = '4,99';

/** The fields' names. A repeated one gets a suffix, and references keep meaning the first. */
function uniqueFieldNames({ fields }: EnquiryDefinition, placeOf: Places): string[] {
  const written = fields.map((field) => field.name);
  const taken = new Set(written);
  return written.map((name, index) => {
    if (written.indexOf(name) === index) return name;
    let suffix = 2;
    while (taken.has(`${name}.${suffix}`)) suffix++;
    const unique = `${name}.${suffix}`;
    taken.add(unique);
    placeOf('FIELD.NAME', `fields.${index}.name`).warn(
      `${name} is repeated, so this one is ${unique}.`,
    );
    return unique;
  });
}

function planFields(definition: EnquiryDefinition, placeOf: Places): FieldPlan[] {
  const fieldNames = uniqueFieldNames(definition, placeOf);
  const read = definition.fields.map((field, index) => {
    const name = fieldNames[index]!;
    const places: FieldPlaces = (label, path) =>
      placeOf(`${label} of ${name}`, `fields.${index}.${path}`);
    const operation = planOperation(field, { fieldNames, place: places('OPERATION', 'operation') });
    return { field, places, known: { index, name, operation } };
  });
  const breakFields = new Map(
    read
      .filter(({ known }) => known.operation.kind === 'break')
      .map(({ known }) => [known.name, known.index]),
  );
  return read.map(({ field, known, places }) =>
    planField(field, known, { fieldNames, breakFields }, places),
  );
}

/** Running without these would show other records than the definition means to. */
function refuseHostFeatures(definition: EnquiryDefinition, placeOf: Places): void {
  const [routine] = definition.buildRoutines ?? [];
  if (routine)
    throw placeOf('BUILD.ROUTINE', 'buildRoutines.0').unsupported(`the routine ${routine}`);
  if (definition.smsApplication)
    throw placeOf('SMS.APPLICATION', 'smsApplication').unsupported('access checks');
  const required =
    definition.selectionFields?.findIndex((field) => /^Y/i.test(field.required ?? '')) ?? -1;
  if (required >= 0) {
    throw placeOf('REQUIRED.SEL', `selectionFields.${required}.required`).unsupported(
      'a required selection',
    );
  }
}

function fieldsOfDrillDowns(
  { drillDowns = [] }: EnquiryDefinition,
  fields: readonly FieldPlan[],
): number[] {
  const names = fields.map((field) => field.name);
  const words = drillDowns
    .flatMap(({ target, criteria = [], labelField = '' }) => [target, labelField, ...criteria])
    .flatMap((text) => text.split(/[\s>]+/));
  return [...new Set(words.map((word) => names.indexOf(findName(word, names) ?? '')))].filter(
    (index) => index >= 0,
  );
}

/** Reads all the text of a definition, so that none is read for each record. */
export function planEnquiry(
  definition: EnquiryDefinition,
  lines: ReadonlyMap<string, number> | undefined,
  problems: Problems,
): Plan {
  const placeOf: Places = (description, path) => {
    const owner = /^fields\.\d+\./.exec(path)?.[0];
    return problems.at(description, lines?.get(path) ?? lines?.get(`${owner}name`));
  };
  refuseHostFeatures(definition, placeOf);
  const fields = planFields(definition, placeOf);
  return {
    file: { name: definition.fileName, place: placeOf('FILE.NAME', 'fileName') },
    selection: (definition.fixedSelection ?? []).map((text, i) =>
      parseSelectionLine(text, placeOf('FIXED.SELECTION', `fixedSelection.${i}`)),
    ),
    sort: (definition.fixedSort ?? []).map((text, i) =>
      parseSortLine(text, placeOf('FIXED.SORT', `fixedSort.${i}`)),
    ),
    fields,
    drillDownFields: fieldsOfDrillDowns(definition, fields),
    layout: {
      ...(definition.name && { name: definition.name }),
      ...parsePageSize(definition.pageSize ?? DEFAULT_PAGE_SIZE, placeOf('PAGE.SIZE', 'pageSize')),
      captions: (definition.headers ?? []).flatMap(parseCaptions),
      fields: layOutFields(fields),
      attributes: (definition.attributes ?? []).map((attribute) => attribute.toUpperCase()),
    },
  };
}
