import { createHttpSource } from '@tallygrid/core/http';
import { Table, type TableHandle } from '@tallygrid/react';
import '@tallygrid/react/styles.css';
import { useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { setMock } from './mock.ts';

const accounts = createHttpSource('/api/accounts');

function Accounts() {
  const table = useRef<TableHandle>(null);

  function toggleMock(isOn: boolean): void {
    setMock(isOn);
    table.current!.refresh();
  }

  return (
    <Table
      ref={table}
      title={<h1>Synthetic accounts in PostgreSQL</h1>}
      recordSource={accounts}
      tableSpec={{
        primaryKeyFieldName: 'id',
        columnSpecs: [
          { fieldName: 'branch', label: 'Branch' },
          { fieldName: 'id', label: 'Account' },
          { fieldName: 'opened', label: 'Opened', format: { type: 'date' } },
          {
            fieldName: 'balance',
            label: 'Balance',
            format: { type: 'currency', currencyFieldName: 'currency' },
            columnValueSummarization: 'sum',
          },
        ],
      }}
      showGlobalRecordFilterToolbar
      csvFileName="accounts.csv"
      customFilterControls={
        <label>
          <input type="checkbox" onChange={({ target }) => toggleMock(target.checked)} /> Use the
          mock
        </label>
      }
    />
  );
}

createRoot(document.querySelector('#app')!).render(<Accounts />);
