import { createTable } from '@tallygrid/core';

const invoices = [
  { id: 1, customer: 'Alder Mills', due: '2026-01-15', amount: '1200.10' },
  { id: 2, customer: 'Birch & Sons', due: '2026-02-01', amount: '0.20' },
  { id: 3, customer: 'Alder Mills', due: '2026-02-20', amount: '-45.00' },
];

const table = createTable({
  tableSpec: {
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
  },
});

const element = document.querySelector('#app')!.appendChild(document.createElement('table'));
const headings = element.createTHead().insertRow();
const body = element.createTBody();

for (const fieldName of ['customer', 'due', 'amount'] as const) {
  const button = document.createElement('button');
  button.textContent = `Sort by ${fieldName}`;
  button.onclick = () => table.toggleSort(fieldName);
  headings.appendChild(document.createElement('th')).append(button);
}

function draw(): void {
  const { rows, summaryRows } = table.getView();
  const recordRows = rows.flatMap((row) => (row.kind === 'record' ? [row.cells] : []));
  body.replaceChildren();
  for (const cells of [...recordRows, ...summaryRows]) {
    const line = body.insertRow();
    for (const cell of cells) line.insertCell().textContent = cell?.text ?? '';
  }
}

table.subscribe(draw);
draw();
