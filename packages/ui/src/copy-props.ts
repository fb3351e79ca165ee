/** How one framework's reactive values are read. */
export interface Unwrapper {
  /** The value that a box, such as a ref, holds. */
  open(value: unknown): unknown;
  /** An object of the host's that is handed on whole. */
  whole(value: unknown): unknown;
  records(records: readonly unknown[]): unknown[];
}

/** These go by their identity. A copy of a definition would lose the lines that its errors name. */
const WHOLE_PROPS = ['settingsStorage', 'recordSource', 'definition', 'enquiries'];

/** One of an enquiry's `files`: records, records with a description, or a source. */
function copyFile(given: unknown, unwrapper: Unwrapper): unknown {
  const file = unwrapper.open(given);
  if (Array.isArray(file)) return unwrapper.records(file);
  const { records, query } = (file ?? {}) as { records?: unknown; query?: unknown };
  return Array.isArray(records) && !query
    ? { ...(unwrapper.whole(file) as object), records: unwrapper.records(records) }
    : unwrapper.whole(file);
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
      : value.map((item) => copyProps(item, unwrapper, name));
  }
  const isPlain = typeof value === 'object' && value?.constructor === Object;
  if (!isPlain || WHOLE_PROPS.includes(name)) return unwrapper.whole(value);
  const copy = name === 'files' ? copyFile : copyProps;
  return Object.fromEntries(
    Object.entries(value).map(([key, it]) => [key, copy(it, unwrapper, key)]),
  );
}
