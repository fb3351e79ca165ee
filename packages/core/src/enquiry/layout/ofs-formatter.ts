import type { ReportField, ReportLayout, ReportRow } from '../report.ts';
import { columnsOf, fieldAt, type ReportColumn } from './columns.ts';
import type { Formatter } from './formatter.ts';
import { fit, printable, widthOf } from './text-width.ts';

/** A reply has no escape for its separators outside quotes. */
const bare = (text: string) =>
  printable(text)
    .replace(/[,/:"=]/g, ' ')
    .trim();

const quoted = (text: string) => `"${printable(text).replaceAll('"', '""')}"`;

const typeOf = ({ isAmount, isDate }: ReportField) => (isAmount ? 'AMOUNT' : isDate ? 'DATE' : '');

function cellOf(column: ReportColumn, row: ReportRow): string {
  const field = fieldAt(column, row);
  const text = printable((field && row.cells[field.name]) ?? '');
  const { width = 0, alignment } = field ?? column.lead;
  return quoted(fit(text, Math.max(width, widthOf(text)), alignment));
}

/** The first page's header items, the columns, and the rows, all joined by commas. */
export function ofsFormatter(layout: ReportLayout): Formatter {
  const columns = columnsOf(layout);
  const headings = columns.map(
    ({ lead, label }) => `${bare(lead.name)}:${typeOf(lead)}:${bare(label)}`,
  );
  let hasRows = false;
  return (pages, { isFirst, isLast }) => {
    const items = Object.entries(pages[0]?.header ?? {}).map(
      ([name, text]) => `${bare(name)}=${quoted(text)}`,
    );
    const rows = pages
      .flatMap((page) => page.rows)
      .map((row) => `,${columns.map((column) => cellOf(column, row)).join('\t')}`);
    hasRows ||= rows.length > 0;
    return (
      (isFirst ? `${items.join('/')},${headings.join('/')}` : '') +
      rows.join('') +
      (isLast && !hasRows ? ',' : '')
    );
  };
}
