import type { SortKey } from '@tallygrid/core';
import { writeXlsx, type RecordSet } from '@tallygrid/io';
import { Table, Toolbar, type TableHandle } from '@tallygrid/react';
import { useMemo, useRef, useState } from 'react';
import { columnOf, currencyFieldOf, groupFieldOf, isAmount, profilesOf } from './field-profiles.ts';

async function saveWorkbook(table: TableHandle, download: string): Promise<void> {
  const href = URL.createObjectURL(await new Response(writeXlsx(table)).blob());
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface FileTableProps {
  readonly data: RecordSet;
  readonly fileName: string;
  readonly sortSpec: SortKey[];
}

/** A file's records, with columns, a grouping and totals that are proposed from its values. */
export function FileTable({ data, fileName, sortSpec }: FileTableProps) {
  const profiles = useMemo(() => profilesOf(data), [data]);
  const currencyField = useMemo(() => currencyFieldOf(profiles, data), [profiles, data]);
  const [totals, setTotals] = useState(() => profiles.filter(isAmount));
  const table = useRef<TableHandle>(null);
  const group = groupFieldOf(profiles, data.records.length);
  const stem = fileName.replace(/\.\w+$/, '');
  const numbers = profiles.filter(({ kind }) => kind === 'number');
  // In a wide file, the totals would be out of sight.
  const leading =
    profiles.length > 8 ? [...(group ? [group] : []), ...profiles.filter(isAmount)] : [];

  return (
    <>
      <div className="controls">
        {numbers.length > 0 && (
          <div role="group" aria-label="Totals">
            Total
            {numbers.map((own) => (
              <label key={own.name}>
                <input
                  type="checkbox"
                  checked={totals.includes(own)}
                  onChange={({ target }) =>
                    setTotals(target.checked ? [...totals, own] : totals.filter((it) => it !== own))
                  }
                />
                {own.name}
              </label>
            ))}
          </div>
        )}
        <Toolbar
          className="last"
          label="Export"
          tools={{
            XLSX: { kind: 'script', script: 'saveWorkbook', text: 'Excel', icon: 'download' },
            CSV: { kind: 'script', script: 'saveCsv', text: 'CSV', icon: 'download' },
          }}
          scripts={{
            saveWorkbook: () => saveWorkbook(table.current!, `${stem}-table.xlsx`),
            saveCsv: () => table.current!.triggerCSVDownload(`${stem}-table.csv`),
          }}
        />
      </div>
      <Table
        ref={table}
        title={fileName}
        tableSpec={{
          dataRecords: data.records,
          columnSpecs: [...new Set([...leading, ...profiles])].map((own) =>
            columnOf(own, totals.includes(own), currencyField),
          ),
        }}
        groupByFieldNames={group ? [group.name] : []}
        sortSpec={sortSpec}
        showGlobalRecordFilterToolbar
        showGlobalFilterColumnVisibilitySelector
        globalRecordFilterLiveUpdate
        fixedHeaders
      />
    </>
  );
}
