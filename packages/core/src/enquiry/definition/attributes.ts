import { nearestName } from '../../errors/nearest-name.ts';
import type { Place } from '../problems.ts';
import type {
  DrillDownDefinition,
  EnquiryDefinition,
  FieldDefinition,
  SelectionFieldDefinition,
} from './definition.ts';

/** The lists of a definition whose members have attributes of their own. */
export type GroupName = 'fields' | 'selectionFields' | 'drillDowns';

/** The attribute that begins each member of a group. The lines after it belong to that member. */
export const OPENERS: Record<GroupName, string> = {
  selectionFields: 'SELECTION.FLDS',
  fields: 'FIELD.NAME',
  drillDowns: 'ENQUIRY.NAME',
};

/** How the values of an attribute that is given more than once combine. */
type Repetition = 'single' | 'continued' | 'list' | 'languages';

/** One attribute of the ENQUIRY application, and where it goes in a definition. */
export interface Attribute {
  readonly label: string;
  /** Its position in a record dump, then the numbers that older releases list it under. */
  readonly numbers: readonly number[];
  readonly group?: GroupName;
  /** Absent for derived and audit attributes, which say nothing about what an enquiry does. */
  readonly key?: string;
  readonly repetition: Repetition;
}

const attributeOf =
  <Owner>(group?: GroupName) =>
  (
    label: string,
    numbers: number[],
    key: keyof Owner & string,
    repetition: Repetition = 'single',
  ) =>
    ({ label, numbers, ...(group && { group }), key, repetition }) satisfies Attribute;

const ofEnquiry = attributeOf<EnquiryDefinition>();
const ofField = attributeOf<FieldDefinition>('fields');
const ofSelection = attributeOf<SelectionFieldDefinition>('selectionFields');
const ofDrillDown = attributeOf<DrillDownDefinition>('drillDowns');

const DERIVED_AND_AUDIT_LABELS = `
  PAGE.FIELDS STATIC.FIELDS MULTI.FIELDS BREAK.FIELDS PROCESS.BREAKS TOTAL.FIELDS NEXT.LVL.FLDS
  LINES.OSIDE.PAGE RECORD.STATUS CURR.NO INPUTTER DATE.TIME AUTHORISER CO.CODE DEPT.CODE
  AUDITOR.CODE AUDIT.DATE.TIME`;

