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

/** Keeps one line up to date during long work, where a person is watching. */
export function showProgress(what: string, done: number, total?: number): void {
  if (!process.stderr.isTTY || Date.now() < nextProgressAt) return;
  const count = (number: number) => number.toLocaleString('en');
  process.stderr.write(
    `${CLEAR_LINE}${harmless(what)}: ${count(done)}${total === undefined ? '' : ` of ${count(total)}`}`,
  );
  isShowingProgress = true;
  nextProgressAt = Date.now() + MILLISECONDS_BETWEEN_UPDATES;
}

/** Writes to standard error. */
export function tell(level: 'error' | 'warning', message: string): void {
  clearProgress();
  process.stderr.write(`${level}: ${harmless(message)}\n`);
}
