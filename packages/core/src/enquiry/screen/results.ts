import type { ColumnSpec } from '../../table/options/column-spec.ts';
import { createTable } from '../../table/create-table.ts';
import type { TableOptions } from '../../table/options/table-options.ts';
import type { Table } from '../../table/table.ts';
import { compactIfDay } from '../../values/dates.ts';
import { fieldsBehind, runsOn } from '../compile/dependencies.ts';
import type { Plan } from '../compile/plan.ts';
import type { DrillDown } from '../language/drill-down.ts';
import { fieldAt, type ReportColumn } from '../layout/columns.ts';
import { labelledColumnsOf, standingLinesOf, type StandingItem } from '../layout/page-heading.ts';
import type { Report, ReportRow } from '../report.ts';
import { sortWithinGroups } from './sort-within-groups.ts';

/** One row of the results table. Its cells are the fields `c0`, `c1` and so on. */
export interface ResultRecord {
  readonly key: number;
  readonly row: ReportRow;
  readonly section: string;
  readonly [cell: `c${number}`]: string;
}

type Settings = Pick<TableOptions, 'locale' | 'translationProvider' | 'maxRecordsPerPage'>;

/** Building every row of a long report would take longer than running it. */
const MOST_ROWS_BUILT = 200;

/** A running balance holds only in the report's own order, so rows that show one are not sorted again. */
const showsRunningValue = (fields: Plan['fields']) =>
  fields.some(
    (field) =>
      field.moment === 'RECORD' &&
      field.display?.area === 'body' &&
      fieldsBehind(field, fields).some(runsOn),
  );

/** Whether a row offers a drill-down. A break row does only if it shows the drill-down's field. */
const offers = ({ labelField }: DrillDown, { kind, cells }: ReportRow) =>
  kind === 'record' || !!(labelField && cells[labelField]);

function columnSpecOf(
  column: ReportColumn,
  i: number,
  drillDowns: readonly DrillDown[],
  isSortable: boolean,
): ColumnSpec<ResultRecord> {
  const { lead, fields, label, isHidden } = column;
  const links = fields.filter(({ name }) =>
    drillDowns.some(({ labelField }) => labelField === name),
  );
  return {
    fieldName: `c${i}`,
    label,
    valueType: 'text',
    horizontalAlignment: lead.alignment ?? (lead.isAmount ? 'end' : 'start'),
    cssWidthValue: lead.columnWidth?.replace(/^\d+$/, '$&px'),
    className: lead.displayType?.replace(/^CLASS-/i, '').replace(/[^\w-]/g, '-'),
    visibleByDefault: !isHidden,
    // A filter would part rows from their subtotals. The table's own sort would too, so it gets only ties.
    filterable: false,
    sortable: isSortable && lead.break === undefined,
    sortFieldName: 'c-1',
    renderFieldValueAsAction: links.length > 0,
    fieldActionVisibleWhen: ({ row }) => links.some(({ name }) => row.cells[name]),
  };
}

/** A report in a table: all of its rows, or with ATTRIBUTES PAGE, one page's. */
export class Results {
  readonly table: Table<ResultRecord>;
  readonly isPageView: boolean;
  pageIndex = 0;
  readonly #records: readonly ResultRecord[];
  readonly #columns: readonly ReportColumn[];
  /** The header fields that tell pages apart. In one long table they are columns. */
  readonly #varying: readonly string[];

