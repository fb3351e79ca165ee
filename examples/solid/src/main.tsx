import { Table } from '@tallygrid/solid';
import '@tallygrid/solid/styles.css';
import { render } from 'solid-js/web';

const invoices = [
  { id: 1, customer: 'Alder Mills', due: '2026-01-15', amount: '1200.10' },
  { id: 2, customer: 'Birch & Sons', due: '2026-02-01', amount: '0.20' },
  { id: 3, customer: 'Alder Mills', due: '2026-02-20', amount: '-45.00' },
];

const App = () => (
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
    maxRecordsPerPage={25}
    csvFileName="invoices.csv"
    cells={{ customer: (cell) => <strong>{cell.text}</strong> }}
  />
);

render(App, document.querySelector('#app')!);
