import type { ExportRow, Table, TableExport } from '@tallygrid/core';
import { csvLine, isDecimalText, labelledValuesOf, textOf } from '@tallygrid/core/internal';
import { fit, printable, widthOf } from '@tallygrid/core/internal-enquiry';
import { writeXlsx } from '@tallygrid/io';
import { tableHtml } from '@tallygrid/ui/paper';
import type { Pieces } from './output.ts';
import { showProgress } from './terminal.ts';

/** The table's rows, counted on the terminal as they go by. */
function exportOf(table: Table): TableExport {
  const { batches, ...rest } = table.exportRows();
  const total = table.getView().matchCount;
  async function* counted() {
    let done = 0;
    for await (const rows of batches) {
      yield rows;
      showProgress('Records', (done += rows.filter((row) => row.kind === 'record').length), total);
    }
  }
  return { ...rest, batches: counted() };
}

function textsOf(row: ExportRow): string[] {
  const texts = labelledValuesOf(row).map((value) => printable(textOf(value)));
  const named = texts.findIndex((text) => text === row.label);
  return row.kind === 'group' && named >= 0
    ? texts.with(named, `${texts[named]} (${row.count})`)
    : texts;
}

/** The rows are read once just for this, so that a writer need not hold them and cuts nothing. */
async function measuredColumnsOf(table: Table) {
  const { columns, batches } = table.exportRows();
  const labels = columns.map(({ label }) => printable(label));
  const widths = labels.map(widthOf);
  const hasWords = columns.map(() => false);
  for await (const rows of batches) {
    for (const row of rows) {
      textsOf(row).forEach((text, i) => {
        widths[i] = Math.max(widths[i]!, widthOf(text));
        hasWords[i] ||= row.kind === 'record' && text !== '' && !isDecimalText(text);
      });
    }
  }
  return labels.map((label, i) => ({
    label,
    width: widths[i]!,
    alignment: hasWords[i] ? ('start' as const) : ('end' as const),
  }));
}

async function* asHtml(table: Table): AsyncIterable<string> {
  yield* tableHtml('Table', await measuredColumnsOf(table), exportOf(table).batches, textsOf);
}

async function* asText(table: Table): AsyncIterable<string> {
  const columns = await measuredColumnsOf(table);
  const lineOf = (texts: readonly string[]) =>
    `${columns
      .map(({ width, alignment }, i) => fit(texts[i]!, width, alignment))
      .join('  ')
      .trimEnd()}\n`;
  const rule = lineOf(columns.map(({ width }) => '-'.repeat(width)));
  yield lineOf(columns.map(({ label }) => label)) + rule;
  for await (const rows of exportOf(table).batches) {
    yield (
      (rows[0]?.kind === 'summary' ? rule : '') + rows.map((row) => lineOf(textsOf(row))).join('')
    );
  }
}

async function* asCsv(table: Table): AsyncIterable<string> {
  const { columns, batches } = exportOf(table);
  yield csvLine(columns.map(({ label }) => label));
  for await (const rows of batches)
    yield rows.map((row) => csvLine(labelledValuesOf(row))).join('');
}

async function* asJson(table: Table): AsyncIterable<string> {
  const { columns, batches } = exportOf(table);
  const names = columns.map(({ fieldName }) => fieldName);
  const jsonOf = ({ values, currencies, ...row }: ExportRow) =>
    JSON.stringify({
      ...row,
      values: Object.fromEntries(names.map((name, i) => [name, values[i]])),
    });
  let separator = '';
  yield `{"columns":${JSON.stringify(names)},"matchCount":${table.getView().matchCount},"rows":[`;
  for await (const rows of batches) {
    yield separator + rows.map(jsonOf).join(',');
    separator = ',';
  }
  yield ']}\n';
}

export const TABLE_WRITERS = {
  text: asText,
  json: asJson,
  csv: asCsv,
  html: asHtml,
  xlsx: (table) => writeXlsx({ exportRows: () => exportOf(table) }),
} satisfies Record<string, (table: Table) => Pieces>;
