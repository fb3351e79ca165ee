import type { TableModel } from '../model.ts';
import type { Settings, SettingType } from './settings-format.ts';

interface SettingPart<Value> {
  read(model: TableModel): Value;
  restore(model: TableModel, value: Value): void;
  /** Why the value does not suit the table as it now is, if it does not. */
  objection?(model: TableModel, value: Value): string | undefined;
}

const namesOf = (items: readonly { fieldName: string }[]) => items.map((item) => item.fieldName);

function unknownColumn({ columns }: TableModel, names: readonly string[]): string | undefined {
  const unknown = names.find((name) => !columns.find(name));
  return unknown === undefined ? undefined : `there is no column "${unknown}"`;
}

const repetition = (names: readonly string[]) =>
  new Set(names).size < names.length ? 'it names a column twice' : undefined;

/** The host may sort, filter or group by a field that is no column. That is not a dropped one. */
const beyond = (names: readonly string[], inUse: readonly string[]) =>
  names.filter((name) => !inUse.includes(name));

/** How each type of setting is read from a table and put back. */
export const SETTING_PARTS: { [Type in SettingType]: SettingPart<Settings[Type]> } = {
  columnConfig: {
    read: ({ columns }) => columns.config,
    restore: ({ columns }, config) => (columns.config = config),
    objection(model, config) {
      const names = namesOf(config);
      if (names.length !== model.columns.fieldNames.length) return 'the columns have changed';
      if (names.length > 0 && !config.some(({ visible }) => visible))
        return 'it hides every column';
      return unknownColumn(model, names) ?? repetition(names);
    },
  },
  globalFilterText: {
    read: ({ filtering }) => filtering.text,
    restore: ({ filtering }, text) => (filtering.text = text),
  },
  globalFilterCaseSensitivity: {
    read: ({ filtering }) => filtering.caseSensitive,
    restore: ({ filtering }, caseSensitive) => (filtering.caseSensitive = caseSensitive),
  },
  globalFilterTargetColumns: {
    read: ({ filtering }) => filtering.targets ?? null,
    restore: ({ filtering }, targets) => (filtering.targets = targets ?? undefined),
    objection: (model, targets) => unknownColumn(model, targets ?? []),
  },
  maxRecordsPerPage: {
    read: ({ paging }) => paging.size ?? null,
    // An unpaged table has no control for its size, so a stored null would trap the user there.
    restore: ({ paging }, size) => (paging.size = size ?? paging.size),
  },
  sortSpec: {
    read: ({ sorting }) => sorting.sortSpec,
    restore: ({ sorting }, sortSpec) => (sorting.sortSpec = sortSpec),
    objection: (model, sortSpec) =>
      unknownColumn(model, beyond(namesOf(sortSpec), namesOf(model.sorting.sortSpec))) ??
      repetition(namesOf(sortSpec)),
  },
  filterCriteria: {
    read: ({ filtering }) => filtering.criteria,
    restore: ({ filtering }, criteria) => (filtering.criteria = criteria),
    objection: (model, criteria) =>
      unknownColumn(model, beyond(namesOf(criteria), namesOf(model.filtering.criteria))),
  },
  groupByFieldNames: {
    read: ({ grouping }) => grouping.fieldNames,
    restore: ({ grouping }, fieldNames) => (grouping.fieldNames = fieldNames),
    objection: (model, names) =>
      unknownColumn(model, beyond(names, model.grouping.fieldNames)) ?? repetition(names),
  },
};
