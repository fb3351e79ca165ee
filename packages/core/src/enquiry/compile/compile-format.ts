import { isBlank } from '../../values/blank.ts';
import { decimalsOfCurrency } from '../../values/currency.ts';
import { compactDayText, dayOf, MONTH_NAMES, partsOfDay } from '../../values/dates.ts';
import { Decimal } from '../../values/decimal.ts';
import { groupThousands, justify, writeNumber } from '../codes/number-format.ts';
import { NEGATIVE_STYLES, type DisplayType } from '../language/display-type.ts';
import type { Scalar } from '../language/value.ts';
import {
  compileOperand,
  compileReading,
  type Compilation,
  type EvaluateAt,
} from './compile-operation.ts';
import { recordWarner, type Frame } from './frame.ts';

/** Turns the value at one position into the text of its cell. */
export type Format = (scalar: Scalar, frame: Frame, index: number, subIndex: number) => string;

const RATE_DECIMALS = 9;

function dateFormat({ field, environment }: Compilation): Format {
  const warn = recordWarner(field.typePlace, environment);
  return (scalar, frame) => {
    const text = String(scalar);
    const day = dayOf(text);
    if (day === undefined) {
      warn(frame, text, 'is not a date as YYYYMMDD or YYYY-MM-DD, so it is shown as it is');
      return text;
    }
    const digits = compactDayText(day);
    return `${digits.slice(6)} ${MONTH_NAMES[partsOfDay(day).month - 1]!.slice(0, 3)} ${digits.slice(0, 4)}`;
  };
}

/** The currency at a position. Amounts may have sub-values where it has one value for all of them. */
export function compileCurrency(
  type: DisplayType & { kind: 'currency' },
  compilation: Compilation,
): EvaluateAt {
  const currencyAt = compileOperand(type.currency, compilation, compilation.field.typePlace);
  return (frame, index, subIndex) =>
    currencyAt(frame, index, subIndex) || currencyAt(frame, index, 0) || currencyAt(frame, 0, 0);
}

function currencyFormat(
  type: DisplayType & { kind: 'currency' },
  compilation: Compilation,
): Format {
  const { field, environment } = compilation;
  const warn = recordWarner(field.typePlace, environment);
  const currencyAt = compileCurrency(type, compilation);
  const writeNegative = type.negativeStyle
    ? NEGATIVE_STYLES[type.negativeStyle]
    : (digits: string) => `-${digits}`;
  let last: { currency: string; decimals: number } | undefined;
  const isGrouped = type.negativeStyle !== undefined || field.mask.format?.groupsThousands;
  return (scalar, frame, index, subIndex) => {
    const currency = String(currencyAt(frame, index, subIndex));
    if (currency !== last?.currency)
      last = { currency, decimals: decimalsOfCurrency(currency, environment.currencyDecimals) };
    const amount = Decimal.from(scalar)?.rounded(last.decimals);
    if (!amount) {
      warn(frame, String(scalar), 'is not an amount, so it is shown as it is');
      return String(scalar);
    }
    const digits = isGrouped ? groupThousands(String(amount.abs())) : String(amount.abs());
    return amount.isNegative ? writeNegative(digits) : digits;
  };
}

/** A mask without its padding, which is left to the page. A picture or a fill is part of the text. */
function maskFormat({ field, environment }: Compilation): Format {
  const { code, format, isNumeric } = field.mask;
  const warn = recordWarner(field.maskPlace, environment);
  if (code) {
    return (scalar, frame) => {
      const text = code.output(String(scalar));
      if (text === undefined)
        warn(frame, String(scalar), `is not ${code.subject}, so it is shown as it is`);
      return text ?? String(scalar);
    };
  }
  if (!format) return String;
  const write = (scalar: Scalar) =>
    isNumeric ? (writeNumber(scalar, format)?.trimEnd() ?? String(scalar)) : String(scalar);
  const { picture } = format;
  if (!picture || picture.isOnlyPadding) return write;

  const mayCut = picture.hasLiterals && !isNumeric && field.operation.kind !== 'total';
  return (scalar, frame) => {
    const text = write(scalar);
    const fits = [...text].length <= picture.capacity;
    if (!fits && mayCut)
      warn(frame, text, 'is longer than the picture, so part of it is not shown');
    return fits || mayCut ? justify(text, format).trim() : text;
  };
}

function formatOf(compilation: Compilation): Format {
  const { field, environment } = compilation;
  const { type } = field;
  if (type?.kind === 'currency') return currencyFormat(type, compilation);
  if (type?.kind === 'date') return dateFormat(compilation);
  const masked = maskFormat(compilation);
  if (type?.kind === 'translate') {
    return (scalar, ...position) =>
      masked(environment.translate(String(scalar), field.typePlace), ...position);
  }
  if (type?.kind !== 'rate') return masked;
  return (scalar, ...position) => {
    const rate = Decimal.from(scalar);
    return masked(rate?.rounded(Math.min(rate.scale, RATE_DECIMALS)) ?? scalar, ...position);
  };
}

/** A displayed field, ready to be written. */
export interface Cell {
  readonly name: string;
  readonly valueAt: EvaluateAt;
  readonly format: Format;
}

export function compileCell(compilation: Compilation): Cell {
  const format = formatOf(compilation);
  return {
    name: compilation.field.name,
    valueAt: compileReading(compilation.field, compilation),
    format: (scalar, frame, index, subIndex) =>
      isBlank(scalar) ? '' : format(scalar, frame, index, subIndex),
  };
}
