import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

/** A collection goes on in the background after `gc` returns. */
const SWEEPING_MILLIS = 400;

export const COUNT = Number(process.env.BENCH_RECORDS ?? 1_000_000);
export const RUNS = Number(process.env.BENCH_RUNS ?? 3);

export const median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** The median of each place, across runs that each give a list. */
export const medians = (lists) => lists[0].map((_, i) => median(lists.map((list) => list[i])));

/** How long an action takes in milliseconds, and what it gives. Earlier garbage is collected first. */
export async function timed(action) {
  globalThis.gc();
  await setTimeout(SWEEPING_MILLIS);
  const start = performance.now();
  const result = await action();
  return [performance.now() - start, result];
}

export function megabytesInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** Calls a module's `measure` in a new process, and gives its result. */
export function inProcess(moduleUrl, ...parts) {
  const child = fileURLToPath(new URL('child.js', import.meta.url));
  const flags = ['--expose-gc', '--max-old-space-size=12000'];
  const output = execFileSync(
    process.execPath,
    [...flags, child, moduleUrl, JSON.stringify(parts)],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  );
  return JSON.parse(output);
}

export const repeat = (run) => Array.from({ length: RUNS }, run);

const cellOf = (value) =>
  typeof value === 'number'
    ? value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 1 : 0 })
    : (value ?? '');

export const times = (ratio) => `${ratio.toFixed(ratio < 1 ? 2 : 1)}x`;

export function printTable(title, headings, rows) {
  const line = (cells) => `| ${headings.map((_, i) => cellOf(cells[i])).join(' | ')} |`;
  console.log(
    [
      `\n${title}\n`,
      line(headings),
      line(headings.map((_, i) => (i ? '--:' : '---'))),
      ...rows.map(line),
    ].join('\n'),
  );
}
