/**
 * The ways in which one value can be read, by the convention that each needs, such as `,` for a
 * decimal comma or `dmy`. Text alone is a value that reads the same under all of them.
 */
export type Readings = string | Readonly<Record<string, string>>;

/** A kind of value that people write in several ways. */
export interface Form {
  /** As in "is not an amount". */
  readonly noun: string;
  readonly option: 'decimalMark' | 'dateOrder';
  /** Undefined if the text is not of this kind. */
  read(text: string): Readings | undefined;
  /** A last look at a column's values, which may show that they are something else. */
  suits?(texts: readonly string[]): boolean;
}

/** One reading if they all agree, and undefined if there is none. */
export function readingsOf(
  entries: readonly (readonly [string, string | undefined])[],
): Readings | undefined {
  const valid = entries.filter((entry): entry is [string, string] => entry[1] !== undefined);
  if (valid.length === entries.length && valid.every(([, text]) => text === valid[0]![1]))
    return valid[0]?.[1];
  return valid.length > 0 ? Object.fromEntries(valid) : undefined;
}
