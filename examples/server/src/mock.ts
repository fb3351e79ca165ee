import { createRecordFile } from '@tallygrid/core';
import { createQueryHandler } from '@tallygrid/core/http';
import fetchMock from 'fetch-mock';

const records = [
  { id: 1, branch: 'Mock Bath', opened: '2024-03-01', currency: 'EUR', balance: '0.10' },
  { id: 2, branch: 'Mock York', opened: '2025-01-09', currency: 'EUR', balance: '0.20' },
];

// The server's own handler runs in the page, so the mock sorts, searches and totals as the server does.
const handler = createQueryHandler({
  source: createRecordFile({ records }),
  fieldNames: Object.keys(records[0]!),
});

/** While it is on, requests for the accounts never reach the network. */
export function setMock(isOn: boolean): void {
  fetchMock.hardReset();
  if (!isOn) return;
  fetchMock
    .mockGlobal()
    .post('end:/api/accounts', ({ url, options }) => handler(new Request(url, options)), {
      delay: 200,
    })
    .spy();
}
