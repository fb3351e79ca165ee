import { Table } from '@tallygrid/react';
import { few } from '../accounts.ts';

export const title = 'Groups and exact subtotals';
export const about =
  'Each currency gets its own figure. A click closes a group.';

export default function Groups() {
  return (
    <Table
      label="Accounts by branch"
      groupByFieldNames={['branch']}
      tableSpec={{
        dataRecords: few,
        columnSpecs: [
          { fieldName: 'branch', label: 'Branch' },
          { fieldName: 'holder', label: 'Holder' },
          {
            fieldName: 'balance',
            label: 'Balance',
            format: { type: 'currency', currencyFieldName: 'currency' },
            columnValueSummarization: 'sum',
          },
        ],
      }}
    />
  );
}
