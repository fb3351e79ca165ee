// The type checker runs these. Each expected error fails the check if it does not occur.
import { createTable, type TableSpec } from '@tallygrid/core';
import { expectTypeOf } from 'vitest';

interface Account {
  id: number;
  name: string;
  balance: string;
}

declare const accounts: readonly Account[];

const table = createTable({
  tableSpec: {
    primaryKeyFieldName: 'id',
    dataRecords: accounts,
    columnSpecs: [
      {
        fieldName: 'name',
        textCellColorSpecGenerator(record) {
          expectTypeOf(record).toEqualTypeOf<Account>();
          return { color: 'red' };
        },
        columnValueSummarization: (records) => ({ value: records[0]?.balance }),
      },
      {
        fieldName: 'balance',
        format: { type: 'currency', currencyFieldName: 'name' },
        columnValueSummarization: { summaryType: 'sum', summaryValueFormatter: (n) => n.toFixed() },
      },
      // @ts-expect-error: not a field
      { fieldName: 'balanse' },
      // @ts-expect-error: not a field
      { fieldName: 'id', sortFieldName: 'nope' },
    ],
    recordLevelActionSpecs: [{ actionId: 'a', enabledWhen: (record) => record.id > 0 }],
    expandableRecordContent: async (record) => record.name,
  },
  // @ts-expect-error: not a field
  groupByFieldNames: ['branch'],
  filterCriteria: [{ fieldName: 'balance', operator: 'GT', values: [0n] }],
});

// @ts-expect-error: not a field
table.toggleSort('nope');
table.update({ sortSpec: [{ fieldName: 'name', direction: 'asc' }] });
table.on('recordLevelActionTriggered', ({ dataRecord }) =>
  expectTypeOf(dataRecord).toEqualTypeOf<Account>(),
);

for (const row of table.getView().rows) {
  if (row.kind === 'record') expectTypeOf(row.record).toEqualTypeOf<Account>();
}

const spec: TableSpec<Account> = { columnSpecs: [{ fieldName: 'name' }] };
// @ts-expect-error: the record type comes from the spec
createTable({ tableSpec: spec }).toggleSort('nope');
// @ts-expect-error: the record type comes from the records beside the spec
createTable({ tableSpec: { columnSpecs: [{ fieldName: 'nope' }] }, dataRecords: accounts });

// Without records, any name is a field.
createTable({ tableSpec: { columnSpecs: [{ fieldName: 'anything' }] } }).toggleSort('other');
