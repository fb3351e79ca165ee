import { isBlank } from '../../values/blank.ts';
import { Decimal, isDecimalText } from '../../values/decimal.ts';
import type { DataRecord, FieldReader } from '../../values/record.ts';

/** A column of numbers as whole multiples of its smallest decimal. Doubles hold those exactly. */
export interface Amounts {
  /** Each value times ten to the power of `scale`. NaN is blank. */
  readonly units: Float64Array;
  readonly scale: number;
  /** How many decimals each value was given with. */
  readonly ownScales: Uint8Array;
}

/** Below this a double tells all decimals apart, and eight such terms still add exactly. */
const UNIT_LIMIT = 1e15;
const CARRY_LIMIT = 8 * UNIT_LIMIT;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** The decimals of a number's shortest form, or -1 if it has too many. */
function scaleOfNumber(value: number): number {
  for (let scale = 0; scale < POWERS_OF_TEN.length; scale++) {
    const power = POWERS_OF_TEN[scale]!;
    if (Math.round(value * power) / power === value) return scale;
  }
  return -1;
}

/** How many decimals a value has, or -1 if it is not a number that `Amounts` can hold. */
function scaleOf(value: unknown): number {
  if (typeof value === 'number') return scaleOfNumber(value);
  if (typeof value === 'bigint') return 0;
  if (typeof value !== 'string' || !isDecimalText(value)) return -1;
  const point = value.indexOf('.');
  const scale = point < 0 ? 0 : value.trimEnd().length - point - 1;
  return scale < POWERS_OF_TEN.length ? scale : -1;
}

/** Undefined if a value is not a number or needs more than 15 digits at the column's scale. */
export function encodeAmounts(
  records: readonly DataRecord[],
  read: FieldReader,
): Amounts | undefined {
  const units = new Float64Array(records.length);
  const ownScales = new Uint8Array(records.length);
  let scale = 0;
  for (let row = 0; row < records.length; row++) {
    const value = read(records[row]!);
    const ownScale = scaleOf(value);
    if (ownScale < 0 && !isBlank(value)) return undefined;
    units[row] = ownScale < 0 ? NaN : Number(value);
    ownScales[row] = Math.max(ownScale, 0);
    scale = Math.max(scale, ownScale);
  }
  // Under the limit, the product is less than a quarter away from the whole number it stands for.
  const power = POWERS_OF_TEN[scale]!;
  for (let row = 0; row < units.length; row++) {
    units[row] = Math.round(units[row]! * power);
    if (Math.abs(units[row]!) >= UNIT_LIMIT) return undefined;
  }
  return { units, scale, ownScales };
}

/** Sets one row in place, or adds it at the end. Undefined if the value does not suit the encoding. */
export function patchAmounts(amounts: Amounts, row: number, value: unknown): Amounts | undefined {
  const { scale } = amounts;
  const ownScale = isBlank(value) ? 0 : scaleOf(value);
  const term = isBlank(value) ? NaN : Math.round(Number(value) * POWERS_OF_TEN[scale]!);
  if (ownScale < 0 || ownScale > scale || Math.abs(term) >= UNIT_LIMIT) return undefined;
  let { units, ownScales } = amounts;
  if (row === units.length) {
    [units, ownScales] = [new Float64Array(row + 1), new Uint8Array(row + 1)];
    units.set(amounts.units);
    ownScales.set(amounts.ownScales);
  }
  [units[row], ownScales[row]] = [term, ownScale];
  return { units, scale, ownScales };
}

/** A sum, and how many values went into it. */
export interface Total {
  readonly sum: Decimal;
  readonly count: number;
}

/** Adds whole numbers in a double, and carries into a bigint before a digit could be lost. */
export function addAmounts({ units, scale, ownScales }: Amounts, rows: Uint32Array): Total {
  let carried = 0n;
  let running = 0;
  let widestScale = 0;
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!;
    const term = units[row]!;
    if (Number.isNaN(term)) continue;
    running += term;
    widestScale = Math.max(widestScale, ownScales[row]!);
    count++;
    if (Math.abs(running) > CARRY_LIMIT) {
      carried += BigInt(running);
      running = 0;
    }
  }
  return { sum: new Decimal(carried + BigInt(running), scale).rounded(widestScale), count };
}
