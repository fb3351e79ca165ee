import { isBlank } from '../../values/blank.ts';
import { Decimal, isDecimalText } from '../../values/decimal.ts';
import type { DataRecord, FieldReader } from '../../values/record.ts';

/** Whole multiples of one decimal, which doubles hold exactly. NaN is blank. */
export interface AmountPart {
  /** Each value times ten to the power of `scale`. */
  readonly units: Float64Array;
  readonly scale: number;
  /** The sum that was last worked out. A write adjusts it, so the total need not be added again. */
  last?: { readonly rows: Uint32Array; readonly sum: bigint; readonly count: number } | undefined;
}

/** A column of numbers. Each is the sum of its parts, of which there is one if 15 digits will do. */
export interface Amounts {
  /** From the largest. All have the number's own sign. */
  readonly parts: readonly AmountPart[];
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
    if (Math.floor(value * power + 0.5) / power === value) return scale;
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

/** Fills in each value and its decimals. Gives the most decimals, or -1 at a value that does not suit. */
function readNumbers(
  records: readonly DataRecord[],
  read: FieldReader,
  numbers: Float64Array,
  ownScales: Uint8Array,
): number {
  let scale = 0;
  for (let row = 0; row < records.length; row++) {
    const value = read(records[row]!);
    const ownScale = scaleOf(value);
    if (ownScale >= 0) {
      numbers[row] = typeof value === 'number' ? value : Number(value);
      ownScales[row] = ownScale;
      if (ownScale > scale) scale = ownScale;
    } else if (isBlank(value)) numbers[row] = NaN;
    else return -1;
  }
  return scale;
}

/** Under the limit, a product is less than a quarter away from the whole number it stands for. */
function scaleToUnits(numbers: Float64Array, power: number): boolean {
  for (let row = 0; row < numbers.length; row++) {
    const units = (numbers[row] = Math.floor(numbers[row]! * power + 0.5));
    if (Math.abs(units) >= UNIT_LIMIT) return false;
  }
  return true;
}

/** Undefined if a value is not a number or needs more than 15 digits at the column's scale. */
export function encodeAmounts(
  records: readonly DataRecord[],
  read: FieldReader,
): Amounts | undefined {
  const [units, ownScales] = [new Float64Array(records.length), new Uint8Array(records.length)];
  const scale = readNumbers(records, read, units, ownScales);
  return scale >= 0 && scaleToUnits(units, POWERS_OF_TEN[scale]!)
    ? { parts: [{ units, scale }], ownScales }
    : undefined;
}

function withTerm(total: NonNullable<AmountPart['last']>, term: number, sign: 1 | -1) {
  return Number.isNaN(term)
    ? total
    : { ...total, sum: total.sum + BigInt(sign * term), count: total.count + sign };
}

/** Sets one row in place, or adds it at the end. Undefined if the value does not suit the encoding. */
export function patchAmounts(amounts: Amounts, row: number, value: unknown): Amounts | undefined {
  const [{ scale, units: earlier, last }, ...finer] = amounts.parts as [
    AmountPart,
    ...AmountPart[],
  ];
  const ownScale = isBlank(value) ? 0 : scaleOf(value);
  const term = isBlank(value) ? NaN : Math.round(Number(value) * POWERS_OF_TEN[scale]!);
  if (finer.length > 0 || ownScale < 0 || ownScale > scale || Math.abs(term) >= UNIT_LIMIT)
    return undefined;
  let [units, ownScales] = [earlier, amounts.ownScales];
  if (row === units.length) {
    [units, ownScales] = [new Float64Array(row + 1), new Uint8Array(row + 1)];
    units.set(earlier);
    ownScales.set(amounts.ownScales);
  }
  const adjusted = last?.rows.includes(row)
    ? withTerm(withTerm(last, units[row]!, -1), term, 1)
    : last;
  [units[row], ownScales[row]] = [term, ownScale];
  return { parts: [{ units, scale, last: adjusted }], ownScales };
}

/** A sum, and how many values went into it. */
export interface Total {
  readonly sum: Decimal;
  readonly count: number;
}

/** Adds whole numbers in a double, and carries into a bigint before a digit could be lost. */
function addUnits(units: Float64Array, rows: Uint32Array) {
  const carries: number[] = [];
  let running = 0;
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const term = units[rows[i]!]!;
    if (Number.isNaN(term)) continue;
    running += term;
    count++;
    if (Math.abs(running) > CARRY_LIMIT) {
      carries.push(running);
      running = 0;
    }
  }
  return { rows, sum: carries.reduce((sum, carry) => sum + BigInt(carry), BigInt(running)), count };
}

function widestScaleOf(ownScales: Uint8Array, rows: Uint32Array, most: number): number {
  let widest = 0;
  for (let i = 0; i < rows.length && widest < most; i++)
    widest = Math.max(widest, ownScales[rows[i]!]!);
  return widest;
}

export function addAmounts({ parts, ownScales }: Amounts, rows: Uint32Array): Total {
  let [sum, count] = [Decimal.ZERO, 0];
  for (const part of parts) {
    if (part.last?.rows !== rows) part.last = addUnits(part.units, rows);
    [sum, count] = [sum.plus(new Decimal(part.last.sum, part.scale)), part.last.count];
  }
  return { sum: sum.rounded(widestScaleOf(ownScales, rows, sum.scale)), count };
}
