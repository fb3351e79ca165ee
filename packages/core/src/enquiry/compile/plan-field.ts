import { suggestName } from '../../errors/nearest-name.ts';
import type { FieldDefinition } from '../definition/definition.ts';
import { parseConversion } from '../language/conversions.ts';
import { parseDisplayType } from '../language/display-type.ts';
import { parseMask } from '../language/mask.ts';
import type { Scope } from '../language/operand.ts';
import { parseOperation, type Operation } from '../language/operation.ts';
import { parsePosition } from '../language/page-positions.ts';
import { findName } from '../names.ts';
import type { Place } from '../problems.ts';
import type { FieldPlan, Moment } from './plan.ts';

/** Gives the place of one of a field's attributes, by its label and its path in the field. */
export type FieldPlaces = (label: string, path: string) => Place;

const STANDARD_BREAKS = new Map<string, Moment>([
  ['ONCE', 'ONCE'],
  ['END', 'END'],
  ['NEWPAGE', 'NEWPAGE'],
  ['PAGE', 'NEWPAGE'],
  ['NONE', 'NONE'],
]);

const AREAS = new Map<string, 'header' | 'footer' | 'nowhere'>([
  ['HEADER', 'header'],
  ['CAPTION', 'header'],
  ['FOOTER', 'footer'],
  ['NODISPLAY', 'nowhere'],
]);

export function planOperation(field: FieldDefinition, scope: Scope): Operation {
  if (field.operation?.trim()) return parseOperation(field.operation, scope);
  scope.place.warn(`there is none, so the record's field of the same name is used, if it has one.`);
  return { kind: 'recordField', name: field.name, isAssumed: true };
}

function momentOf(written: string, breakFields: ReadonlyMap<string, number>, place: Place): Moment {
  const moment =
    breakFields.get(written) ??
    STANDARD_BREAKS.get(written.toUpperCase()) ??
    breakFields.get(findName(written, [...breakFields.keys()]) ?? '');
  if (moment !== undefined) return moment;
  const hint = suggestName(written, [...breakFields.keys(), ...STANDARD_BREAKS.keys()]);
  throw place.invalid(`"${written}" is neither a BREAK field nor a standard break. ${hint}`);
}

function displayOf(
  field: FieldDefinition,
  moment: Moment,
  placeOf: FieldPlaces,
): FieldPlan['display'] {
  const section = field.section ? AREAS.get(field.section.trim().toUpperCase()) : undefined;
  if (field.section && !section) {
    const hint = suggestName(field.section, [...AREAS.keys()]);
    placeOf('SECTION', 'section').warn(`"${field.section}" is ignored. ${hint}`);
  }
  if (!field.column?.trim() || section === 'nowhere') return undefined;
  const position = parsePosition(field.column, placeOf('COLUMN', 'column'));
  const isHeader = position.fixedLine !== undefined || moment === 'NEWPAGE';
  return { ...position, area: section ?? (isHeader ? 'header' : 'body') };
}

function isMultiField({ singleMulti = '' }: FieldDefinition, place: Place): boolean {
  if (!/^(?:S|M|SINGLE|MULTI)?$/i.test(singleMulti))
    throw place.invalid(`expected S or M, but got "${singleMulti}".`);
  return /^M/i.test(singleMulti);
}

/** Reads all of a field but its operation, which is read first to tell which fields are breaks. */
export function planField(
  field: FieldDefinition,
  known: Pick<FieldPlan, 'index' | 'name' | 'operation'>,
  enquiry: { fieldNames: readonly string[]; breakFields: ReadonlyMap<string, number> },
  placeOf: FieldPlaces,
): FieldPlan {
  const isBreak = known.operation.kind === 'break';
  const hasPageColumn = field.column?.trim().toUpperCase() === 'P';
  if (isBreak !== hasPageColumn && field.column) {
    const reason = isBreak ? 'a break field is not displayed' : 'only a break field throws a page';
    placeOf('COLUMN', 'column').warn(`"${field.column}" is ignored, because ${reason}.`);
  }
  const moment =
    field.displayBreak && !isBreak
      ? momentOf(field.displayBreak, enquiry.breakFields, placeOf('DISPLAY.BREAK', 'displayBreak'))
      : 'RECORD';
  const typePlace = placeOf('TYPE', 'type');
  return {
    ...known,
    conversions: (field.conversions ?? []).map((text, i) =>
      parseConversion(text, placeOf('CONVERSION', `conversions.${i}`)),
    ),
    type: field.type ? parseDisplayType(field.type, { ...enquiry, place: typePlace }) : undefined,
    mask: parseMask(field.lengthMask ?? '', placeOf('LENGTH.MASK', 'lengthMask')),
    label: field.labels?.find((label) => label.trim() !== ''),
    moment,
    display: isBreak || hasPageColumn ? undefined : displayOf(field, moment, placeOf),
    throwsPage: isBreak && hasPageColumn,
    isMulti: isMultiField(field, placeOf('SINGLE.MULTI', 'singleMulti')),
    operationPlace: placeOf('OPERATION', 'operation'),
    typePlace,
  };
}
