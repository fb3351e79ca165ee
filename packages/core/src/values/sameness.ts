/** Members that hold the host's own objects, which are never looked into. */
const OPAQUE_MEMBERS = new Set([
  'record',
  'value',
  'dataRecords',
  'recordSource',
  'settingsStorage',
]);

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && value.constructor === Object;
}

export function hasSameElements(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Whether two pieces of plain data are equal. Functions and records count by identity. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  }
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) =>
    OPAQUE_MEMBERS.has(key) ? Object.is(a[key], b[key]) : isSame(a[key], b[key]),
  );
}
