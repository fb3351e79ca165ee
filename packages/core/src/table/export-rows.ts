import { BATCH_SIZE, batchesOf } from '../query/batches.ts';
import type { Query } from '../query/query.ts';
import type {
  Figure,
  Group,
  RecordBatch,
  RecordSource,
  Summaries,
} from '../query/record-source.ts';
import { isBlank } from '../values/blank.ts';
import { fieldReader, type DataRecord } from '../values/record.ts';
import { textOf } from '../values/text.ts';
import { currencyFieldOf } from './cells/format.ts';
import { columnViewsOf } from './column-views.ts';
import { notAllAtHand } from './known-records.ts';
import type { TableModel } from './model.ts';
import type { CheckedColumn } from './options/column-spec.ts';
import { valueTextOf } from './rows/group-row.ts';
import { summarise } from './summaries/summary-cell.ts';
import type { PlannedSummary } from './summaries/summary-plan.ts';
import { buildSummaryRows } from './summaries/summary-rows.ts';
import type { ColumnView } from './view.ts';

/** One line of an export. */
export interface ExportRow {
  readonly kind: 'record' | 'group' | 'summary';
  /** How many groups it is inside. */
  readonly depth: number;
  /** Exact and unformatted, one for each column. */
  readonly values: readonly unknown[];
  /** Beside each value whose column takes its currency from a field, that currency. */
  readonly currencies: readonly (string | undefined)[];
  /** A group's value as text, or what a summary is, such as "Total". */
  readonly label?: string;
  /** A group's records. */
  readonly count?: number;
}

/** All of a table's matches, whatever page is shown and whichever groups are closed. */
export interface TableExport {
  readonly columns: readonly ColumnView[];
  /** How many levels of groups there are. */
  readonly depth: number;
  /** The rows in order, some at a time. A figure in several currencies takes a row for each. */
  readonly batches: AsyncIterable<readonly ExportRow[]>;
  /** The table's overrides of ISO 4217. */
  readonly currencyDecimals: Readonly<Record<string, number>>;
}

/** The matches as of one moment. */
interface ExportSource {
  readonly summaries: Summaries;
  readonly groups: readonly Group[];
  readonly batches: Iterable<Pick<RecordBatch, 'records'>> | AsyncIterable<RecordBatch>;
  /** For the host's own summary functions. */
  recordsOf(group?: Group): DataRecord[];
}

export const exportedFieldOf = (column: CheckedColumn) =>
  column.csvFieldName || column.filterFieldName || column.fieldName;

function knownSourceOf({ known, matches }: TableModel): ExportSource {
  const records = known.recordsAt(matches.rows);
  return {
    ...matches,
    batches: Array.from({ length: Math.ceil(records.length / BATCH_SIZE) }, (_, i) => ({
      records: records.slice(i * BATCH_SIZE, (i + 1) * BATCH_SIZE),
    })),
    recordsOf: (group) => records.slice(group?.start, group && group.start + group.count),
  };
}

async function remoteSourceOf(source: RecordSource, query: Query): Promise<ExportSource> {
  const figures = await source.query({ ...query, window: { start: 0, end: 0 } });
  return {
    ...figures,
    batches: batchesOf(source, query, {}, figures.matchCount),
    recordsOf: () => [],
  };
}

/** Figures side by side, as one row, or as one for each currency. */
function rowsOfFigures(
  byColumn: readonly (readonly Figure[])[],
  row: Omit<ExportRow, 'values' | 'currencies'>,
): ExportRow[] {
  const currencyOf = ({ per }: Figure) => (isBlank(per) ? undefined : textOf(per));
  const several = byColumn.filter((figures) => figures.length > 1).flat();
  return (several.length > 0 ? [...new Set(several.map(currencyOf))] : [undefined]).map(
    (currency, i) => {
      const figures = byColumn.map((own) =>
        own.length > 1 ? own.find((figure) => currencyOf(figure) === currency) : own[i],
      );
      return {
        ...row,
        values: figures.map((figure) => figure?.value),
        currencies: figures.map((figure) => figure && currencyOf(figure)),
      };
    },
  );
}

function* groupsInOrder(
  groups: readonly Group[],
  depth = 0,
): Generator<{ group: Group; depth: number }, undefined> {
  for (const group of groups) {
    yield { group, depth };
    yield* groupsInOrder(group.groups, depth + 1);
  }
}

