import { isBlank } from '../../values/blank.ts';
import { decimalsOfCurrency } from '../../values/currency.ts';
import { dayOf } from '../../values/dates.ts';
import { Decimal } from '../../values/decimal.ts';
import { NEGATIVE_STYLES, type DisplayType } from '../language/display-type.ts';
import { fillPicture, type Mask } from '../language/mask.ts';
import { scalarAt, type Scalar } from '../language/value.ts';
import { compileOperand, type Compilation } from './compile-operation.ts';
import { recordWarner, type Frame } from './frame.ts';

/** Turns the value at one position into the text of its cell. */
export type Format = (scalar: Scalar, frame: Frame, index: number, subIndex: number) => string;

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

function groupThousands(number: string): string {
  return number.replace(/\d+/, (whole) => {
    let grouped = whole.slice(0, whole.length % 3 || 3);
    for (let at = grouped.length; at < whole.length; at += 3)
      grouped += `,${whole.slice(at, at + 3)}`;
    return grouped;
  });
}

function dateFormat({ field, environment }: Compilation): Format {
  const warn = recordWarner(field.typePlace, environment);
  return (scalar, frame) => {
    const text = String(scalar);
    const digits = dayOf(text)?.toString().padStart(8, '0');
    if (digits)
      return `${digits.slice(6)} ${MONTHS[Number(digits.slice(4, 6)) - 1]} ${digits.slice(0, 4)}`;
    warn(frame, text, 'is not a date as YYYYMMDD or YYYY-MM-DD, so it is shown as it is');
    return text;
  };
}

function currencyFormat(
  type: DisplayType & { kind: 'currency' },
  compilation: Compilation,
): Format {
  const { field, environment } = compilation;
  const warn = recordWarner(field.typePlace, environment);
  const currencyAt = compileOperand(type.currency, compilation);
  const writeNegative = type.negativeStyle
    ? NEGATIVE_STYLES[type.negativeStyle]
    : (digits: string) => `-${digits}`;
  const isGrouped = type.negativeStyle !== undefined || field.mask.groupsThousands;
  return (scalar, frame, index, subIndex) => {
    // Amounts may have sub-values where their currency has one value for all of them.
    const currency = String(
      currencyAt(frame, index, subIndex) || currencyAt(frame, index, 0) || currencyAt(frame, 0, 0),
    );
    const amount = Decimal.from(scalar)?.rounded(
      decimalsOfCurrency(currency, environment.currencyDecimals),
    );
    if (!amount) {
      warn(frame, String(scalar), 'is not an amount, so it is shown as it is');
      return String(scalar);
    }
    const digits = isGrouped ? groupThousands(String(amount.abs())) : String(amount.abs());
    return amount.isNegative ? writeNegative(digits) : digits;
  };
}

function maskFormat({ picture, decimals, groupsThousands }: Mask): Format {
  if (picture !== undefined) return (scalar) => fillPicture(picture, String(scalar));
  if (decimals === undefined && !groupsThousands) return (scalar) => String(scalar);
  return (scalar) => {
    const amount = Decimal.from(scalar);
    if (!amount) return String(scalar);
    const text = String(amount.rounded(decimals ?? amount.scale));
    return groupsThousands ? groupThousands(text) : text;
  };
}

/** A displayed field, ready to be written. */
export interface Cell {
  readonly name: string;
  valueAt(frame: Frame, index: number, subIndex: number): Scalar;
  readonly format: Format;
}

export function compileCell(compilation: Compilation): Cell {
  const { name, index: slot, type, mask, isMulti } = compilation.field;
  const format = !type
    ? maskFormat(mask)
    : type.kind === 'date'
      ? dateFormat(compilation)
      : currencyFormat(type, compilation);
  return {
    name,
    valueAt: (frame, index, subIndex) =>
      isMulti ? scalarAt(frame.values[slot]!, index, subIndex) : scalarAt(frame.values[slot]!),
    format: (scalar, frame, index, subIndex) =>
      isBlank(scalar) ? '' : format(scalar, frame, index, subIndex),
  };
}
