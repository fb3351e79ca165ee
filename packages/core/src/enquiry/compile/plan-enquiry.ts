import type { PlacedDefinition } from '../definition/origin.ts';
import { parseDrillDown } from '../language/drill-down.ts';
import { joinContinuedLines, parseFixedSelection } from '../language/fixed-selection.ts';
import { attributeOf, isYes } from '../language/flags.ts';
import { fieldIndexOf } from '../language/operand.ts';
import { isBreak, type Operation } from '../language/operation.ts';
import { parseCaptions, parsePageSize } from '../language/page-positions.ts';
import { parseSortLine } from '../language/selection.ts';
import { inLanguage } from '../language/value.ts';
import type { Place } from '../problems.ts';
import type { ReportLayout } from '../report.ts';
import { planSelectionForm } from '../select/selection-form.ts';
import { planField, planOperation, type FieldPlaces } from './plan-field.ts';
import { layOutFields } from './plan-layout.ts';
import type { FieldPlan, Plan } from './plan.ts';
import { scheduleRecord } from './schedule.ts';

const DEFAULT_PAGE_SIZE = { firstBodyLine: 4, lastBodyLine: 99 };
const MOST_FIELDS = 999;

const KNOWN_ATTRIBUTES = [
  ...['PAGE', 'NO.SELECTION', 'NO.TOOLBAR', 'NO.BREADCRUMBS', 'NO.COLUMN.HEADER'],
  ...['ALLDATA', 'ZERORECORDDISPLAY'],
];

/** Stands in for an operation that could not be read, so that the rest can still be checked. */
const UNREAD: Operation = { kind: 'fixed', operand: { kind: 'text', text: '' } };

