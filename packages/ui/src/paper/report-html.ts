import type { Report, ReportLayout, ReportRow } from '@tallygrid/core/enquiry';
import {
  fieldAt,
  labelledColumnsOf,
  pagesOfReport,
  standingLinesOf,
  widthOf,
  type FilledPage,
  type Formatter,
} from '@tallygrid/core/internal-enquiry';
import { h, type Child } from '../markup/markup.ts';
import { standingLinesMarkup } from '../markup/standing-lines.ts';
import { toHtml } from '../markup/to-html.ts';
import { DOCUMENT_END, documentStart, rowWidthOf } from './document.ts';

const classOf = ({ kind, break: name, continued }: ReportRow) => [
  kind === 'break' && !continued && 'tg-break',
  name === 'END' && !continued && 'tg-last-break',
  continued && 'tg-continued',
];

/**
 * Writes each page as a table on a new sheet. The header is in its `thead`, so a page that
 * overflows its sheet repeats it on the next.
 */
export function htmlFormatter(layout: ReportLayout, locale?: string): Formatter {
  const columns = labelledColumnsOf(layout).filter(({ isHidden }) => !isHidden);
  const classes = columns.map(
    ({ lead }) => `tg-${lead.alignment ?? (lead.isAmount ? 'end' : 'start')}`,
  );
  const title = layout.title ?? layout.name;
  const widths = columns.map(({ label }) => widthOf(label));
  const textsOf = (row: ReportRow) =>
    columns.map((column) => row.cells[fieldAt(column, row)?.name ?? ''] ?? '');
  const across = (content: Child, className?: string) =>
    h('tr', { class: className }, h('td', { colspan: columns.length || 1 }, content));

  function pageHtml({ header, footer, rows }: FilledPage): string {
    const total = rowWidthOf(widths);
    const above = standingLinesMarkup(standingLinesOf(layout, 'header', header));
    const below = standingLinesMarkup(standingLinesOf(layout, 'footer', footer));
    const page = h('table', {}, [
      // Each page is a table of its own, and their columns should line up.
      h(
        'colgroup',
        {},
        widths.map((width) =>
          h('col', { style: { width: `${(((width + 2) / total) * 100).toFixed(1)}%` } }),
        ),
      ),
      h('thead', {}, [
        (title || above) && across([title && h('div', { class: 'tg-title' }, title), above]),
        !layout.attributes.includes('NO.COLUMN.HEADER') &&
          h(
            'tr',
            {},
            columns.map(({ label }, i) => h('th', { class: classes[i]!, scope: 'col' }, label)),
          ),
      ]),
      h('tbody', {}, [
        rows.map((row) =>
          h(
            'tr',
            { class: classOf(row) },
            textsOf(row).map((text, i) => h('td', { class: classes[i]! }, text)),
          ),
        ),
        below && across(below, 'tg-foot'),
      ]),
    ]);
    return `${toHtml(page)}\n`;
  }

  return (pages, { isFirst, isLast }) => {
    for (const row of pages.flatMap(({ rows }) => rows))
      textsOf(row).forEach((text, i) => (widths[i] = Math.max(widths[i]!, widthOf(text))));
    const start = isFirst ? documentStart(title ?? 'Report', rowWidthOf(widths), locale) : '';
    return start + pages.map(pageHtml).join('') + (isLast ? DOCUMENT_END : '');
  };
}

/** A whole report as one self-contained file. */
export function reportHtml(report: Report, locale?: string): string {
  return htmlFormatter(report.layout, locale)(pagesOfReport(report), {
    isFirst: true,
    isLast: true,
  });
}
