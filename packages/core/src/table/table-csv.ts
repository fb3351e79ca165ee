import { csvLine } from '../values/csv.ts';
import { fieldReader } from '../values/record.ts';
import { exportedFieldOf } from './export-rows.ts';
import type { TableModel } from './model.ts';

/** The visible columns of all matches, as given and not as formatted. */
export function tableToCsv(
  { columns, visibleColumns, known, matches, selecting }: TableModel,
  { selectedOnly = false, delimiter = ',' } = {},
): string {
  const readers = visibleColumns.map((column) => fieldReader(exportedFieldOf(column)));
  const labels = visibleColumns.map((column) => columns.labelOf(column.fieldName));
  const { flags } = selecting.chosen;
  const rows = selectedOnly ? matches.rows.filter((row) => flags[row]) : matches.rows;
  const lines = known.recordsAt(rows).map((record) =>
    csvLine(
      readers.map((read) => read(record)),
      delimiter,
    ),
  );
  return csvLine(labels, delimiter) + lines.join('');
}
