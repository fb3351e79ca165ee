/** What a file may hold. Beyond these, reading would fail slowly, for want of memory or stack. */
export const LIMITS = {
  bytes: 400_000_000,
  unpackedBytes: 400_000_000,
  columns: 2000,
  cells: 30_000_000,
  nesting: 32,
};

export const counted = (number: number) => number.toLocaleString('en');
