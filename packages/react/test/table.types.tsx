// The type checker runs these. Each expected error fails the check if it does not occur.
import { Table, useTable } from '@tallygrid/react';
import { createElement } from 'react';
import { expectTypeOf } from 'vitest';

interface Fee {
  id: number;
  amount: string;
}

declare const dataRecords: Fee[];

export const typed = (
  <Table
    tableSpec={{ dataRecords, columnSpecs: [{ fieldName: 'amount' }] }}
    cells={{ amount: ({ record }) => <b>{record.id.toFixed()}</b> }}
    onRecordLevelActionTriggered={({ dataRecord }) => expectTypeOf(dataRecord).toEqualTypeOf<Fee>()}
    // @ts-expect-error: not a field
    groupByFieldNames={['amont']}
  />
);

export const withoutJsx = createElement(Table, {
  tableSpec: { dataRecords, columnSpecs: [{ fieldName: 'amount' }] },
});

export function useFees() {
  const { table } = useTable({ tableSpec: { dataRecords, columnSpecs: [] } });
  // @ts-expect-error: not a field
  table.toggleSort('amont');
}
