import type { Query } from '../../query/query.ts';
import { textOf } from '../../values/text.ts';
import type { Plan } from '../compile/plan.ts';
import type { Host } from '../host/host.ts';
import type { SelectionCriterion } from '../host/routines.ts';
import { operandsOf } from '../language/operation.ts';
import type { Problems } from '../problems.ts';
import { fileOfResults } from '../sources/no-file.ts';
import type { OpenFile } from '../sources/open-file.ts';
import {
  conditionsOf,
  fillVariables,
  linesOfSelection,
  mapConditions,
  queryOf,
  type Choice,
  type FilledCondition,
} from './selection-query.ts';
import { withStoredValues } from './typed-values.ts';
import { checkSelection, isSameField, joinByForm } from './user-selection.ts';
import { nearestName } from '../../errors/nearest-name.ts';
import type { SelectionLine } from '../language/selection.ts';

/** The main file, and what to ask of it. */
export interface Selected {
  readonly file: OpenFile;
  readonly query: Query;
  /** What the user entered for a field, for the SELECTION operation. */
  entered(fieldName: string): string;
}

/** The fixed selection and the user's, checked and with their variables filled in. It needs no data. */
export function readSelection(
  plan: Plan,
  given: readonly (string | SelectionCriterion)[],
  broughtLines: readonly SelectionLine[],
  { variables }: Host,
  problems: Problems,
) {
  const lines = linesOfSelection(given, (description) => problems.inSelection(description));
  const user = lines.map((line) => fillVariables(line, variables));
  const brought = broughtLines.map((line) => fillVariables(line, variables));
  checkSelection(user, brought, plan.form, problems);
  return { fixed: plan.selection.map((line) => fillVariables(line, variables)), user, brought };
}

const criteriaOf = (conditions: readonly FilledCondition[]) =>
  conditions.map(
    ({ fieldName, operator, values }) =>
      ({ fieldName, operator, values: [...values] }) as SelectionCriterion,
  );

/** Routines see plain lists, so a line with an OR stays apart from them. */
const isPlain = (choice: Choice) => !('any' in choice);

async function runBuildRoutines(
  plan: Plan,
  given: readonly FilledCondition[],
  { routines }: Host,
): Promise<readonly FilledCondition[]> {
  let conditions = given;
  for (const use of plan.buildRoutines) {
    const criteria = await routines.select(use, criteriaOf(conditions));
    conditions = criteria.map((criterion) => ({
      ...criterion,
      values: criterion.values.map(textOf),
      place: use.place,
    }));
  }
  routines.selection = criteriaOf(conditions);
  return conditions;
}

async function listNoFile(
  plan: Plan,
  choices: readonly Choice[],
  { routines }: Host,
): Promise<OpenFile> {
  const criteria = criteriaOf(choices.filter(isPlain).flatMap(conditionsOf));
  return fileOfResults(plan.file, await routines.list(plan.file, criteria));
}

/** A NOFILE's parameters are not applied to its records, and neither is a field that is misspelt. */
function warnOfSlips(conditions: readonly FilledCondition[], { dictionary }: OpenFile): void {
  for (const { fieldName, place } of conditions) {
    const nearest =
      dictionary.find(fieldName) === undefined &&
      !dictionary.hasPackedIds &&
      nearestName(fieldName, dictionary.names);
    if (nearest && Math.abs(nearest.length - fieldName.length) < 2) {
      place.warn(
        `the records have no ${fieldName}, so only the routine applies it. Did you mean "${nearest}"?`,
      );
    }
  }
}

/** Runs the build routines and a NOFILE routine, and makes the query. Without `opened`, it is a NOFILE. */
export async function selectRecords(
  plan: Plan,
  selection: ReturnType<typeof readSelection>,
  opened: OpenFile | undefined,
  host: Host,
): Promise<Selected> {
  // Without a declared type, only a field's values can show that 1.5M is meant as an amount.
  const isUntyped = ({ fieldName }: FilledCondition) => !opened?.dictionary.typeOf(fieldName);
  if ([...selection.fixed, ...selection.user].flatMap(conditionsOf).some(isUntyped))
    await opened?.takeSample?.();
  const stored = (choices: readonly Choice[], isFixed: boolean) =>
    choices.map((choice) =>
      mapConditions(choice, (condition) =>
        opened ? withStoredValues(condition, opened, host.variables.today, isFixed) : condition,
      ),
    );
  const [fixed, typed] = [stored(selection.fixed, true), stored(selection.user, false)];
  const user = [...selection.brought, ...typed];
  const given = user.filter(isPlain).flatMap(conditionsOf);
  const alternatives = user.filter((choice) => !isPlain(choice));
  const built = await runBuildRoutines(plan, given, host);
  const file = opened ?? (await listNoFile(plan, [...fixed, ...built], host));
  const isInFile = ({ fieldName }: { fieldName: string }) =>
    file.dictionary.find(fieldName) !== undefined;

  // A criterion on a field that the records lack is a parameter, if a routine or SELECTION reads it.
  const operands = plan.fields.flatMap(({ operation }) => operandsOf(operation));
  const isParameter = (condition: FilledCondition) =>
    !isInFile(condition) &&
    (!opened ||
      operands.some(
        (operand) => operand.kind === 'entered' && isSameField(operand.name, condition.fieldName),
      ));
  const conditions = built.filter((condition) => !isParameter(condition));
  // The form joins separate criteria. A line that says AND means it.
  const separate = typed
    .map(conditionsOf)
    .filter((line) => line.length === 1)
    .flat();
  const isTheUsers = ({ fieldName }: FilledCondition) =>
    separate.some((own) => isSameField(own.fieldName, fieldName));
  if (!opened) warnOfSlips([...fixed, ...built].flatMap(conditionsOf), file);
  const choices = [
    ...fixed.flatMap((choice) =>
      opened || !isPlain(choice) ? [choice] : conditionsOf(choice).filter(isInFile),
    ),
    ...alternatives,
    ...joinByForm(conditions.filter(isTheUsers), plan.form),
    ...conditions.filter((condition) => !isTheUsers(condition)),
  ];

  return {
    file,
    query: queryOf(choices, plan.sort, file.dictionary),
    entered(fieldName) {
      const [condition] = [...user.flatMap(conditionsOf), ...built].filter((own) =>
        isSameField(own.fieldName, fieldName),
      );
      return condition?.values.join(' ') ?? '';
    },
  };
}
