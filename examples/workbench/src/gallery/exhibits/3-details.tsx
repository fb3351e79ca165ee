import { Table } from '@tallygrid/react';
import { BANK } from '../../enquiry/bank.ts';

const customers = BANK.CUSTOMER.slice(0, 5);
const accountsOf = (id: string) =>
  BANK.ACCOUNT.filter(({ customer }) => customer === id);

export const title = 'Detail rows';
export const about =
  'A detail row can hold any component of yours, a table included.';

export default function Details() {
  return (
    <Table
      label="Customers"
      tableSpec={{
        primaryKeyFieldName: 'id',
        dataRecords: customers,
        columnSpecs: [
          { fieldName: 'name', label: 'Customer' },
          { fieldName: 'town', label: 'Town' },
        ],
      }}
      detail={({ record }) => (
        <Table
          label={record.name}
          density="compact"
          dataRecords={accountsOf(record.id)}
          tableSpec={{
            columnSpecs: [
              { fieldName: 'id', label: 'Account' },
              { fieldName: 'currency', label: 'Currency' },
            ],
          }}
        />
      )}
    />
  );
}
