import { messageOf } from '../../errors/tallygrid-error.ts';
import { validate } from '../../errors/validate.ts';
import { Calendar } from '../../values/calendar.ts';
import { parseDay } from '../../values/dates.ts';
import type { DataRecord } from '../../values/record.ts';
import { Variables } from '../language/variables.ts';
import type { Place, Problems } from '../problems.ts';
import type { CalendarSettings, Settings } from '../run/run-options.ts';
import { selectionSchema } from '../select/criterion-schema.ts';
import { fillVariables, linesOfSelection, queryOf } from '../select/selection-query.ts';
import { Files } from '../sources/files.ts';
import { createAmountTools } from './amount-tools.ts';
import { createDateTools } from './date-tools.ts';
import { RoutineCalls } from './routine-calls.ts';
import type { RoutineContext } from './routines.ts';

/** All that a run gets from its options. */
export interface Host {
  readonly files: Files;
  readonly variables: Variables;
  readonly routines: RoutineCalls;
  translate(text: string, place: Place): string;
}

const calendarOf = ({ weekend, holidays = [] }: CalendarSettings = {}) =>
  new Calendar(
    weekend,
    holidays.map((holiday) => parseDay(holiday)!),
  );

function fileReadersOf(
  files: Files,
  variables: Variables,
  problems: Problems,
): Pick<RoutineContext, 'read' | 'select'> {
  return {
    async read(name, id) {
      const place = problems.inSelection(`read("${name}")`);
      return (await files.open({ name, place })).lookup(place)(String(id).trim());
    },
    async select(name, criteria = []) {
      const place = problems.inSelection(`select("${name}")`);
      const lines = linesOfSelection(
        validate(selectionSchema, criteria, 'INVALID_ARGUMENT', ['criteria']),
        () => place,
      );
      const file = await files.open({ name, place });
      const query = queryOf(
        lines.map((line) => fillVariables(line, variables)),
        [],
        file.dictionary,
      );
      const records: DataRecord[] = [];
      for await (const batch of file.batches(query))
        for (const record of batch.records) records.push(record);
      return records;
    },
  };
}

export function createHost(
  settings: Settings,
  enquiryName: string | undefined,
  problems: Problems,
): Host {
  const { signal, currencyDecimals = {}, exchangeRates, translationProvider } = settings;
  const calendar = calendarOf(settings.calendar);
  const regions = Object.entries(settings.calendar?.regions ?? {}).map(
    ([name, own]) => [name, calendarOf(own)] as const,
  );
  const variables = new Variables(settings.variables ?? {}, calendar);
  const files = new Files(settings.files ?? {}, signal);
  const local = variables.all['LOCAL.CCY'];
  const context: RoutineContext = {
    enquiryName,
    variables: variables.all,
    signal,
    dates: createDateTools(calendar, new Map(regions), variables.today),
    amounts: createAmountTools(currencyDecimals, {
      ...(local && { [local]: 1 }),
      ...exchangeRates,
    }),
    ...fileReadersOf(files, variables, problems),
  };
  return {
    files,
    variables,
    routines: new RoutineCalls(settings.routines ?? {}, settings.checkAccess, context),
    translate(text, place) {
      try {
        return String(translationProvider?.(text) ?? text);
      } catch (cause) {
        place.warn(
          `translationProvider failed on "${text}", which stays as it is: ${messageOf(cause)}`,
          'translation',
        );
        return text;
      }
    },
  };
}
