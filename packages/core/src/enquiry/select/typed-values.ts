import { isBlank } from '../../values/blank.ts';
import { compactDayText, dayOf, type Day } from '../../values/dates.ts';
import { isDecimalText } from '../../values/decimal.ts';
import { exactNumberOf } from '../../values/exact-number.ts';
import { multiValuesOf } from '../../values/multi-values.ts';
import { readField } from '../../values/record.ts';
import { parseTypedAmount, parseTypedDate } from '../../values/typed-input.ts';
import type { OpenFile } from '../sources/open-file.ts';
import type { FilledCondition } from './selection-query.ts';

const COMPARING = ['EQ', 'NE', 'GT', 'GE', 'LT', 'LE', 'RG', 'NR'];

/** Whether the dictionary gives a field this type, or says nothing and all the field's values have it. */
function hasType(
  type: 'date' | 'number',
  fieldName: string,
  { dictionary, sample }: OpenFile,
): boolean {
  const declared = dictionary.typeOf(fieldName);
  if (declared) return declared === type;
  const read = type === 'date' ? dayOf : exactNumberOf;
  let isFilled = false;
  for (const record of sample) {
    for (const value of multiValuesOf(readField(record, fieldName)).flat()) {
      if (isBlank(value)) continue;
      if (read(value) === undefined) return false;
      isFilled = true;
    }
  }
  return isFilled;
}

/**
 * A condition with typed dates and amounts, such as `5 JAN 26` and `1.5M`, as they are stored. In a
 * fixed selection a plain number is already that, and what cannot be read gives only a warning.
 */
export function withStoredValues(
  condition: FilledCondition,
  file: OpenFile,
  today: Day | undefined,
  isFixed: boolean,
): FilledCondition {
  const { operator, place } = condition;
  const fieldName = file.dictionary.find(condition.fieldName);
  if (fieldName === undefined || !COMPARING.includes(operator)) return condition;

  /** Compared as text, it would pass or fail every record without a sign that anything is wrong. */
  function objectTo(typed: string, cause: string): string {
    if (!isFixed) throw place.invalid(`${fieldName} holds ${cause}`);
    place.warn(`${fieldName} holds ${cause}`);
    return typed;
  }

  function storedValueOf(typed: string): string {
    if (isBlank(typed) || dayOf(typed) !== undefined || (isFixed && isDecimalText(typed)))
      return typed;
    if (hasType('date', fieldName!, file)) {
      const day = parseTypedDate(typed, today);
      return day
        ? compactDayText(day)
        : objectTo(
            typed,
            `dates, and "${typed}" is not clearly one. Write it as 20260105 or 5 JAN 2026.`,
          );
    }
    if (isDecimalText(typed)) return typed;
    const amount = parseTypedAmount(typed)?.toString();
    const isOrdered = operator !== 'EQ' && operator !== 'NE';
    if ((amount === undefined && !isOrdered) || !hasType('number', fieldName!, file)) return typed;
    return (
      amount ??
      objectTo(typed, `numbers, and "${typed}" is not one. Write it as 1250.50, 1,250.50 or 1.5M.`)
    );
  }

  return { ...condition, values: condition.values.map(storedValueOf) };
}
