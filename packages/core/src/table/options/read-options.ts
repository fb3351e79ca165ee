import * as z from 'zod/mini';
import { suggestName } from '../../errors/nearest-name.ts';
import { messageOf, TallygridError } from '../../errors/tallygrid-error.ts';
import { describeValue, validate } from '../../errors/validate.ts';
import { indexOfNonRecord } from '../../values/record.ts';
import { parseTooltipTemplate } from '../cells/tooltip-template.ts';
import { contentTemplateOf } from '../cells/tooltip.ts';
import { keep } from '../keeping.ts';
import type { CheckedColumn } from './column-spec.ts';
import { tableOptionsSchema, type Options } from './table-options.ts';

const changesSchema = z.partial(tableOptionsSchema);

const ALIASES = new Map([
  ['pagedDataSource', 'pagedRecordsSource'],
  ['showGlobalFilterColumnVisiblitySelector', 'showGlobalFilterColumnVisibilitySelector'],
]);

const invalid = (message: string) => new TallygridError('INVALID_OPTIONS', message);

export function recordsOf(options: Options): readonly object[] {
  if (options.recordSource) return [];
  return options.dataRecords ?? options.tableSpec.dataRecords ?? [];
}

export function checkRecords(records: readonly unknown[] | undefined, path: string): void {
  const at = records ? indexOfNonRecord(records) : -1;
  if (at < 0) return;
  throw invalid(`${path}[${at}]: expected a record, but got ${describeValue(records![at])}.`);
}

function checkColumn(column: CheckedColumn, path: string): void {
  const { format } = column;
  if (format?.type === 'currency' && !format.currency === !format.currencyFieldName) {
    throw invalid(`${path}.format: give either currency or currencyFieldName.`);
  }
  const template = contentTemplateOf(column);
  try {
    parseTooltipTemplate((typeof template === 'object' ? template.defaultValue : template) ?? '');
  } catch (cause) {
    throw invalid(`${path}.dataValueTooltipTemplate: ${messageOf(cause)}`);
  }
}

function checkDistinct(names: readonly unknown[], path: string): void {
  const at = names.findIndex((name, i) => names.indexOf(name) < i);
  if (at >= 0) throw invalid(`${path}[${at}]: ${describeValue(names[at])} is already in the list.`);
}

/** A field that is neither a column nor in any record is a slip, and would quietly do nothing. */
function checkKnown(names: readonly string[], path: string, options: Options): void {
  const columns = options.tableSpec.columnSpecs.map((column) => column.fieldName);
  const records = recordsOf(options);
  names.forEach((name, i) => {
    if (columns.includes(name) || records.length === 0) return;
    if (records.some((record) => name in record)) return;
    const hint = suggestName(name, [...new Set([...columns, ...Object.keys(records[0]!)])]);
    throw new TallygridError(
      'UNKNOWN_FIELD',
      `${path}[${i}]: there is no field "${name}". ${hint}`,
    );
  });
}

const fieldNamesOf = (items: readonly { fieldName: string }[] = []) =>
  items.map((item) => item.fieldName);

/** The rules that span more than one value. */
function checkAcross(changes: Partial<Options>, options: Options): void {
  const { tableSpec, sortSpec, filterCriteria, groupByFieldNames = [] } = changes;
  checkRecords(changes.dataRecords, 'dataRecords');
  checkRecords(tableSpec?.dataRecords, 'tableSpec.dataRecords');
  tableSpec?.columnSpecs.forEach((column, i) => checkColumn(column, `tableSpec.columnSpecs[${i}]`));
  checkDistinct(fieldNamesOf(tableSpec?.columnSpecs), 'tableSpec.columnSpecs');
  checkDistinct(
    tableSpec?.recordLevelActionSpecs?.map((action) => action.actionId) ?? [],
    'tableSpec.recordLevelActionSpecs',
  );
  checkDistinct(fieldNamesOf(sortSpec), 'sortSpec');
  checkDistinct(groupByFieldNames, 'groupByFieldNames');
  checkKnown(fieldNamesOf(sortSpec), 'sortSpec', options);
  checkKnown(fieldNamesOf(filterCriteria), 'filterCriteria', options);
  checkKnown(groupByFieldNames, 'groupByFieldNames', options);
  checkKnown(changes.globalFilterTargetColumns ?? [], 'globalFilterTargetColumns', options);
  if (options.recordSource && options.pagedRecordsSource === 'external') {
    throw invalid('recordSource: it cannot be used with external paging.');
  }
  if (changes.viewport && changes.viewport.end < changes.viewport.start) {
    throw invalid('viewport: end must not be before start.');
  }
}

/**
 * Checks the options given, and lays them over the current ones. Those that are equal to the
 * current ones keep their identity, so that nothing that rests on them is worked out again.
 */
export function readOptions(
  given: unknown,
  current?: Options,
): { options: Options; changes: Partial<Options> } {
  const checked = validate(current ? changesSchema : tableOptionsSchema, given, 'INVALID_OPTIONS');
  const changes: Partial<Options> = Object.fromEntries(
    Object.entries(checked).flatMap(([written, value]) => {
      const name = (ALIASES.get(written) ?? written) as keyof Options;
      if (name !== written && checked[name] !== undefined) return [];
      return [[name, name === 'recordSource' ? value : keep(current?.[name], value)]];
    }),
  );
  const options = { ...current, ...changes } as Options;
  if (!options.tableSpec) throw invalid('tableSpec: expected an object, but got nothing.');
  checkAcross(changes, options);
  return { options, changes };
}
