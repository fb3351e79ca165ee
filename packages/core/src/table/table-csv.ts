import { csvLine } from '../values/csv.ts';
import { fieldReader } from '../values/record.ts';
import { exportedFieldOf } from './export-rows.ts';
import { notAllAtHand } from './known-records.ts';
import type { TableModel } from './model.ts';

/** The visible columns of all matches, as given and not as formatted. */
export function tableToCsv(
  model: TableModel,
  { selectedOnly = false, delimiter = ',' } = {},
): string {
  const { context, columns, visibleColumns, known, matches, selecting } = model;
  const readers = visibleColumns.map((column) => fieldReader(exportedFieldOf(column)));
  const labels = visibleColumns.map((column) => columns.labelOf(column.fieldName));
  const { flags, count } = selecting.chosen;
  const rows = selectedOnly ? matches.rows.filter((row) => flags[row]) : matches.rows;
  if (
    context.remoteSource &&
    (!model.remote.isAnswered ||
      (rows.length < (selectedOnly ? count : matches.count) && matches.rows.length < matches.count))
  )
    throw notAllAtHand('toCsv() needs every record');
  const lines = known.recordsAt(rows).map((record) =>
    csvLine(
      readers.map((read) => read(record)),
      delimiter,
    ),
  );
  return csvLine(labels, delimiter) + lines.join('');
}
