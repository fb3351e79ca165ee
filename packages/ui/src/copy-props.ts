/** How one framework's reactive values are read. */
export interface Unwrapper {
  /** The value that a box, such as a ref, holds. */
  open(value: unknown): unknown;
  /** An object of the host's that is handed on whole. */
  whole(value: unknown): unknown;
  records(records: readonly unknown[]): unknown[];
}

/**
 * A copy of props that later changes in place cannot reach, so that they show as differences.
 * Making it reads, and so tracks, everything but the records' own fields.
 */
export function copyProps(given: unknown, unwrapper: Unwrapper, name = ''): unknown {
  const value = unwrapper.open(given);
  if (Array.isArray(value)) {
    return name === 'dataRecords'
      ? unwrapper.records(value)
      : value.map((item) => copyProps(item, unwrapper));
  }
  const isPlain = typeof value === 'object' && value?.constructor === Object;
  if (!isPlain || name === 'settingsStorage' || name === 'recordSource')
    return unwrapper.whole(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, it]) => [key, copyProps(it, unwrapper, key)]),
  );
}
