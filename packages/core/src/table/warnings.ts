import type * as z from 'zod/mini';
import { messageOf } from '../errors/tallygrid-error.ts';
import { check } from '../errors/validate.ts';

/** Something that a table tolerated. */
export interface TableWarning {
  readonly code: 'CALLBACK_FAILED' | 'UNUSABLE_KEY' | 'UNKNOWN_FIELD' | 'UNUSABLE_SETTINGS';
  /** Names the place and the cause. */
  readonly message: string;
  /** What a callback threw. */
  readonly cause?: unknown;
}

/** What `Warnings.attempt` gives when the callback failed. */
export const FAILED = Symbol('failed');

/** Tells the host of each fault once, so that a million bad records give one warning. */
export class Warnings {
  readonly #told = new Set<string>();

  constructor(private readonly listener: () => ((warning: TableWarning) => void) | undefined) {}

  tell(warning: TableWarning, kind = warning.message): void {
    if (this.#told.has(kind)) return;
    this.#told.add(kind);
    try {
      const listener = this.listener();
      if (listener) listener(warning);
      else if ('cause' in warning) console.warn(`Tallygrid: ${warning.message}`, warning.cause);
      else console.warn(`Tallygrid: ${warning.message}`);
    } catch (cause) {
      console.warn(`Tallygrid: onWarning failed on "${warning.message}"`, cause);
    }
  }

  tellFailure(place: string, cause: unknown, kind = place): void {
    const message = `${place} failed: ${messageOf(cause)}`;
    this.tell({ code: 'CALLBACK_FAILED', message, cause }, kind);
  }

  /** For a listener, whose every failure is news. */
  tellEachFailure(place: string, cause: unknown): void {
    this.#told.delete(place);
    this.tellFailure(place, cause);
  }

  /** Runs one of the host's callbacks. If it throws, only its own result is lost. */
  attempt<Result>(place: string, call: () => Result): Result | typeof FAILED {
    try {
      return call();
    } catch (cause) {
      this.tellFailure(place, cause);
      return FAILED;
    }
  }

  /** Like `attempt`, and a result that does not fit the schema is a failure. Null is undefined. */
  attemptChecked<Schema extends z.ZodMiniType>(
    place: string,
    schema: Schema,
    call: () => unknown,
  ): z.output<Schema> | undefined | typeof FAILED {
    return this.attempt(place, () => {
      const result = call() ?? undefined;
      if (result === undefined) return undefined;
      const checked = check(schema, result, ['result']);
      if (checked.problems) throw new TypeError(checked.problems[0]);
      return checked.data;
    });
  }
}

export function orElse<Result>(result: Result | typeof FAILED, fallback: Result): Result {
  return result === FAILED ? fallback : result;
}
