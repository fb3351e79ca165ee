import * as z from 'zod/mini';
import { nearestName } from '../../errors/nearest-name.ts';
import { messageOf } from '../../errors/tallygrid-error.ts';
import { check } from '../../errors/validate.ts';
import type { Frame } from '../compile/frame.ts';
import type { AccessPlan, Use } from '../compile/plan.ts';
import { after, type Eventually } from '../eventually.ts';
import { valueOfField, type Scalar, type Value } from '../language/value.ts';
import { findName } from '../names.ts';
import { criterionSchema } from '../select/criterion-schema.ts';
import type { Dictionary } from '../sources/dictionary.ts';
import { throwIfAborted, untilAborted } from './abort.ts';
import type {
  AccessCheck,
  RecordContext,
  RoutineContext,
  Routines,
  SelectionCriterion,
} from './routines.ts';

export type RoutineKind = keyof Routines;

const single = z.nullable(z.union([z.string(), z.number(), z.bigint()]));
const valueSchema = z.optional(
  z.union([single, z.array(z.optional(z.union([single, z.array(single)])))]),
);
const selectionSchema = z.array(criterionSchema);
const resultsSchema = z.array(
  z.custom<string | object>(
    (item) => typeof item === 'string' || (typeof item === 'object' && item !== null),
    'an id or a record',
  ),
);

const isPromiseLike = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/** Calls the host's functions. A failure or a result of the wrong shape is an error that names the routine. */
export class RoutineCalls {
  /** The selection as the build routines left it. */
  selection: readonly SelectionCriterion[] = [];

  constructor(
    private readonly routines: Routines,
    private readonly checkAccess: AccessCheck | undefined,
    private readonly context: RoutineContext,
  ) {}

  find<Kind extends RoutineKind>(
    kind: Kind,
    name: string,
  ): NonNullable<Routines[Kind]>[string] | undefined {
    const registered = (this.routines[kind] ?? {}) as NonNullable<Routines[Kind]>;
    const names = Object.keys(registered);
    const found = findName(name, names) ?? findName(name.replace(/^NOFILE\./i, ''), names);
    return found === undefined
      ? undefined
      : (registered[found] as NonNullable<Routines[Kind]>[string]);
  }

  require<Kind extends RoutineKind>(
    kind: Kind,
    { name, place }: Use,
  ): NonNullable<Routines[Kind]>[string] {
    const routine = this.find(kind, name);
    if (routine) return routine;
    const nearest = nearestName(name, Object.keys(this.routines[kind] ?? {}));
    const fix = nearest
      ? `Did you mean "${nearest}"?`
      : `Add it to routines.${kind}, in the options or in the module of --routines.`;
    throw place.error('MISSING_ROUTINE', `the routine ${name} is not registered. ${fix}`);
  }

  async select(use: Use, selection: readonly SelectionCriterion[]): Promise<SelectionCriterion[]> {
    return this.#call(use, selectionSchema, () =>
      this.require('build', use)([...selection], this.context),
    );
  }

  async list(use: Use, selection: readonly SelectionCriterion[]): Promise<(string | object)[]> {
    return this.#call(use, resultsSchema, () =>
      this.require('noFile', use)([...selection], this.context),
    );
  }

  conversion(
    use: Use,
    dictionary: Dictionary,
  ): (scalar: Scalar, frame: Frame) => Eventually<Value> {
    const routine = this.require('conversion', use);
    return (scalar, frame) => {
      const context = this.#contextAt(frame, dictionary);
      const result = this.#call(
        use,
        valueSchema,
        () => routine(String(scalar), context),
        context.id,
      );
      return after(result, (value) => (value === undefined ? scalar : valueOfField(value)));
    };
  }

  descriptor(use: Use, dictionary: Dictionary): (frame: Frame) => Eventually<Value> {
    const routine = this.require('descriptor', use);
    return (frame) => {
      const context = this.#contextAt(frame, dictionary);
      return after(
        this.#call(use, valueSchema, () => routine(frame.record, context), context.id),
        valueOfField,
      );
    };
  }

  /** A function that says whether the record with an id may be seen. */
  access({ name: application, place, aborts }: AccessPlan): (id: string) => Eventually<boolean> {
    const { checkAccess, context } = this;
    if (!checkAccess) {
      const fix = 'Give checkAccess, in the options or in the module of --routines.';
      throw place.error(
        'MISSING_ROUTINE',
        `records of ${application} need an access check. ${fix}`,
      );
    }
    const use = { name: 'checkAccess', place };
    return (id) =>
      after(
        this.#call(use, z.boolean(), () => checkAccess({ application, id }, context)),
        (isAllowed) => {
          if (isAllowed || !aborts) return isAllowed;
          throw place.error(
            'ACCESS_DENIED',
            `a record of ${application} was refused, and SMS.ABORT is Y.`,
          );
        },
      );
  }

  #contextAt(frame: Frame, dictionary: Dictionary): RecordContext {
    return {
      ...this.context,
      id: dictionary.idOf(frame.record),
      record: frame.record,
      selection: this.selection,
      setField(field, value) {
        frame.record = { ...frame.record, [dictionary.findOrInvent(String(field))]: value };
      },
    };
  }

  #call<Schema extends z.ZodMiniType>(
    { name, place }: Use,
    schema: Schema,
    invoke: () => unknown,
    id?: string,
  ): Eventually<z.output<Schema>> {
    const { signal } = this.context;
    const fail = (cause: unknown): never => {
      throwIfAborted(signal);
      const where = id ? ` at record ${id}` : '';
      throw place.error(
        'ROUTINE_FAILED',
        `the routine ${name} failed${where}: ${messageOf(cause)}`,
        { cause },
      );
    };
    const accept = (result: unknown) => {
      const checked = check(schema, result, ['its result']);
      if (checked.problems) throw new TypeError(checked.problems[0]);
      return checked.data;
    };
    try {
      const result = invoke();
      return isPromiseLike(result)
        ? untilAborted(result, signal).then(accept).catch(fail)
        : accept(result);
    } catch (cause) {
      return fail(cause);
    }
  }
}
