const PLAIN_DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const DIVISION_SCALE = 9;

/** Whether text is a plain decimal such as `-12.50`: no exponent, no grouping. */
export function isDecimalText(text: string): boolean {
  return PLAIN_DECIMAL.test(text.trim());
}

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);
const magnitude = (units: bigint): bigint => (units < 0n ? -units : units);

/** Divides, rounding half away from zero. */
function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const quotient = (magnitude(dividend) * 2n + magnitude(divisor)) / (magnitude(divisor) * 2n);
  return dividend < 0n === divisor < 0n ? quotient : -quotient;
}

/** An exact decimal of any size: `units` divided by ten to the power of `scale`. */
export class Decimal {
  static readonly ZERO = new Decimal(0n, 0);

  constructor(
    readonly units: bigint,
    readonly scale: number,
  ) {}

  /** Reads a JS number at its shortest decimal form, a bigint, or plain decimal text. */
  static from(value: unknown): Decimal | undefined {
    if (value instanceof Decimal) return value;
    if (typeof value === 'bigint') return new Decimal(value, 0);
    if (typeof value === 'string') {
      return (
        Decimal.fromShortText(value) ??
        (isDecimalText(value) ? Decimal.fromText(value.trim()) : undefined)
      );
    }
    if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
    const [digits = '', exponent = '0'] = String(value).split('e');
    return Decimal.fromText(digits).shifted(Number(exponent));
  }

  /** Most amounts are a few digits with nothing around them, which a double gathers exactly and much sooner. */
  private static fromShortText(text: string): Decimal | undefined {
    const first = text[0] === '-' ? 1 : 0;
    if (text.length > 15 || text.length === first) return undefined;
    let [units, point] = [0, text.length - 1];
    for (let i = first; i < text.length; i++) {
      const digit = text.charCodeAt(i) - 48;
      if (digit >= 0 && digit <= 9) units = units * 10 + digit;
      else if (text[i] === '.' && i < point && i > first) point = i;
      else return undefined;
    }
    return new Decimal(BigInt(first ? -units : units), text.length - 1 - point);
  }

  private static fromText(text: string): Decimal {
    const point = text.indexOf('.');
    if (point < 0) return new Decimal(BigInt(text), 0);
    return new Decimal(BigInt(text.replace('.', '')), text.length - point - 1);
  }

  get isNegative(): boolean {
    return this.units < 0n;
  }

  /** The sum, at the wider of the two scales. */
  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.unitsAt(scale) + other.unitsAt(scale), scale);
  }

  minus(other: Decimal): Decimal {
    return this.plus(new Decimal(-other.units, other.scale));
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.units * other.units, this.scale + other.scale);
  }

  /** The quotient to nine decimals or to `scale`, without trailing zeros. Undefined for a zero divisor. */
  dividedBy(other: Decimal, scale = DIVISION_SCALE): Decimal | undefined {
    if (other.units === 0n) return undefined;
    const dividend = this.units * powerOfTen(scale + other.scale);
    const units = roundedQuotient(dividend, other.units * powerOfTen(this.scale));
    return new Decimal(units, scale).trimmed();
  }

  abs(): Decimal {
    return this.isNegative ? new Decimal(-this.units, this.scale) : this;
  }

  /** Multiplies by ten to the power of `exponent`. */
  shifted(exponent: number): Decimal {
    if (exponent <= this.scale) return new Decimal(this.units, this.scale - exponent);
    return new Decimal(this.units * powerOfTen(exponent - this.scale), 0);
  }

  /** The value with exactly `scale` decimals, rounded half away from zero. */
  rounded(scale: number): Decimal {
    if (scale === this.scale) return this;
    if (scale > this.scale) return new Decimal(this.unitsAt(scale), scale);
    return new Decimal(roundedQuotient(this.units, powerOfTen(this.scale - scale)), scale);
  }

  /** The same value without trailing zeros among its decimals. */
  trimmed(): Decimal {
    let { units, scale }: Decimal = this;
    for (; scale > 0 && units % 10n === 0n; scale--) units /= 10n;
    return new Decimal(units, scale);
  }

  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    const [mine, theirs] = [this.unitsAt(scale), other.unitsAt(scale)];
    return mine < theirs ? -1 : Number(mine > theirs);
  }

  /** Plain decimal text. A bigint has no minus zero, so neither has this. */
  toString(): string {
    const digits = String(magnitude(this.units)).padStart(this.scale + 1, '0');
    const point = digits.length - this.scale;
    const decimals = this.scale > 0 ? `.${digits.slice(point)}` : '';
    return `${this.isNegative ? '-' : ''}${digits.slice(0, point)}${decimals}`;
  }

  private unitsAt(scale: number): bigint {
    return scale === this.scale ? this.units : this.units * powerOfTen(scale - this.scale);
  }
}
