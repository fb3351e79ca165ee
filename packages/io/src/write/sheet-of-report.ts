import type { Report, ReportField, ReportRow, ReportStream } from '@tallygrid/core/enquiry';
import { columnsOf, fieldAt, pagesOfReport, plainCellOf } from '@tallygrid/core/internal-enquiry';
import {
  dateCell,
  decimalsFormat,
  numberCell,
  textCell,
  untypedCell,
  type Sheet,
  type SheetCell,
} from './sheet.ts';

function cellOf(row: ReportRow, field: ReportField | undefined): SheetCell {
  const text = plainCellOf(row, field);
  if (!field || text === '') return textCell('');
  const value = row.values[field.name];
  if (field.isAmount)
    return numberCell(text, (scale) => decimalsFormat(scale, true)) ?? textCell(text);
  if (field.isDate) return dateCell(value) ?? textCell(text);
  return text === value ? untypedCell(text) : textCell(text);
}

export function sheetOfReport(report: Report | ReportStream): Sheet {
  const { layout } = report;
  const columns = columnsOf(layout).filter((column) => !column.isHidden);
  const pageFields = layout.fields.filter((field) => field.holdsForPage);
  // Breaks that fire together print from the innermost to the outermost.
  const names = columns
    .flatMap(({ fields }) => fields)
    .sort((a, b) => layout.fields.indexOf(a) - layout.fields.indexOf(b))
    .map((field) => field.break);
  const breaks = [...new Set(names)]
    .filter((name) => name !== undefined && !['ONCE', 'END', 'NONE'].includes(name))
    .reverse();
  const levelOf = (row: ReportRow) =>
    row.break === undefined ? breaks.length : Math.max(breaks.indexOf(row.break), 0);

  return {
    name: layout.name ?? 'Report',
    headings: [
      ...columns.map(({ label, lead }) => ({ label, isAtEnd: lead.isAmount })),
      ...pageFields.map(({ label, name }) => ({ label: label ?? name, isAtEnd: false })),
    ],
    levelCount: breaks.length,
    hasTotalsBelow: true,
    batches: (async function* () {
      for await (const { rows, header } of 'rows' in report
        ? pagesOfReport(report)
        : report.pages()) {
        yield rows.map((row) => ({
          cells: [
            ...columns.map((column) => cellOf(row, fieldAt(column, row))),
            ...pageFields.map(({ name }) =>
              textCell(row.break === 'END' ? '' : (header[name] ?? '')),
            ),
          ],
          level: levelOf(row),
          isBold: row.kind === 'break',
        }));
      }
    })(),
  };
}
