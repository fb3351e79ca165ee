import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { launchBrowser } from '../../packages/ui/test/harness/launch-browser.js';
import { COUNT, medians, printTable, RUNS, times } from '../measure.js';
import { makeAccounts } from '../records.js';
import { checkAnswers, expectedAnswers, STEPS } from '../steps.js';

const PAGES = {
  'AG Grid Community': 'ag-grid',
  'Tallygrid, React': 'react',
  'Tallygrid, Vue': 'vue',
  'Tallygrid, Solid': 'solid',
};
const STEP_NAMES = Object.keys(STEPS).slice(0, -1);
const ROLL = { pixels: 120, frames: 240 };

async function documentOf(name) {
  const input = fileURLToPath(new URL(`../pages/${name}.js`, import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { dedupe: ['react', 'vue', 'solid-js'] },
    build: { write: false, rolldownOptions: { input } },
  });
  const css = output.find(({ fileName }) => fileName.endsWith('.css'))?.source ?? '';
  return {
    html: `<!doctype html><meta charset="utf-8"><style>${css}</style><body style="font-family: sans-serif"><div id="grid" style="height: 840px; --tg-max-height: 840px"></div>`,
    script: output[0].code,
  };
}

/** The steps' times, the main thread's time for a frame of scrolling, and the nodes at three places. */
async function measure(title, { html, script }, expected) {
  const browser = await launchBrowser(['--js-flags=--expose-gc']);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    const call = (method, argument) =>
      page.evaluate(([name, given]) => window.bench[name](given), [method, argument]);
    await page.setContent(html);
    await page.addScriptTag({ content: script, type: 'module' });
    await call('prepare', COUNT);
    const answers = [];
    for (const [i, name] of STEP_NAMES.entries())
      answers.push(await call('step', [STEPS[name], expected[i].ids[0]]));
    checkAnswers(title, answers, expected, 0);

    await call('step', [['search', ''], expected[2].ids[0]]);
    const nodes = [];
    for (const from of [0.01, 0.9, 0.5])
      nodes.push(await call('scroll', { ...ROLL, from, frames: 20 }));
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    const busy = async () =>
      (await devtools.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'TaskDuration',
      ).value;
    const before = await busy();
    await call('scroll', ROLL);
    const perFrame = (((await busy()) - before) * 1000) / ROLL.frames;
    return [...answers.map(({ time }) => time), perFrame, Math.min(...nodes), Math.max(...nodes)];
  } finally {
    await browser.close();
  }
}

export async function report() {
  const records = makeAccounts(COUNT);
  const [collated, plain] = [expectedAnswers(records, true), expectedAnswers(records, false)];
  const rows = [];
  for (const [title, name] of Object.entries(PAGES)) {
    const [page, runs] = [await documentOf(name), []];
    for (let i = 0; i < RUNS; i++)
      runs.push(await measure(title, page, name === 'ag-grid' ? plain : collated));
    const figures = medians(runs);
    rows.push([title, ...figures.slice(0, -2), figures.slice(-2).join('–')]);
  }
  const headings = ['', ...STEP_NAMES, 'scroll, a frame'];
  printTable('In Chromium, from action to paint, in milliseconds', [...headings, 'nodes'], rows);
  printTable(
    "AG Grid's time over ours",
    headings,
    rows.slice(1).map((row) => row.map((cell, i) => (i ? times(rows[0][i] / cell) : cell))),
  );
}