export function exportRows(model: TableModel): TableExport {
  const { visibleColumns, summaryPlan, context, query } = model;
  const { remoteSource, isExternal } = context;
  const groupFields = model.grouping.fieldNames;
  // Records in memory are taken now, and those of a remote source when the first batch is read.
  let source = knownSourceOf(model);
  const isWhole = model.remote.isAnswered && model.matches.rows.length === model.matches.count;
  const readers = visibleColumns.map((column) => fieldReader(exportedFieldOf(column)));
  const currencyReaders = visibleColumns
    .map(({ format }) => currencyFieldOf(format))
    .map((name) => (name ? fieldReader(name) : undefined));
  const hasCurrencies = currencyReaders.some(Boolean);
  const noCurrencies: ExportRow['currencies'] = [];

  function figuresOf(planned: PlannedSummary | undefined, group?: Group): readonly Figure[] {
    const { summaries } = group ?? source;
    if (!planned) return [];
    if ('request' in planned) return summaries[summaryPlan.requests.indexOf(planned.request)] ?? [];
    return [
      {
        value: summarise(
          planned,
          summaryPlan,
          { summaries, records: () => source.recordsOf(group) },
          context,
        ).value,
      },
    ];
  }

  function groupRows({ group, depth }: { group: Group; depth: number }): ExportRow[] {
    const fieldName = groupFields[depth]!;
    const figures = summaryPlan.byColumn.map((planned, i) =>
      visibleColumns[i]!.fieldName === fieldName ? [] : figuresOf(planned.find(Boolean), group),
    );
    const rows = rowsOfFigures(figures, {
      kind: 'group',
      depth,
      label: valueTextOf(fieldName, group.value, model),
      count: group.count,
    });
    return rows.map((row) => ({
      ...row,
      values: row.values.map((value, i) =>
        visibleColumns[i]!.fieldName === fieldName ? group.value : value,
      ),
    }));
  }

  function totalRows(
    cells: ReturnType<typeof buildSummaryRows>[number],
    line: number,
  ): ExportRow[] {
    const figures = cells.map((cell, i) =>
      context.spec.summaryRowsGeneratorFunction
        ? [{ value: cell?.text }]
        : figuresOf(summaryPlan.byColumn[i]![line]),
    );
    const label = [...new Set(cells.map((cell) => cell?.label).filter(Boolean))].join(', ');
    return rowsOfFigures(figures, { kind: 'summary', depth: 0, label });
  }

  async function* batches(): AsyncIterable<ExportRow[]> {
    if (remoteSource && !isWhole) {
      if (
        context.spec.summaryRowsGeneratorFunction ||
        summaryPlan.byColumn.flat().some((it) => it && 'compute' in it)
      )
        throw notAllAtHand('A summary function needs every record');
      source = await remoteSourceOf(remoteSource, query);
    }
    const headings = groupsInOrder(source.groups);
    let [heading, position] = [headings.next().value, 0];
    for await (const { records } of source.batches) {
      const rows: ExportRow[] = [];
      for (const record of records) {
        for (; heading?.group.start === position; heading = headings.next().value)
          rows.push(...groupRows(heading));
        const currencies = hasCurrencies
          ? currencyReaders.map((read) => read && textOf(read(record)))
          : noCurrencies;
        rows.push({
          kind: 'record',
          depth: groupFields.length,
          values: readers.map((read) => read(record)),
          currencies,
        });
        position++;
      }
      yield rows;
    }
    const covered = { summaries: source.summaries, records: () => source.recordsOf() };
    const totals = isExternal
      ? []
      : buildSummaryRows(visibleColumns, summaryPlan, covered, true, context).flatMap(totalRows);
    if (totals.length > 0) yield totals;
  }

  return {
    columns: columnViewsOf(model).filter((column) => column.visible),
    depth: groupFields.length,
    batches: batches(),
    currencyDecimals: context.options.currencyDecimals ?? {},
  };
}

/** A row's values, with its label in the first free cell unless one of them already says it. */
export function labelledValuesOf({ kind, values, label }: ExportRow): readonly unknown[] {
  const isNamed = !label || (kind === 'group' && values.some((value) => textOf(value) === label));
  const free = isNamed ? -1 : values.findIndex(isBlank);
  return free < 0 ? values : values.with(free, label);
}
