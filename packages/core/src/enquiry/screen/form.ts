import type { Operator } from '../../query/operators.ts';
import type { Say } from '../../table/screen-texts.ts';
import type { Plan } from '../compile/plan.ts';
import { criterionText, OPERANDS } from '../language/selection.ts';
import { PlacedError } from '../problems.ts';
import type { FormField } from '../select/selection-form.ts';
import { isSameField } from '../select/user-selection.ts';
import { isNoFile } from '../sources/no-file.ts';

/** One line of a selection form. */
export interface FormEntry extends FormField {
  readonly operator: Operator;
  readonly text: string;
  readonly error?: string | undefined;
}

/** These look for a phrase, so spaces in it do not part values. */
const TAKES_PHRASE: readonly Operator[] = ['CT', 'NC', 'BW', 'EW', 'DNBW', 'DNEW'];

/** Without SELECTION.FLDS, the form offers the record's fields that the enquiry shows. */
function offeredFieldsOf({ form, fields, file }: Plan): readonly FormField[] {
  if (form.fields.length > 0 || isNoFile(file.name)) return form.fields;
  const shown = fields.flatMap(({ operation, display, conversions, look }) =>
    operation.kind === 'recordField' &&
    display &&
    conversions.length === 0 &&
    !/^\d+$/.test(operation.name)
      ? {
          name: operation.name,
          label: look.label ?? operation.name,
          operators: OPERANDS,
          isRequired: false,
        }
      : [],
  );
  return shown.filter(({ name }, i) => shown.findIndex((other) => other.name === name) === i);
}

/** A blank form, in which the fields that `earlier` also has keep their text. A field that `given` names is not required. */
export function formOf(
  plan: Plan,
  given: readonly string[],
  earlier: readonly FormEntry[] = [],
): FormEntry[] {
  return offeredFieldsOf(plan).map((field, i) => {
    const kept =
      earlier[i]?.name === field.name && field.operators.includes(earlier[i].operator)
        ? earlier[i]
        : undefined;
    const isRequired = field.isRequired && !given.some((name) => isSameField(name, field.name));
    return {
      ...field,
      isRequired,
      operator: kept?.operator ?? field.operators[0]!,
      text: kept?.text ?? '',
    };
  });
}

export function criterionOf({ name, operator, text }: FormEntry): string {
  const typed = text.trim();
  return criterionText(
    name,
    operator,
    TAKES_PHRASE.includes(operator) && !/^!|"/.test(typed) ? `"${typed}"` : typed,
  );
}

export const isFilled = ({ text }: FormEntry) => text.trim() !== '';

export function withRequiredChecked(form: readonly FormEntry[], say: Say): FormEntry[] {
  return form.map((entry) => ({
    ...entry,
    error: entry.isRequired && !isFilled(entry) ? say('required') : undefined,
  }));
}

/** The form with an error beside its field, or undefined if the error is about none of them. */
export function withError(form: readonly FormEntry[], error: unknown): FormEntry[] | undefined {
  const message = error instanceof PlacedError ? error.problem.message : '';
  const placeOf = (entry: FormEntry) => `Selection "${criterionOf(entry)}": `;
  const at = form.findIndex((entry) => isFilled(entry) && message.startsWith(placeOf(entry)));
  return at < 0
    ? undefined
    : form.with(at, { ...form[at]!, error: message.slice(placeOf(form[at]!).length) });
}
