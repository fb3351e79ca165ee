import { createTable, TallygridError, type ColumnSpec } from '@tallygrid/core';
import { isBlank, isDecimalText, suggestName, textOf } from '@tallygrid/core/internal';
import { ambiguityOf, findName } from '@tallygrid/core/internal-enquiry';
import type { RecordSet } from '@tallygrid/io';
import type { Command } from 'commander';
import { addText } from './flags.ts';
import { fieldNamesOf } from './join-parts.ts';
import { addOutputFlags, writeInFormat, type OutputFlags } from './output-flags.ts';
import { readData } from './read-data.ts';
import { addReadFlags, type ReadFlags } from './read-flags.ts';
import { TABLE_WRITERS } from './table-writers.ts';
import { tell } from './terminal.ts';

interface TableFlags extends ReadFlags, OutputFlags {
  sort?: string[];
  filter?: string;
  group?: string[];
  sum?: string[];
  dictionary?: string;
}

/** Finds the fields that flags name. An ambiguous one may be shown, but nothing may rest on it. */
function fieldFinderOf({ ambiguities = {} }: RecordSet, names: readonly string[]) {
  return (flag: string) => (written: string) => {
    const name = findName(written, names);
    if (name === undefined) {
      throw new TallygridError(
        'UNKNOWN_FIELD',
        `${flag}: ${ambiguityOf(written, names) ?? `there is no field "${written}". ${suggestName(written, names)}`}`,
      );
    }
    if (Object.hasOwn(ambiguities, name))
      throw new TallygridError('INVALID_DATA', ambiguities[name]!);
    return name;
  };
}

function checkAmounts({ records }: RecordSet, name: string, path: string): void {
  const at = records.findIndex(
    (record) =>
      !isBlank(record[name]) && (typeof record[name] !== 'string' || !isDecimalText(record[name])),
  );
  if (at >= 0)
    tell(
      'warning',
      `${path}: "${textOf(records[at]![name]).slice(0, 40)}" in "${name}" of record ${at + 1} is not a number, so a sum with it is NaN.`,
    );
}

/** Codes such as 007 and 12345 belong together as text, also in a workbook. */
const holdsCodes = ({ records }: RecordSet, name: string) =>
  records.some(
    ({ [name]: value }) => typeof value === 'string' && /^(?:0\d+|\d{16,})$/.test(value),
  );

async function showTable(path: string, flags: TableFlags): Promise<void> {
  const data = await readData(path, flags, flags.dictionary);
  const names = fieldNamesOf(data);
  const fieldOf = fieldFinderOf(data, names);
  const sums = (flags.sum ?? []).map(fieldOf('--sum'));
  const groups = [...new Set((flags.group ?? []).map(fieldOf('--group')))];
  const sortSpec = (flags.sort ?? []).map((text) => {
    const [, name = text, direction = 'asc'] =
      (!names.includes(text) && /^(.*):(asc|desc)$/i.exec(text)) || [];
    return {
      fieldName: fieldOf('--sort')(name),
      direction: direction.toLowerCase() as 'asc' | 'desc',
    };
  });
  for (const message of Object.values(data.ambiguities ?? {}))
    tell('warning', `${message} Until then it stays as text.`);
  for (const name of sums) checkAmounts(data, name, path);

  const texts = (flags.text ?? []).map(fieldOf('--text'));
  const columnOf = (fieldName: string): ColumnSpec => {
    if (sums.includes(fieldName))
      return { fieldName, valueType: 'number', columnValueSummarization: 'sum' };
    const isText =
      texts.includes(fieldName) ||
      Object.hasOwn(data.ambiguities ?? {}, fieldName) ||
      holdsCodes(data, fieldName);
    return isText ? { fieldName, valueType: 'text' } : { fieldName };
  };
  const table = createTable({
    tableSpec: {
      columnSpecs: [...groups, ...names.filter((name) => !groups.includes(name))].map(columnOf),
      dataRecords: data.records,
    },
    sortSpec,
    groupByFieldNames: groups,
    globalRecordFilterValue: flags.filter,
    viewport: { start: 0, end: 0 },
    onWarning: ({ message }) => tell('warning', message),
  });
  await writeInFormat(TABLE_WRITERS, table, flags);
}

const EXAMPLES = `
Examples:
  tallygrid table orders.csv --sort amount:desc --filter leeds
  tallygrid table orders.csv --group bank --sum amount --output orders.xlsx
  tallygrid table orders.xlsx --format csv
  cat orders.csv | tallygrid table - --sum amount --decimal-mark ,`;

export function addTableCommand(program: Command): void {
  const command = program
    .command('table')
    .description('sort, search, group and total a data file')
    .argument(
      '<data>',
      'CSV, TSV, JSON, JSON Lines, XLSX, a jBASE directory file, or - for standard input',
    )
    .option('--sort <field[:desc]>', 'sort by a field (repeatable)', addText)
    .option('--filter <text>', 'keep the records that have this text in any field')
    .option('--group <field>', 'group by a field (repeatable)', addText)
    .option('--sum <field>', 'total a field, and each group (repeatable)', addText)
    .option('--dictionary <path>', "a directory file's dictionary");
  addReadFlags(addOutputFlags(command, TABLE_WRITERS))
    .addHelpText('after', EXAMPLES)
    .action(showTable);
}
