import { suggestName } from '../../errors/nearest-name.ts';
import type { FieldDefinition } from '../definition/definition.ts';
import { parseConversion, type Conversion } from '../language/conversions.ts';
import { parseDisplayType } from '../language/display-type.ts';
import { parseMask } from '../language/mask.ts';
import type { Scope } from '../language/operand.ts';
import { isBreak, parseOperation, type Operation } from '../language/operation.ts';
import { parsePosition } from '../language/page-positions.ts';
import { attributeOf } from '../language/flags.ts';
import { inLanguage, type Repeats } from '../language/value.ts';
import { findName } from '../names.ts';
import type { Place, Problems } from '../problems.ts';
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

function lookOf(
  field: FieldDefinition,
  languageIndex: number,
  placeOf: FieldPlaces,
): FieldPlan['look'] {
  const { displayType, columnWidth, targetField } = field;
  if (targetField)
    placeOf('TARGET.FIELD', 'targetField').warn(
      `Tallygrid has no frames, so "${targetField}" is ignored.`,
    );
  const attributes = field.attributes?.map((text, i) =>
    attributeOf(text, ['HIDDEN', 'NO.HEADER'], placeOf('ATTRIBS', `attributes.${i}`)),
  );
  const label = inLanguage(field.labels ?? [], languageIndex);
  return {
    ...(label !== undefined && { label }),
    ...(attributes && { attributes }),
    ...(displayType && { displayType }),
    ...(columnWidth && { columnWidth }),
  };
}

function repeatsOf(conversions: readonly Conversion[], isMulti: boolean): Repeats | undefined {
  const repeating = conversions
    .filter((step) => step.kind === 'function')
    .filter((step) => step.repeats);
  const last = repeating.at(-1);
  if (!last) return undefined;
  if (!isMulti && last === conversions.at(-1))
    last.place.warn('REPEAT has no effect unless SINGLE.MULTI is M.');
  const repeatsAt = (level: keyof Repeats) => repeating.some((step) => step.repeats?.[level]);
  return { values: repeatsAt('values'), subValues: repeatsAt('subValues') };
}

/** What reading one field needs to know of the whole enquiry. */
export interface Surroundings {
  readonly fieldNames: readonly string[];
  readonly breakFields: ReadonlyMap<string, number>;
  readonly languageIndex: number;
  readonly problems: Problems;
}

/** Reads all of a field but its operation, which is read first to tell which fields are breaks. */
export function planField(
  field: FieldDefinition,
  known: Pick<FieldPlan, 'index' | 'name' | 'operation'>,
  { fieldNames, breakFields, languageIndex, problems }: Surroundings,
  placeOf: FieldPlaces,
): FieldPlan {
  const isBreakField = isBreak(known.operation);
  const hasPageColumn = field.column?.trim().toUpperCase() === 'P';
  if (isBreakField !== hasPageColumn && field.column) {
    const reason = isBreakField
      ? 'a break field is not displayed'
      : 'only a break field throws a page';
    placeOf('COLUMN', 'column').warn(`"${field.column}" is ignored, because ${reason}.`);
  }
  const breakPlace = placeOf('DISPLAY.BREAK', 'displayBreak');
  if (isBreakField && field.displayBreak) breakPlace.warn('it is ignored on a break field itself.');
  const moment =
    problems.attempt(() =>
      field.displayBreak && !isBreakField
        ? momentOf(field.displayBreak, breakFields, breakPlace)
        : undefined,
    ) ?? 'RECORD';
  const conversions = (field.conversions ?? []).flatMap(
    (text, i) =>
      problems.attempt(() => parseConversion(text, placeOf('CONVERSION', `conversions.${i}`))) ??
      [],
  );
  const isMulti =
    problems.attempt(() => isMultiField(field, placeOf('SINGLE.MULTI', 'singleMulti'))) ?? false;
  const [typePlace, maskPlace] = [placeOf('TYPE', 'type'), placeOf('LENGTH.MASK', 'lengthMask')];
  return {
    ...known,
    conversions,
    type: problems.attempt(() =>
      field.type ? parseDisplayType(field.type, { fieldNames, place: typePlace }) : undefined,
    ),
    mask: problems.attempt(() => parseMask(field.lengthMask ?? '', maskPlace)) ?? {},
    look: lookOf(field, languageIndex, placeOf),
    moment,
    display:
      isBreakField || hasPageColumn
        ? undefined
        : problems.attempt(() => displayOf(field, moment, placeOf)),
    throwsPage: isBreakField && hasPageColumn,
    isMulti,
    // A constant is the same at every position.
    repeats:
      repeatsOf(conversions, isMulti) ??
      (known.operation.kind === 'fixed' ? { values: true, subValues: true } : undefined),
    operationPlace: placeOf('OPERATION', 'operation'),
    typePlace,
    maskPlace,
  };
}