export const ATTRIBUTES: readonly Attribute[] = [
  ofEnquiry('ENQUIRY', [], 'name'),
  ofEnquiry('PAGE.SIZE', [1], 'pageSize'),
  ofEnquiry('FILE.NAME', [2], 'fileName'),
  ofEnquiry('FIXED.SELECTION', [3], 'fixedSelection', 'list'),
  ofEnquiry('FIXED.SORT', [4], 'fixedSort', 'list'),
  ofSelection('OPEN.BRACKET', [5], 'openBracket'),
  ofSelection('SELECTION.FLDS', [6, 5], 'name'),
  ofSelection('SEL.LABEL', [7], 'labels', 'languages'),
  ofSelection('SEL.FLD.OPER', [8, 6], 'operands', 'continued'),
  ofSelection('REQUIRED.SEL', [9, 7], 'required'),
  ofSelection('CLOSE.BRACKET', [10], 'closeBracket'),
  ofSelection('REL.NEXT.FIELD', [11], 'relationToNext'),
  ofEnquiry('BUILD.ROUTINE', [12, 8], 'buildRoutines', 'list'),
  ofEnquiry('HEADER', [13, 9], 'headers', 'list'),
  ofField('FIELD.NAME', [14, 10], 'name'),
  ofField('OPERATION', [15, 11], 'operation', 'continued'),
  ofField('COLUMN', [16, 12], 'column'),
  ofField('LENGTH.MASK', [17, 13], 'lengthMask'),
  ofField('CONVERSION', [18, 14], 'conversions', 'list'),
  ofField('COMMENTS', [19, 15], 'comments', 'list'),
  ofField('TYPE', [20, 16], 'type'),
  ofField('DISPLAY.BREAK', [21, 17], 'displayBreak'),
  ofField('FIELD.LBL', [22, 18], 'labels', 'languages'),
  ofField('FIELD.DISP.TYPE', [23, 19], 'displayType'),
  ofField('SECTION', [24, 20], 'section'),
  ofField('ATTRIBS', [25, 21], 'attributes', 'list'),
  ofField('TARGET.FIELD', [26], 'targetField'),
  ofField('COL.WIDTH', [27], 'columnWidth'),
  ofField('SINGLE.MULTI', [35, 31, 18], 'singleMulti'),
  ofDrillDown('ENQUIRY.NAME', [36, 32, 19], 'target'),
  ofDrillDown('SEL.CRIT', [37, 33, 20], 'criteria', 'list'),
  ofDrillDown('LABEL.FIELD', [38, 34, 21], 'labelField'),
  ofDrillDown('NXT.DESC', [39, 35, 22], 'descriptions', 'languages'),
  ofEnquiry('SMS.APPLICATION', [48, 31], 'smsApplication'),
  ofEnquiry('SMS.ID', [49, 32], 'smsId'),
  ofEnquiry('SMS.ABORT', [50, 33], 'smsAbort'),
  ofEnquiry('USE.FIELD.NUMBERS', [51, 34], 'useFieldNumbers'),
  ofEnquiry('CUSTOMER.NO.FLD', [52, 35], 'customerNumberField'),
  ofEnquiry('ACCOUNT.NO.FLD', [53, 36], 'accountNumberField'),
  ofEnquiry('SPOOL.BRK.FLD', [54, 37], 'spoolBreakFields', 'list'),
  ofEnquiry('DESCRIPT', [55, 38], 'descriptions', 'languages'),
  ofEnquiry('ATTRIBUTES', [56, 52], 'attributes', 'list'),
  ofEnquiry('SHORT.DESC', [58, 54], 'shortDescriptions', 'languages'),
  ofEnquiry('TOOL.ID', [64], 'toolIds', 'list'),
  ofEnquiry('TOOLBAR', [71], 'toolbar'),
  ...DERIVED_AND_AUDIT_LABELS.trim()
    .split(/\s+/)
    .map((label): Attribute => ({ label, numbers: [], repetition: 'single' })),
];

const ALIASES = {
  'FIELD.LABEL': 'FIELD.LBL',
  'NXT.LVL.DESC': 'NXT.DESC',
  'SEL.CRITERIA': 'SEL.CRIT',
};

/** Each attribute under its label and under any other that it goes by. */
export const ATTRIBUTES_BY_LABEL: ReadonlyMap<string, Attribute> = new Map([
  ...ATTRIBUTES.map((attribute) => [attribute.label, attribute] as const),
  ...Object.entries(ALIASES).map(
    ([alias, label]) => [alias, ATTRIBUTES.find((known) => known.label === label)!] as const,
  ),
]);

/** The attributes of a group's members, or without a group, those of the enquiry itself. */
export function inListingOrder(group?: GroupName): Attribute[] {
  return ATTRIBUTES.filter(
    (attribute) => attribute.group === group && attribute.numbers.length > 0,
  );
}

export function isList({ repetition }: Attribute): boolean {
  return repetition === 'list' || repetition === 'languages';
}

/** Going on without one of these would show records that the definition means to leave out. */
export const RESTRICTING_LABELS = ['FIXED.SELECTION', 'SMS.APPLICATION', 'BUILD.ROUTINE'];

export function reportUnknownLabel(label: string, place: Place): void {
  if (/^RESERVED[.\d]*$/.test(label)) return;
  const nearest = nearestName(label, ATTRIBUTES_BY_LABEL.keys());
  const hint = nearest ? ` Did you mean ${nearest}?` : '';
  if (
    nearest &&
    RESTRICTING_LABELS.includes(nearest) &&
    Math.abs(nearest.length - label.length) < 3
  ) {
    throw place.invalid(`${label} is not an attribute.${hint}`);
  }
  place.warn(`${label} is not an attribute that Tallygrid knows, so it is ignored.${hint}`);
}

/** One value of one attribute, in the order that a listing gives them. */
export interface Entry {
  readonly attribute: Attribute;
  readonly value: string;
  readonly line?: number;
}
