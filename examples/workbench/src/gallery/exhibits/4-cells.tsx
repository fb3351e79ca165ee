import { Table } from '@tallygrid/react';
import { few } from '../accounts.ts';

export const title = 'Icons, colours, tooltips and actions';
export const about = 'Conditions decide what each record shows and offers.';

export default function Cells() {
  return (
    <Table
      label="Account actions"
      onRecordLevelActionTriggered={({ actionId, dataRecord }) =>
        alert(`${actionId}: ${dataRecord.holder}`)
      }
      tableSpec={{
        primaryKeyFieldName: 'id',
        dataRecords: few,
        columnSpecs: [
          {
            fieldName: 'holder',
            label: 'Holder',
            dataValueTooltipTemplate: 'Account @{id}, at @{branch}',
          },
          {
            fieldName: 'frozen',
            label: 'State',
            dataCellIconSpecGenerator: ({ frozen }) =>
              frozen
                ? { icon: 'lock', title: 'Frozen' }
                : { icon: 'check', title: 'Open' },
          },
          {
            fieldName: 'balance',
            label: 'Balance',
            format: { type: 'number', decimals: 2 },
            textCellColorSpecGenerator: ({ balance }) =>
              balance.startsWith('-')
                ? { color: 'light-dark(#b91c1c, #fca5a5)' }
                : {},
          },
        ],
        recordLevelActionSpecs: [
          {
            actionId: 'pay',
            title: 'Pay',
            presentationStyle: 'link',
            enabledWhen: ({ frozen }) => !frozen,
          },
          {
            actionId: 'close',
            title: 'Close the account',
            presentationStyle: 'menu',
          },
        ],
      }}
    />
  );
}
