import { Table } from '@tallygrid/react';
import { few } from '../accounts.ts';

export const title = 'Summaries, locales and themes';
export const about =
  'Here in German formats, dark and compact, with a pinned column. Drag a heading to move it.';

export default function Summaries() {
  return (
    <Table
      label="Balances"
      locale="de"
      theme="dark"
      density="compact"
      tableSpec={{
        dataRecords: few,
        columnSpecs: [
          { fieldName: 'holder', label: 'Holder', pinned: 'start' },
          {
            fieldName: 'opened',
            label: 'Opened',
            format: { type: 'date' },
          },
          {
            fieldName: 'balance',
            label: 'Balance',
            format: { type: 'currency', currency: 'EUR' },
            columnValueSummarization: ['sum', 'median', 'max'],
          },
        ],
      }}
    />
  );
}