  constructor(
    readonly report: Report,
    { drillDowns, fields }: Plan,
    settings: Settings,
    onDrillDown: (drillDown: DrillDown, row: ReportRow) => void,
  ) {
    const { layout, pages, rows } = report;
    this.isPageView = layout.attributes.includes('PAGE');
    const isSortable =
      !layout.attributes.includes('NO.COLUMN.HEADER') && !showsRunningValue(fields);
    const varying = layout.fields.filter(
      ({ name, holdsForPage }) =>
        !this.isPageView &&
        holdsForPage &&
        pages.some(({ header }) => header[name] !== pages[0]!.header[name]),
    );
    const columns = (this.#columns = labelledColumnsOf(layout));
    this.#varying = varying.map(({ name }) => name);
    const sections = pages.map(({ header }) =>
      JSON.stringify(this.#varying.map((name) => header[name])),
    );
    this.#records = rows.map((row, key) => {
      const record: Record<string, unknown> = { key, row, section: sections[row.page - 1] };
      columns.forEach(
        (column, i) => (record[`c${i}`] = row.cells[fieldAt(column, row)?.name ?? ''] ?? ''),
      );
      varying.forEach(
        ({ name }, i) =>
          (record[`c${columns.length + i}`] =
            row.kind === 'record' && !row.continued ? pages[row.page - 1]!.header[name] : ''),
      );
      return record as unknown as ResultRecord;
    });

    this.table = createTable<ResultRecord>({
      ...settings,
      ...((this.isPageView || layout.attributes.includes('ALLDATA')) && {
        maxRecordsPerPage: undefined,
      }),
      tableSpec: {
        primaryKeyFieldName: 'key',
        columnSpecs: [
          ...varying.map(({ name, label }, i) => ({
            fieldName: `c${columns.length + i}` as const,
            label: label ?? name,
            sortable: false,
            filterable: false,
          })),
          ...columns.map((column, i) => columnSpecOf(column, i, drillDowns, isSortable)),
        ],
        rowClassNameGenerator: ({ row }) =>
          row.kind === 'break'
            ? row.break === 'END'
              ? 'tg-break tg-last-break'
              : 'tg-break'
            : row.continued && 'tg-continued',
        recordLevelActionSpecs: drillDowns.map((drillDown, actionId) => ({
          actionId,
          title:
            drillDown.description ??
            ('enquiry' in drillDown.target ? [drillDown.target.enquiry] : drillDown.target.command)
              .map(({ text }) => text)
              .join(' '),
          icon: drillDown.icon?.replace(/\.\w+$/, ''),
          presentationStyle: 'menu',
          visibleWhen: ({ row }) => offers(drillDown, row),
        })),
      },
      dataRecords: this.#shown,
      viewport: { start: 0, end: MOST_ROWS_BUILT },
      includeUnsortedInColumnSortStateCycle: true,
      showGlobalRecordFilterToolbar: columns.some(({ isHidden }) => isHidden),
      showGlobalFilterColumnVisibilitySelector: true,
      onWarning: ({ code, message }) => code !== 'UNKNOWN_FIELD' && console.warn(message),
    });
    this.table.on('sortChanged', () => this.#refill());
    this.table.on('recordLevelActionTriggered', ({ actionId, dataRecord }) =>
      onDrillDown(drillDowns[actionId as number]!, dataRecord.row),
    );
    this.table.on('fieldLevelActionTriggered', ({ fieldName, dataRecord: { row } }) => {
      const name = fieldAt(this.#columnOf(fieldName), row)?.name;
      onDrillDown(
        drillDowns.find(({ labelField }) => labelField === name)!,
        row,
      );
    });
  }

  get header(): StandingItem[][] {
    const { layout, pages } = this.report;
    const header = pages[this.pageIndex]?.header ?? {};
    if (this.isPageView) return standingLinesOf(layout, 'header', header);
    // One long table has no pages, so only what is the same on all of them stands above it.
    const common = Object.entries(header).filter(([name, text]) =>
      pages.every((page) => (page.header[name] ?? text) === text),
    );
    return standingLinesOf(layout, 'header', Object.fromEntries(common));
  }

  get footer(): StandingItem[][] {
    const { layout, pages } = this.report;
    return standingLinesOf(
      layout,
      'footer',
      pages.at(this.isPageView ? this.pageIndex : -1)?.footer ?? {},
    );
  }

  goToPage(index: number): void {
    if (!this.isPageView) return this.table.goToPage(index);
    this.pageIndex = Math.max(Math.min(index, this.report.pages.length - 1), 0);
    this.#refill();
  }

  get #shown(): readonly ResultRecord[] {
    return this.isPageView
      ? this.#records.filter(({ row }) => row.page === this.pageIndex + 1)
      : this.#records;
  }

  #columnOf(fieldName: string): ReportColumn {
    return this.#columns[Number(fieldName.slice(1))]!;
  }

  #refill(): void {
    const { sortSpec, locale } = this.table.getView();
    const keys = sortSpec.map(({ fieldName, direction }) => {
      const { name } = this.#columnOf(fieldName).lead;
      return { direction, valueOf: (row: ReportRow) => compactIfDay(row.values[name] ?? '') };
    });
    this.table.update({ dataRecords: sortWithinGroups(this.#shown, keys, locale) });
  }
}
