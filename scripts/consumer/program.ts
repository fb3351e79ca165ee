import { createTable, TallygridError } from '@tallygrid/core';
import { parseEnquiry, runEnquiry } from '@tallygrid/core/enquiry';
import { createQueryHandler } from '@tallygrid/core/http';
import { readRecords } from '@tallygrid/io';
import { createSqlSource } from '@tallygrid/sql';
import { PGlite } from '@electric-sql/pglite';
import { Table as ReactTable } from '@tallygrid/react';
import { Table as SolidTable } from '@tallygrid/solid';
import { Table as VueTable } from '@tallygrid/vue';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { renderToString as renderSolid } from 'solid-js/web';
import { h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';

const file = await readRecords(readFileSync('fees.csv'), { fileName: 'fees.csv' });
const report = await runEnquiry(parseEnquiry(readFileSync('fees.txt', 'utf8')), {
  files: { FEES: file.records },
});
assert.equal(report.rows.at(-1)?.cells.SUM, '0.30');

const props = {
  tableSpec: {
    columnSpecs: [{ fieldName: 'fee', columnValueSummarization: 'sum' }],
    dataRecords: [{ fee: '0.10' }, { fee: '0.20' }],
  },
} as const;
assert.equal(createTable(props).getView().summaryRows[0]?.[0]?.text, '0.30');
assert.match(renderReact(createElement(ReactTable, props)), /0\.30/);
assert.match(await renderVue(h(VueTable, props)), /0\.30/);
assert.match(
  renderSolid(() => SolidTable(props)),
  /0\.30/,
);
assert.match(
  readFileSync(new URL(import.meta.resolve('@tallygrid/vue/styles.css')), 'utf8'),
  /\.tg/,
);

// @ts-expect-error The types follow the record.
assert.throws(() => createTable({ ...props, groupByFieldNames: ['fe'] }), /Did you mean "fee"/);
// One copy of core serves every entry point.
assert.throws(() => parseEnquiry(''), TallygridError);
await assert.rejects(readRecords('{', { fileName: 'a.json' }), TallygridError);

const database = new PGlite();
await database.exec('create table fees as select 1 as id, 0.10 as fee');
const handler = createQueryHandler({
  source: createSqlSource({ database, table: 'fees' }),
  fieldNames: ['fee'],
});
const body = JSON.stringify({ window: { start: 0, end: 1 } });
assert.match(
  await (await handler(new Request('http://localhost/', { method: 'POST', body }))).text(),
  /"fee":"0\.10"/,
);
await database.close();
