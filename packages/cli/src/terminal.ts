const CLEAR_LINE = '\r\u001b[K';
const QUIET_MILLISECONDS = 1000;
const MILLISECONDS_BETWEEN_UPDATES = 100;

let isShowingProgress = false;
let nextProgressAt = Date.now() + QUIET_MILLISECONDS;

/** Messages quote data, so control characters are taken out. */
export const harmless = (text: string) => text.replace(/[^\P{Cc}\n]/gu, ' ');

export function clearProgress(): void {
  if (isShowingProgress) process.stderr.write(CLEAR_LINE);
  isShowingProgress = false;
}

/** Says on a terminal what is going on. The next line or message takes its place. */
export function announce(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(CLEAR_LINE + harmless(text));
  isShowingProgress = true;
  nextProgressAt = Date.now() + MILLISECONDS_BETWEEN_UPDATES;
}

/** Keeps a count up to date during long work. */
export function showProgress(what: string, done: number, total: number): void {
  if (Date.now() >= nextProgressAt)
    announce(`${what}: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}`);
}

/** Writes to standard error. */
export function tell(level: 'error' | 'warning', message: string): void {
  clearProgress();
  process.stderr.write(`${level}: ${harmless(message)}\n`);
}
