import type { TableModel } from './model.ts';
import { recordsOf } from './options/read-options.ts';
import type { Options } from './options/table-options.ts';

/** Puts other records in the table. The selection and the open rows stay with their keys. */
export function replaceRecords(model: TableModel, records: readonly object[]): void {
  const { known, selecting, expansion, context } = model;
  const [earlierKeys, earlierRecords] = [known.keys, known.records];
  if (!context.remoteSource) selecting.freeze();
  known.replace(records);
  expansion.retain((key) => {
    const row = known.keys.rowOf(key);
    if (known.keys.accepts(key)) return row >= 0 || !context.holdsAllRecords;
    // A made-up key is only a position, where another record may now stand.
    return row >= 0 && known.records[row] === earlierRecords[earlierKeys.rowOf(key)];
  });
  known.inspect();
}

/** A sort, a filter or a grouping goes with its column: the user could no longer undo it. */
function dropFields({ sorting, filtering, grouping }: TableModel, names: readonly string[]): void {
  if (names.length === 0) return;
  const stays = ({ fieldName }: { fieldName: string }) => !names.includes(fieldName);
  sorting.sortSpec = sorting.sortSpec.filter(stays);
  filtering.criteria = filtering.criteria.filter(stays);
  grouping.fieldNames = grouping.fieldNames.filter((fieldName) => stays({ fieldName }));
}

function applySpec(model: TableModel, earlier: Options['tableSpec'] | undefined): void {
  const { context, columns, selecting, expansion, known } = model;
  dropFields(model, columns.configure().droppedFieldNames);
  const hasOtherKeys = earlier?.primaryKeyFieldName !== context.spec.primaryKeyFieldName;
  if (hasOtherKeys) selecting.clear();
  if (hasOtherKeys || !expansion.config) expansion.retain(() => false);
  if (expansion.config?.recordExpansionMode === 'single') {
    const latest = [...expansion.keys].at(-1);
    expansion.retain((key) => key === latest);
  }
  if (hasOtherKeys) known.inspect();
}

/** The options that set state. Each does so when it is given, and then leaves it to the user. */
const STATE_OPTIONS: {
  [Name in keyof Options]?: (model: TableModel, value: Options[Name]) => void;
} = {
  sortSpec: ({ sorting }, sortSpec = []) => (sorting.sortSpec = sortSpec),
  globalRecordFilterValue: ({ filtering }, text = '') => (filtering.text = text),
  globalRecordFilterCaseSensitive: ({ filtering }, is = false) => (filtering.caseSensitive = is),
  globalFilterTargetColumns: ({ filtering }, targets) => (filtering.targets = targets),
  filterCriteria: ({ filtering }, criteria = []) => (filtering.criteria = criteria),
  groupByFieldNames: ({ grouping }, fieldNames = []) => (grouping.fieldNames = fieldNames),
  maxRecordsPerPage: ({ paging }, size) => (paging.size = size ? Number(size) : undefined),
  selectedRecordKeys: ({ selecting }, keys = []) => selecting.setKeys(keys),
  pipeSeparatedSelectedRecordKeysList: ({ selecting }, list = '') =>
    selecting.setPipeSeparatedKeys(list),
};

export function applyState(model: TableModel, changes: Partial<Options>): void {
  // An option that is given as undefined must not undo another that sets the same state.
  const entries = Object.entries(changes).sort(
    ([, a], [, b]) => Number(a !== undefined) - Number(b !== undefined),
  );
  for (const [name, value] of entries) {
    STATE_OPTIONS[name as keyof Options]?.(model, value as never);
  }
}

/** Brings every feature in line with options that have been checked. */
export function applyOptions(
  model: TableModel,
  changes: Partial<Options>,
  earlier: Options | undefined,
): void {
  const { context, known, external, selecting } = model;
  const changesPaging = context.isExternal !== (earlier?.pagedRecordsSource === 'external');
  const givesRecords =
    !context.options.recordSource &&
    ('dataRecords' in changes ||
      'recordSource' in changes ||
      ('tableSpec' in changes && !context.options.dataRecords));
  if (changesPaging) external.stop();
  if (earlier?.recordSource !== context.options.recordSource) {
    model.remote.forget();
    // A select-all speaks of the source that it was made in.
    if (selecting.choice.query) selecting.clear();
    if (context.remoteSource) replaceRecords(model, []);
  }
  if (changesPaging || (givesRecords && !context.isExternal)) {
    const records = context.isExternal ? [] : recordsOf(context.options);
    if (!known.holds(records)) replaceRecords(model, records);
  }
  if (context.spec !== earlier?.tableSpec) applySpec(model, earlier?.tableSpec);
  applyState(model, changes);
  selecting.fitMode();
}
