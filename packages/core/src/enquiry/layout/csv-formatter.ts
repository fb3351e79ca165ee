import { csvLine } from '../../values/csv.ts';
import type { ReportLayout } from '../report.ts';
import { columnsOf, fieldAt, plainCellOf } from './columns.ts';
import type { Formatter } from './formatter.ts';

/** A line for each row. Header fields that tell the pages apart, such as the customer, end each record's line. */
export function csvFormatter(layout: ReportLayout): Formatter {
  const columns = columnsOf(layout).filter((column) => !column.isHidden);
  const pageFields = layout.fields.filter((field) => field.holdsForPage);
  const headings = [
    ...columns.map(({ label, lead }) => label || lead.name),
    ...pageFields.map(({ label, name }) => label ?? name),
  ];
  return (pages, { isFirst }) => {
    const lines = pages.flatMap(({ rows, header }) =>
      rows.map((row) =>
        csvLine([
          ...columns.map((column) => plainCellOf(row, fieldAt(column, row))),
          ...pageFields.map(({ name }) => (row.break === 'END' ? '' : header[name])),
        ]),
      ),
    );
    return (isFirst ? csvLine(headings) : '') + lines.join('');
  };
}
