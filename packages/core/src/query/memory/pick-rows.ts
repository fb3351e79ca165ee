/** The rows whose flag is 1, in their order. It never branches, since that cannot be predicted. */
export function flaggedRows(rows: Uint32Array, flags: Uint8Array): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!;
    kept[count] = row;
    count += flags[row]!;
  }
  return kept.slice(0, count);
}

/** Sets the flag of each of these rows. */
export function flagRows(rows: Uint32Array, flags: Uint8Array): Uint8Array {
  if (rows.length === flags.length) return flags.fill(1);
  for (let i = 0; i < rows.length; i++) flags[rows[i]!] = 1;
  return flags;
}

/** Sets the flag of each row whose code has a verdict of 1. */
export function flagByCode(
  rows: Uint32Array,
  codes: Uint32Array,
  verdicts: Uint8Array,
  flags: Uint8Array,
): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!;
    flags[row]! |= verdicts[codes[row]!]!;
  }
}
