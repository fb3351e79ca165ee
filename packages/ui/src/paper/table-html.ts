import type { ExportRow } from '@tallygrid/core';
import { h } from '../markup/markup.ts';
import { toHtml } from '../markup/to-html.ts';
import { DOCUMENT_END, documentStart, rowWidthOf } from './document.ts';

/** A column of a printed table. Its width is in characters. */
interface PaperColumn {
  readonly label: string;
  readonly width: number;
  readonly alignment: 'start' | 'end';
}

const ROW_CLASSES = { record: undefined, group: 'tg-group', summary: 'tg-break tg-last-break' };

/** A table's rows as one self-contained file, whose heading repeats on each sheet. */
export async function* tableHtml(
  title: string,
  columns: readonly PaperColumn[],
  batches: AsyncIterable<readonly ExportRow[]>,
  textsOf: (row: ExportRow) => readonly string[],
): AsyncIterable<string> {
  const cells = (tag: 'th' | 'td', texts: readonly string[]) =>
    texts.map((text, i) => h(tag, { class: [columns[i]!.alignment === 'end' && 'tg-end'] }, text));
  const heading = h(
    'thead',
    {},
    h(
      'tr',
      {},
      cells(
        'th',
        columns.map(({ label }) => label),
      ),
    ),
  );
  yield `${documentStart(title, rowWidthOf(columns.map(({ width }) => width)))}<table>${toHtml(heading)}<tbody>\n`;
  for await (const rows of batches)
    yield rows
      .map(
        (row) =>
          `${toHtml(h('tr', { class: ROW_CLASSES[row.kind] }, cells('td', textsOf(row))))}\n`,
      )
      .join('');
  yield `</tbody></table>\n${DOCUMENT_END}`;
}
