import { Table } from '@tallygrid/react';
import '@tallygrid/react/styles.css';
import { createRoot } from 'react-dom/client';

const invoices = [
  { id: 1, customer: 'Alder Mills', due: '2026-01-15', amount: '1200.10' },
  { id: 2, customer: 'Birch & Sons', due: '2026-02-01', amount: '0.20' },
  { id: 3, customer: 'Alder Mills', due: '2026-02-20', amount: '-45.00' },
];

createRoot(document.querySelector('#app')!).render(
  <Table
    title="Invoices"
    tableSpec={{
      primaryKeyFieldName: 'id',
      dataRecords: invoices,
      columnSpecs: [
        { fieldName: 'customer', label: 'Customer' },
        { fieldName: 'due', label: 'Due', format: { type: 'date' } },
        {
          fieldName: 'amount',
          label: 'Amount',
          format: { type: 'currency', currency: 'EUR' },
          columnValueSummarization: 'sum',
        },
      ],
    }}
    groupByFieldNames={['customer']}
    showGlobalRecordFilterToolbar
    detail={({ record }) => (
      <p>
        Invoice {record.id} is due on {record.due}.
      </p>
    )}
  />,
);
