import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
];

function installedExecutable() {
  if (process.env.CHROME_BIN) return process.env.CHROME_BIN;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The packaged browser needs no download, and brings the libraries and fonts that a bare Linux lacks. */
async function packagedExecutable() {
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

/** Vitest runs this before its workers, since one could start the file that another is still unpacking. */
export async function setup() {
  if (process.platform === 'linux' && !installedExecutable()) await packagedExecutable();
}

/** Starts the browser in CHROME_BIN, or on PATH, or an installed Chrome, or else the packaged one. */
export async function launchBrowser(moreFlags = []) {
  const launch = (how) => chromium.launch({ args: [...FLAGS, ...moreFlags], ...how });
  const executablePath = installedExecutable();
  if (executablePath) return launch({ executablePath });
  try {
    return await launch({ channel: 'chrome' });
  } catch (cause) {
    if (process.platform === 'linux') return launch({ executablePath: await packagedExecutable() });
    throw new Error('The tests need Chrome. Install it, or set CHROME_BIN.', { cause });
  }
}
