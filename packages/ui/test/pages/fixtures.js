import { createRecordFile } from '@tallygrid/core';

const ACCOUNTS = [
  ['Alder Mills', 'Leeds', 'EUR', '1200.50', '2024-03-01'],
  ['Birch & Sons', 'York', 'USD', '-45.10', '2023-11-17'],
  ['Cedar Café', 'Leeds', 'EUR', '0.10', '2025-01-09'],
  ['Elm Freight', 'Bath', 'EUR', '0.20', '2022-06-30'],
  ['Hazel Works', 'York', 'USD', '98000.00', '2021-02-14'],
  ['Larch Labs', 'Leeds', 'EUR', '310.25', '2025-08-22'],
];

export const accounts = ACCOUNTS.map(([name, branch, currency, balance, opened], i) => ({
  id: i + 1,
  name,
  branch,
  currency,
  balance,
  opened,
}));

export const NAMES = accounts.map(({ name }) => name);

const ledgers = new Map();

/** Records named "Entry 1", "Entry 2" and so on, the same array each time. */
export function ledger(length) {
  const make = (_, i) => ({
    id: i + 1,
    name: `Entry ${i + 1}`,
    branch: `B${i % 7}`,
    opened: null,
    balance: 1,
  });
  if (!ledgers.has(length)) ledgers.set(length, Array.from({ length }, make));
  return ledgers.get(length);
}

/** A new spec each time. `columns` adds to a column, by its field's name. */
export function spec({ columns = {}, ...members } = {}) {
  const columnSpecs = [
    { fieldName: 'name', label: 'Name' },
    { fieldName: 'branch', label: 'Branch' },
    { fieldName: 'opened', label: 'Opened', format: { type: 'date' } },
    {
      fieldName: 'balance',
      label: 'Balance',
      format: { type: 'number', decimals: 2 },
      columnValueSummarization: 'sum',
    },
  ];
  return {
    primaryKeyFieldName: 'id',
    columnSpecs: columnSpecs.map((column) => ({ ...column, ...columns[column.fieldName] })),
    dataRecords: [...accounts],
    ...members,
  };
}

/** A record file of 500 entries, the same one each time. Tests write to it as `window.file`. */
export const liveLedger = () => (globalThis.file ??= createRecordFile({ records: ledger(500) }));

/** A source of 100,000 entries that answers a little later, and fails while `window.isOffline` is set. */
export function remoteLedger() {
  const file = (globalThis.remoteFile ??= createRecordFile({ records: ledger(100_000) }));
  return (globalThis.remote ??= {
    async query(query) {
      await new Promise((resume) => setTimeout(resume, 20));
      if (globalThis.isOffline) throw new Error('Offline');
      return file.query(query);
    },
  });
}
