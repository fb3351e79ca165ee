/** Writes to standard error. Messages quote data, so control characters are taken out. */
export function tell(level: 'error' | 'warning', message: string): void {
  process.stderr.write(`${level}: ${message.replace(/[^\P{Cc}\n]/gu, ' ')}\n`);
}
