import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { test as base } from 'vitest';

const COMMAND = fileURLToPath(new URL('../bin/tallygrid.js', import.meta.url));

/** A scratch folder, and the built command running in it. */
function sandboxIn(folder) {
  const start = (...args) => spawn(process.execPath, [COMMAND, ...args], { cwd: folder });
  async function outcomeOf(child, input = '') {
    // The command may end without reading its input.
    child.stdin.on('error', () => {}).end(input);
    const exit = new Promise((resolve) => child.on('close', resolve));
    const [bytes, errors, status] = await Promise.all([
      buffer(child.stdout),
      text(child.stderr),
      exit,
    ]);
    return { bytes, output: bytes.toString(), errors, status };
  }
  return {
    folder,
    start,
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content);
      }
    },
    run: (...args) => outcomeOf(start(...args)),
    pipe: (input, ...args) => outcomeOf(start(...args), input),
  };
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  async cli({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'tallygrid-'));
    await use(sandboxIn(folder));
    rmSync(folder, { recursive: true });
  },
});

/** An enquiry that lists the fees of FEE, and their total. */
export const FEES = `ENQUIRY FEES
PAGE.SIZE 0,999
FILE.NAME FEE
FIELD.NAME AMOUNT
OPERATION AMOUNT
COLUMN 0
LENGTH.MASK 6R
FIELD.NAME SUM
OPERATION TOTAL AMOUNT
COLUMN 0
DISPLAY.BREAK END
`;
