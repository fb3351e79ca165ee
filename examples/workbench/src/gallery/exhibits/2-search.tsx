import { Table } from '@tallygrid/react';
import { accounts } from '../accounts.ts';

export const title = 'Search, filters, selection and pages';
export const about =
  'Search ignores accents: try “cedre”. Each heading has a menu with filters. Shift adds a sort key.';

export default function Search() {
  return (
    <Table
      label="All accounts"
      showGlobalRecordFilterToolbar
      globalRecordFilterLiveUpdate
      recordSelectionMode="multi"
      showRecordSelectorColumn
      maxRecordsPerPage={6}
      csvFileName="accounts.csv"
      tableSpec={{
        primaryKeyFieldName: 'id',
        dataRecords: accounts,
        columnSpecs: [
          { fieldName: 'holder', label: 'Holder' },
          { fieldName: 'branch', label: 'Branch' },
          {
            fieldName: 'opened',
            label: 'Opened',
            format: { type: 'date' },
          },
        ],
      }}
    />
  );
}
