import type { Operator } from '../../query/operators.ts';
import type { SelectionFieldDefinition } from '../definition/definition.ts';
import type { PlacedDefinition } from '../definition/origin.ts';
import { isYes } from '../language/flags.ts';
import { OPERANDS, operatorOf } from '../language/selection.ts';
import { inLanguage } from '../language/value.ts';
import type { Place } from '../problems.ts';

/** One of SELECTION.FLDS. */
export interface FormField {
  readonly name: string;
  readonly label: string;
  readonly operators: readonly Operator[];
  readonly isRequired: boolean;
}

/** How the fields' criteria join. A number is the index of a field. */
export type Joining =
  number | { readonly any: readonly Joining[] } | { readonly all: readonly Joining[] };

/** What a user may select on. With no fields, that is anything in the file. */
export interface SelectionForm {
  readonly fields: readonly FormField[];
  readonly joining: Joining;
}

function operatorsOf(written: string, place: Place): Operator[] {
  const words = written
    .split(/[\s,]+/)
    .filter((word) => word !== '' && word.toUpperCase() !== 'NULL');
  const operators = words.flatMap((text) => {
    const operator = operatorOf({ text, isQuoted: false });
    if (!operator) place.warn(`${text} is ignored. The operands are ${OPERANDS.join(', ')}.`);
    return operator ?? [];
  });
  return operators.length > 0 ? operators : OPERANDS;
}

const countOf = (bracket: string, text = '') => text.split(bracket).length - 1;

/** Brackets group, and AND binds before OR. */
function joiningOf(
  fields: readonly SelectionFieldDefinition[],
  placeOf: (label: string, i: number, key: string) => Place,
): Joining {
  const open: Joining[][][] = [[[]]];
  const close = (): Joining => ({ any: open.pop()!.map((all) => ({ all })) });
  const add = (part: Joining) => open.at(-1)!.at(-1)!.push(part);

  fields.forEach(({ openBracket, closeBracket, relationToNext = '' }, i) => {
    for (let count = countOf('(', openBracket); count > 0; count--) open.push([[]]);
    if (open.length > 50)
      throw placeOf('OPEN.BRACKET', i, 'openBracket').invalid('brackets are nested too deeply.');
    add(i);
    for (let count = countOf(')', closeBracket); count > 0; count--) {
      if (open.length === 1)
        throw placeOf('CLOSE.BRACKET', i, 'closeBracket').invalid('no bracket is open.');
      add(close());
    }
    if (!/^(?:AND|OR|)$/i.test(relationToNext)) {
      throw placeOf('REL.NEXT.FIELD', i, 'relationToNext').invalid(
        `expected AND or OR, but got "${relationToNext}".`,
      );
    }
    if (/OR/i.test(relationToNext)) open.at(-1)!.push([]);
  });
  if (open.length > 1) {
    const last = fields.findLastIndex((field) => field.openBracket);
    throw placeOf('OPEN.BRACKET', last, 'openBracket').invalid('a bracket is not closed.');
  }
  return close();
}

export function planSelectionForm(
  { definition, placeOf, problems }: PlacedDefinition,
  languageIndex: number,
): SelectionForm {
  const written = definition.selectionFields ?? [];
  const placeIn = (label: string, i: number, key: string) =>
    placeOf(`${label} of ${written[i]!.name}`, `selectionFields.${i}.${key}`);
  return {
    fields: written.map(({ name, labels = [], operands = '', required }, i) => ({
      name,
      label: inLanguage(labels, languageIndex) ?? name,
      operators: operatorsOf(operands, placeIn('SEL.FLD.OPER', i, 'operands')),
      isRequired:
        problems.attempt(() => isYes(required, placeIn('REQUIRED.SEL', i, 'required'))) ?? true,
    })),
    joining: problems.attempt(() => joiningOf(written, placeIn)) ?? { all: [] },
  };
}