/** The fields' names. A repeated one gets a suffix, and references keep meaning the first. */
function uniqueFieldNames({ definition, placeOf }: PlacedDefinition): string[] {
  const written = definition.fields.map((field) => field.name);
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

function planFields(placed: PlacedDefinition, languageIndex: number): FieldPlan[] {
  const { definition, placeOf, problems } = placed;
  if (definition.fields.length > MOST_FIELDS) {
    throw placeOf('FIELD.NAME', `fields.${MOST_FIELDS}.name`).invalid(
      `an enquiry has at most ${MOST_FIELDS} fields.`,
    );
  }
  const fieldNames = uniqueFieldNames(placed);
  const breakFields = new Map<string, number>();
  const read = definition.fields.map((field, index) => {
    const name = fieldNames[index]!;
    const places: FieldPlaces = (label, path) =>
      placeOf(`${label} of ${name}`, `fields.${index}.${path}`);
    const scope = { fieldNames, place: places('OPERATION', 'operation') };
    const operation = problems.attempt(() => planOperation(field, scope));
    if (operation ? isBreak(operation) : /^B(?:REAK)? /i.test(field.operation ?? ''))
      breakFields.set(name, index);
    return { field, places, known: { index, name, operation: operation ?? UNREAD } };
  });
  const surroundings = { fieldNames, breakFields, languageIndex, problems };
  return read.map(({ field, known, places }) => planField(field, known, surroundings, places));
}

/** Reads each value of a list, and leaves out those that fail. */
function planList<Result>(
  { definition, placeOf, problems }: PlacedDefinition,
  label: string,
  key: 'fixedSelection' | 'fixedSort' | 'buildRoutines' | 'attributes' | 'spoolBreakFields',
  read: (text: string, place: Place) => Result,
): Result[] {
  return (definition[key] ?? []).flatMap(
    (text, i) => problems.attempt(() => [read(text, placeOf(label, `${key}.${i}`))]) ?? [],
  );
}

function planHostAttributes(
  placed: PlacedDefinition,
  fieldNames: readonly string[],
): Pick<Plan, 'access' | 'spool'> {
  const { definition, placeOf, problems } = placed;
  const fieldOf = (label: string, key: 'smsId' | 'customerNumberField' | 'accountNumberField') => {
    const name = definition[key];
    return name
      ? problems.attempt(() => fieldIndexOf(name, { fieldNames, place: placeOf(label, key) }))
      : undefined;
  };
  const { smsApplication: name, smsId, smsAbort } = definition;
  if (smsId && !name)
    placeOf('SMS.ID', 'smsId').warn('it is ignored, because there is no SMS.APPLICATION.');
  const aborts = problems.attempt(() => isYes(smsAbort, placeOf('SMS.ABORT', 'smsAbort'))) ?? true;
  const spool = {
    breakFields: planList(placed, 'SPOOL.BRK.FLD', 'spoolBreakFields', (text, place) =>
      fieldIndexOf(text, { fieldNames, place }),
    ),
    customerField: fieldOf('CUSTOMER.NO.FLD', 'customerNumberField'),
    accountField: fieldOf('ACCOUNT.NO.FLD', 'accountNumberField'),
  };
  const isSpooled =
    (spool.breakFields[0] ?? spool.customerField ?? spool.accountField) !== undefined;
  return {
    access: name
      ? {
          name,
          place: placeOf('SMS.APPLICATION', 'smsApplication'),
          idField: fieldOf('SMS.ID', 'smsId'),
          aborts,
        }
      : undefined,
    spool: isSpooled ? spool : undefined,
  };
}

/** A drill-down that cannot be read costs only itself, so the report still runs. */
function planDrillDowns(
  { definition, placeOf, problems }: PlacedDefinition,
  fieldNames: readonly string[],
  languageIndex: number,
) {
  return (definition.drillDowns ?? []).flatMap((written, i) => {
    const description = inLanguage(written.descriptions ?? [], languageIndex);
    const places = (label: string, path: string) => placeOf(label, `drillDowns.${i}.${path}`);
    return (
      problems.tolerate(
        () => parseDrillDown(written, description, fieldNames, places),
        'This drill-down is left out.',
      ) ?? []
    );
  });
}

function planLayout(
  placed: PlacedDefinition,
  fields: readonly FieldPlan[],
  languageIndex: number,
): ReportLayout {
  const { definition, placeOf, problems } = placed;
  const { name, pageSize, headers = [], shortDescriptions = [], descriptions = [] } = definition;
  const lines = pageSize
    ? problems.attempt(() => parsePageSize(pageSize, placeOf('PAGE.SIZE', 'pageSize')))
    : undefined;
  const title =
    inLanguage(shortDescriptions, languageIndex) ?? inLanguage(descriptions, languageIndex);
  return {
    ...(name && { name }),
    ...(title && { title }),
    ...(lines ?? DEFAULT_PAGE_SIZE),
    captions: headers.flatMap(parseCaptions),
    fields: layOutFields(fields),
    attributes: planList(placed, 'ATTRIBUTES', 'attributes', (text, place) =>
      attributeOf(text, KNOWN_ATTRIBUTES, place),
    ),
  };
}

/**
 * Reads all the text of a definition, so that none is read for each record. What cannot be read is
 * left out and kept in `problems`, so a plan may be run only if that has no errors.
 */
export function planEnquiry(placed: PlacedDefinition, languageIndex: number): Plan {
  const fields = planFields(placed, languageIndex);
  const fieldNames = fields.map((field) => field.name);
  const conversions = fields.flatMap((field) => field.conversions);
  const plan = {
    file: { name: placed.definition.fileName, place: placed.placeOf('FILE.NAME', 'fileName') },
    selection: joinContinuedLines(
      planList(placed, 'FIXED.SELECTION', 'fixedSelection', (text, place) => ({ text, place })),
    ).flatMap((line) => placed.problems.attempt(() => parseFixedSelection(line)) ?? []),
    sort: planList(placed, 'FIXED.SORT', 'fixedSort', parseSortLine),
    fields,
    form: planSelectionForm(placed, languageIndex),
    buildRoutines: [
      ...planList(placed, 'BUILD.ROUTINE', 'buildRoutines', (name, place) => ({
        name: name.replace(/^@\s*/, ''),
        place,
      })),
      ...conversions.flatMap((step) => (step.kind === 'selectionRoutine' ? step : [])),
    ],
    ...planHostAttributes(placed, fieldNames),
    drillDowns: planDrillDowns(placed, fieldNames, languageIndex),
    layout: planLayout(placed, fields, languageIndex),
  };
  placed.problems.attempt(() => scheduleRecord(plan));
  return plan;
}
