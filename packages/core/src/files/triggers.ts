import * as z from 'zod/mini';
import { messageOf, TallygridError } from '../errors/tallygrid-error.ts';
import { validate } from '../errors/validate.ts';

/** Functions that a record file calls. One that runs before refuses by throwing, or by giving false. */
export interface FileTriggers<Row = Record<string, unknown>> {
  /** Runs when an enquiry opens the file, and when a table first reads it. */
  afterOpen?(): void;
  /** It may give another id to read. */
  beforeRead?(event: { id: string }): string | false | void;
  /** It may give another record for the reader. The stored one stays. */
  afterRead?(event: { id: string; record: Row | undefined }): Row | void;
  /** It may give another record with the same key, or change this one. */
  beforeWrite?(event: {
    id: string;
    record: Row;
    previous: Readonly<Row> | undefined;
  }): Row | false | void;
  afterWrite?(event: {
    id: string;
    record: Readonly<Row>;
    previous: Readonly<Row> | undefined;
  }): void;
  beforeDelete?(event: { id: string; record: Readonly<Row> }): false | void;
  afterDelete?(event: { id: string; record: Readonly<Row> }): void;
  beforeClear?(): false | void;
  afterClear?(): void;
}

type TriggerName = keyof FileTriggers;

const trigger = z.optional(
  z.custom<(event: never) => unknown>((value) => typeof value === 'function', 'a function'),
);

const triggersSchema = z.strictObject({
  afterOpen: trigger,
  beforeRead: trigger,
  afterRead: trigger,
  beforeWrite: trigger,
  afterWrite: trigger,
  beforeDelete: trigger,
  afterDelete: trigger,
  beforeClear: trigger,
  afterClear: trigger,
} satisfies Record<TriggerName, unknown>);

const DEEPEST_NESTING = 32;

/** A file's triggers, in the order that they were added. */
export class Triggers {
  readonly #added = new Set<z.output<typeof triggersSchema>>();
  #depth = 0;

  add(triggers: unknown): () => void {
    const checked = validate(triggersSchema, triggers, 'INVALID_ARGUMENT', ['triggers']);
    this.#added.add(checked);
    return () => void this.#added.delete(checked);
  }

  /** Runs the triggers of one name. Each gets the event as `amend` left it after the one before. */
  run<Event extends { id?: string }>(
    name: TriggerName,
    first: Event,
    amend?: (event: Event, result: unknown) => Event,
  ): Event {
    let event = first;
    for (const triggers of this.#added) {
      const result = triggers[name] && this.#call(name, event, triggers[name]);
      if (result !== undefined && result !== true && amend) event = amend(event, result);
    }
    return event;
  }

  #call(name: TriggerName, event: { id?: string }, call: (event: never) => unknown): unknown {
    const isBefore = name.startsWith('before');
    try {
      if (this.#depth++ >= DEEPEST_NESTING)
        throw new Error('triggers call each other without end.');
      const result = call(event as never);
      // Its refusal would come after the change had been made.
      if (isBefore && result instanceof Promise)
        throw new Error('a trigger that runs before cannot be async.');
      if (isBefore && result === false) throw new Error('it gave false.');
      return result;
    } catch (cause) {
      if (cause instanceof TallygridError && ['REFUSED', 'TRIGGER_FAILED'].includes(cause.code))
        throw cause;
      const what = `${name}${event.id === undefined ? '' : ` of ${event.id}`}`;
      const [code, outcome] = isBefore
        ? (['REFUSED', 'refused'] as const)
        : (['TRIGGER_FAILED', 'failed, after the action itself was done'] as const);
      throw new TallygridError(code, `The trigger ${what} ${outcome}: ${messageOf(cause)}`, {
        cause,
      });
    } finally {
      this.#depth--;
    }
  }
}
