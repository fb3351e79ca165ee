import { cpus } from 'node:os';
import { COUNT, RUNS } from './measure.js';

const PARTS = ['peers', 'actions', 'awkward', 'enquiry', 'browser', 'sql'];
const wanted = process.argv.slice(2).filter((word) => word !== '--');
const unknown = wanted.find((name) => !PARTS.includes(name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${PARTS.join(', ')}.`);

console.log(
  `${COUNT.toLocaleString('en')} records, medians of ${RUNS} runs. Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}.`,
);
for (const name of wanted.length > 0 ? wanted : PARTS)
  await (await import(`./parts/${name}.js`)).report();
