import { parseEnquiry, formatReport, runEnquiry } from '@tallygrid/core/enquiry';
import { readRecords } from '@tallygrid/io';
import { Table } from '@tallygrid/react';
import '@tallygrid/react/styles.css';
import { createRoot } from 'react-dom/client';
// The package's exports hide its data folder, so the file is reached by path.
import strikesUrl from '../node_modules/vega-datasets/data/birdstrikes.csv?url';
import definition from './strike-costs.txt?raw';

const reply = await fetch(strikesUrl);
const { records } = await readRecords(await reply.text(), { fileName: 'birdstrikes.csv' });
const report = await runEnquiry(parseEnquiry(definition), { files: { BIRDSTRIKES: records } });
const dollars = { type: 'currency', currency: 'USD' } as const;

createRoot(document.querySelector('#app')!).render(
  <>
    <h1>Tallygrid</h1>
    <p>Records from the FAA Wildlife Strike Database, as published in vega-datasets.</p>
    <Table
      title="Wildlife strikes"
      tableSpec={{
        dataRecords: records,
        columnSpecs: [
          { fieldName: 'Origin State', label: 'State' },
          { fieldName: 'Airport Name', label: 'Airport' },
          { fieldName: 'Flight Date', label: 'Date', format: { type: 'date' } },
          { fieldName: 'Wildlife Species', label: 'Species' },
          {
            fieldName: 'Cost Total $',
            label: 'Total cost',
            format: dollars,
            columnValueSummarization: 'sum',
          },
        ],
      }}
      groupByFieldNames={['Origin State']}
      sortSpec={[{ fieldName: 'Cost Total $', direction: 'desc' }]}
      showGlobalRecordFilterToolbar
    />
    <h2>The same records, through an enquiry</h2>
    <pre>{formatReport(report)}</pre>
  </>,
);
