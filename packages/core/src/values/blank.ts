/** Null, undefined, text of spaces only, or a multi-value of such. Zero and false are not blank. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value === null || value === undefined || (Array.isArray(value) && value.every(isBlank));
}
