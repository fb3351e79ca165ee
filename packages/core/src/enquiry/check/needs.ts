import type { Plan, Use } from '../compile/plan.ts';
import { conversionRoutinesOf, linksOf } from '../compile/uses.ts';
import type { RoutineKind } from '../host/routine-calls.ts';
import { operandsOf } from '../language/operation.ts';
import { splitVariable } from '../language/variables.ts';
import { isVariable } from '../select/selection-query.ts';
import { isNoFile } from '../sources/no-file.ts';

/** What a definition needs from its host. */
export interface EnquiryNeeds {
  readonly files: readonly string[];
  /** By name, without the `!`. */
  readonly variables: readonly string[];
  readonly routines: readonly { readonly kind: RoutineKind; readonly name: string }[];
  /** The fields that REQUIRED.SEL wants a criterion for. */
  readonly selection: readonly string[];
  /** The enquiries that it drills down to. */
  readonly enquiries: readonly string[];
  /** The SMS.APPLICATION that `checkAccess` is asked about. */
  readonly accessCheck?: string;
}

export const NO_NEEDS: EnquiryNeeds = {
  files: [],
  variables: [],
  routines: [],
  selection: [],
  enquiries: [],
};

const distinct = (names: readonly string[]) => [...new Set(names)];
const namesOf = (uses: readonly Pick<Use, 'name'>[]) => distinct(uses.map(({ name }) => name));

function variablesOf({ selection, fields }: Plan): string[] {
  const words = selection
    .flatMap(({ alternatives }) => alternatives.flat())
    .flatMap(({ values }) => values);
  const operands = fields.flatMap(({ operation, type }) => [
    ...operandsOf(operation),
    ...(type?.kind === 'currency' ? [type.currency] : []),
  ]);
  const references = [
    ...words.filter(isVariable).map(({ text }) => text),
    ...operands.flatMap((operand) => (operand.kind === 'variable' ? operand.name : [])),
  ];
  return distinct(references.map((reference) => splitVariable(reference).name));
}

export function needsOf(plan: Plan): EnquiryNeeds {
  const [noFiles, files] = isNoFile(plan.file.name) ? [[plan.file], []] : [[], [plan.file]];
  const routines: Record<RoutineKind, readonly Pick<Use, 'name'>[]> = {
    noFile: noFiles,
    build: plan.buildRoutines,
    descriptor: plan.fields.flatMap(({ operation }) =>
      operation.kind === 'descriptor' ? operation : [],
    ),
    conversion: conversionRoutinesOf(plan),
  };
  return {
    files: namesOf([...files, ...linksOf(plan)]),
    variables: variablesOf(plan),
    routines: Object.entries(routines).flatMap(([kind, uses]) =>
      namesOf(uses).map((name) => ({ kind: kind as RoutineKind, name })),
    ),
    selection: namesOf(plan.form.fields.filter((field) => field.isRequired)),
    enquiries: distinct(
      plan.drillDowns.flatMap(({ target }) =>
        'enquiry' in target && !target.enquiry.fieldName ? target.enquiry.text : [],
      ),
    ),
    ...(plan.access && { accessCheck: plan.access.name }),
  };
}
