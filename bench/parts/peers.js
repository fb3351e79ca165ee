import {
  COUNT,
  inProcess,
  medians,
  megabytesInUse,
  printTable,
  repeat,
  timed,
  times,
} from '../measure.js';
import { makeAccounts } from '../records.js';
import { checkAnswers, expectedAnswers, STEPS } from '../steps.js';

const ENGINES = {
  Tallygrid: 'tallygrid',
  'TanStack Table': 'tanstack',
  Arquero: 'arquero',
  'DuckDB, one thread': 'duckdb',
};

/** Each step's time and then the most memory that was held after any, with the answers. */
export async function measureSteps(engineName, records, steps = STEPS) {
  const engine = await (await import(`../engines/${engineName}.js`)).open(records);
  const [figures, answers, before] = [[], [], megabytesInUse()];
  let most = 0;
  for (const [method, argument] of Object.values(steps)) {
    if (method === 'group') await engine.reset();
    const [time, answer] = await timed(() => engine[method](argument));
    figures.push(time);
    answers.push(answer);
    most = Math.max(most, megabytesInUse() - before);
  }
  return { figures: [...figures, most], answers, recordCount: records.length };
}

export const measure = (engineName, count) => measureSteps(engineName, makeAccounts(count));

const sum = (values) => values.reduce((a, b) => a + b);

export function report() {
  const records = makeAccounts(COUNT);
  const [collated, plain] = [expectedAnswers(records, true), expectedAnswers(records, false)];
  const results = Object.entries(ENGINES).map(([title, name]) => {
    const runs = repeat(() => inProcess(import.meta.url, name, COUNT));
    const isOurs = name === 'tallygrid';
    for (const { answers } of runs)
      checkAnswers(title, answers, isOurs ? collated : plain, isOurs ? 0 : 1);
    // DuckDB's memory is outside the JavaScript heap.
    return [
      title,
      ...medians(runs.map(({ figures }) => figures)).slice(0, name === 'duckdb' ? -1 : undefined),
    ];
  });
  const ours = results[0].slice(1, -1);
  const ratios = results.slice(1).map(([title, ...figures]) => {
    const own = ours.map((time, i) => figures[i] / time);
    return [title, ...own.map(times), times(Math.exp(sum(own.map(Math.log)) / own.length))];
  });
  printTable('In Node, in milliseconds', ['', ...Object.keys(STEPS), 'extra MB'], results);
  printTable('Their time over ours', ['', ...Object.keys(STEPS), 'geometric mean'], ratios);

  const tenth = medians(repeat(() => inProcess(import.meta.url, 'tallygrid', COUNT / 10).figures));
  const growth = [
    ...results[0].slice(1).map((figure, i) => figure / tenth[i]),
    sum(ours) / sum(tenth.slice(0, -1)),
  ];
  printTable(
    'Ten times the records',
    ['', ...Object.keys(STEPS), 'memory', 'all steps'],
    [['Tallygrid', ...growth.map(times)]],
  );
}
