import { currencyCodeOf } from '../../values/currency.ts';
import { Decimal } from '../../values/decimal.ts';
import { isScalar, scalarAt, type Scalar, type Value } from '../language/value.ts';
import { compileCurrency } from './compile-format.ts';
import { amountOf, NO_EARLIER_READS, type EvaluateAt } from './compile-operation.ts';
import { recordWarner, type Environment, type Frame } from './frame.ts';
import type { FieldPlan } from './plan.ts';
import { currencyTypeOfTotal } from './schedule.ts';

/** The state of one TOTAL field. */
export class RunningTotal {
  /** Undefined once it has met text: a sum that leaves a value out would look right and be wrong. */
  #sum: Decimal | undefined = Decimal.ZERO;
  #currency = '';
  readonly #currencyAt: EvaluateAt | undefined;
  readonly #warn;

  constructor(
    private readonly field: FieldPlan,
    private readonly source: FieldPlan,
    fields: readonly FieldPlan[],
    environment: Environment,
  ) {
    this.#warn = recordWarner(field.operationPlace, environment);
    const type = currencyTypeOfTotal(field, fields);
    this.#currencyAt =
      type && compileCurrency(type, { field, fields, environment, readsEarlier: NO_EARLIER_READS });
  }

  get value(): Scalar {
    return this.#sum ?? '';
  }

  /** Adds what the source field shows, and gives the total: after each value, if it is itself `M`. */
  add(value: Value, frame: Frame): Value {
    if (!this.source.isMulti || isScalar(value)) return this.#addOne(scalarAt(value), frame, 0, 0);
    const sums = value.map((parts, i) => parts.map((part, j) => this.#addOne(part, frame, i, j)));
    return this.field.isMulti && this.field.moment === 'RECORD' ? sums : this.value;
  }

  clear(): void {
    this.#sum = Decimal.ZERO;
    this.#currency = '';
  }

  #addOne(scalar: Scalar, frame: Frame, index: number, subIndex: number): Scalar {
    const amount = amountOf(scalar);
    if (!amount) this.#warn(frame, String(scalar), 'is not a number, so the total is blank');
    else if (this.#currencyAt && amount.units !== 0n)
      this.#meet(String(this.#currencyAt(frame, index, subIndex)), frame);
    this.#sum = amount && this.#sum?.plus(amount);
    return this.value;
  }

  #meet(currency: string, frame: Frame): void {
    this.#currency ||= currency;
    if (currency === this.#currency || currency === '') return;
    if (currencyCodeOf(currency) === currencyCodeOf(this.#currency)) return;
    this.#warn(
      frame,
      currency,
      'is added to amounts in another currency, so the total means nothing',
    );
  }
}
