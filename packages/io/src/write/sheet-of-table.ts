import type { ColumnView, ExportRow, TableExport } from '@tallygrid/core';
import {
  currencyCodeOf,
  decimalsOfCurrency,
  labelledValuesOf,
  textOf,
} from '@tallygrid/core/internal';
import {
  dateCell,
  decimalsFormat,
  numberCell,
  textCell,
  untypedCell,
  type Sheet,
  type SheetCell,
} from './sheet.ts';

function numberFormatOf(
  { format }: ColumnView,
  ownCurrency: string | undefined,
  { currencyDecimals }: TableExport,
) {
  if (!format || format.type === 'date') return undefined;
  const { decimals, useGrouping = true } = format;
  if (format.type !== 'currency') {
    const [shift, suffix] = format.type === 'percent' ? [2, '%'] : [0, ''];
    return (scale: number) => decimalsFormat(decimals ?? scale - shift, useGrouping) + suffix;
  }
  const code = currencyCodeOf(format.currency ?? ownCurrency ?? '');
  const suffix = /^[A-Z]{3}$/.test(code) ? ` "${code}"` : '';
  return (scale: number) =>
    decimalsFormat(
      decimals ?? (code ? decimalsOfCurrency(code, currencyDecimals) : scale),
      useGrouping,
    ) + suffix;
}

function cellOf(
  value: unknown,
  column: ColumnView,
  currency: string | undefined,
  table: TableExport,
): SheetCell {
  if (column.valueType === 'text') return textCell(textOf(value));
  const typed =
    column.valueType === 'number'
      ? numberCell(value, numberFormatOf(column, currency, table))
      : column.valueType === 'date'
        ? dateCell(value)
        : undefined;
  return typed ?? untypedCell(value);
}

export function sheetOfTable(table: TableExport): Sheet {
  const { columns } = table;
  const rowOf = (row: ExportRow) => ({
    cells: labelledValuesOf(row).map((value, i) =>
      value === row.values[i]
        ? cellOf(value, columns[i]!, row.currencies[i], table)
        : textCell(textOf(value)),
    ),
    level: row.depth,
    isBold: row.kind !== 'record',
  });
  return {
    name: 'Records',
    headings: columns.map(({ label, alignment }) => ({ label, isAtEnd: alignment === 'end' })),
    levelCount: table.depth,
    hasTotalsBelow: false,
    batches: (async function* () {
      for await (const rows of table.batches) yield rows.map(rowOf);
    })(),
  };
}
