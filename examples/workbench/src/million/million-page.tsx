import type { ColumnSpec } from '@tallygrid/core';
import { Table } from '@tallygrid/react';
import { use, useState } from 'react';
import { amountOf, CURRENCIES, dayOf, FIRMS, seededDice, TOWNS } from '../synthetic.ts';

const COUNT = 1_000_000;

async function makeAccounts() {
  const roll = seededDice(7);
  const days = Array.from({ length: 7000 }, (_, i) => dayOf(2006, i));
  return Array.from({ length: COUNT }, (_, i) => ({
    id: i + 1,
    holder: FIRMS[roll(FIRMS.length)],
    branch: TOWNS[roll(TOWNS.length)],
    opened: days[roll(days.length)],
    currency: CURRENCIES[roll(CURRENCIES.length)],
    balance: amountOf(roll(50_000_000) - 5_000_000),
  }));
}

const accounts = makeAccounts();

const columnSpecs: ColumnSpec<Awaited<typeof accounts>[number]>[] = [
  { fieldName: 'id', label: 'Account', valueType: 'number', horizontalAlignment: 'start' },
  { fieldName: 'holder', label: 'Holder' },
  { fieldName: 'branch', label: 'Branch' },
  { fieldName: 'opened', label: 'Opened', format: { type: 'date' } },
  { fieldName: 'currency', label: 'Currency' },
  {
    fieldName: 'balance',
    label: 'Balance',
    format: { type: 'currency', currencyFieldName: 'currency' },
    columnValueSummarization: 'sum',
  },
];

export default function MillionPage() {
  const [timing, setTiming] = useState('');

  /** From the user's own event to the frame after it. */
  const time = (what: string) => () => {
    const start = window.event?.timeStamp;
    if (start)
      requestAnimationFrame(() =>
        setTimeout(() => setTiming(`${what} in ${Math.round(performance.now() - start)} ms`)),
      );
  };

  return (
    <main className="fills">
      <h1>A million rows, in this tab</h1>
      <p>
        Sort, search, select all, or group from a column’s menu. The totals are exact, and
        currencies stay apart. The records are synthetic.
      </p>
      <Table
        title="Accounts"
        tableSpec={{ primaryKeyFieldName: 'id', columnSpecs }}
        dataRecords={use(accounts)}
        recordSelectionMode="multi"
        showRecordSelectorColumn
        showGlobalRecordFilterToolbar
        customFilterControls={<small>{timing}</small>}
        onSortChanged={time('Sorted')}
        onFilterChanged={time('Filtered')}
        onGroupingChanged={time('Grouped')}
        onRecordSelectionChanged={time('Selected')}
      />
    </main>
  );
}
