import { Decimal } from '../../values/decimal.ts';
import { mapScalars, scalarAt, type Scalar, type Value } from '../language/value.ts';
import { amountOf } from './compile-operation.ts';
import { recordWarner, type Environment, type Frame } from './frame.ts';
import type { FieldPlan } from './plan.ts';

/** The state of one TOTAL field. */
export class RunningTotal {
  /** Undefined once it has met text: a sum that leaves a value out would look right and be wrong. */
  #sum: Decimal | undefined = Decimal.ZERO;
  readonly #warn;

  constructor(
    private readonly field: FieldPlan,
    private readonly source: FieldPlan,
    environment: Environment,
  ) {
    this.#warn = recordWarner(field.operationPlace, environment);
  }

  get value(): Scalar {
    return this.#sum ?? '';
  }

  /** Adds what the source field shows, and gives the total: after each value, if it is itself `M`. */
  add(value: Value, frame: Frame): Value {
    if (!this.source.isMulti) return this.#addOne(scalarAt(value), frame);
    const sums = mapScalars(value, (scalar) => this.#addOne(scalar, frame));
    return this.field.isMulti && this.field.moment === 'RECORD' ? sums : this.value;
  }

  clear(): void {
    this.#sum = Decimal.ZERO;
  }

  #addOne(scalar: Scalar, frame: Frame): Scalar {
    const amount = amountOf(scalar);
    if (!amount) this.#warn(frame, String(scalar), 'is not a number, so the total is blank');
    this.#sum = amount && this.#sum?.plus(amount);
    return this.value;
  }
}
