import { addDays, parseDay } from '../../values/dates.ts';
import type { Place } from '../problems.ts';

const WITH_OFFSET = /^(.+?)([+-]\d{1,5})([CW]?)$/i;

/** The host's variables, by name. */
export class Variables {
  readonly #values: ReadonlyMap<string, string>;

  constructor(values: Readonly<Record<string, string>>) {
    const entries = Object.entries(values);
    this.#values = new Map(
      entries.map(([name, value]) => [name.replace(/^!/, '').toUpperCase(), value]),
    );
  }

  /** The value of a reference such as `!TODAY` or `!TODAY-7C`. Throws if it is not set. */
  require(reference: string, place: Place): string {
    const value = this.#find(reference, place);
    if (value === undefined) throw place.error('UNSET_VARIABLE', unsetMessage(reference));
    return value;
  }

  /** Like `require`, but gives a blank and a warning if it is not set. */
  show(reference: string, place: Place): string {
    const value = this.#find(reference, place);
    if (value === undefined) place.warn(unsetMessage(reference));
    return value ?? '';
  }

  #find(reference: string, place: Place): string | undefined {
    const written = reference.slice(1).toUpperCase();
    const [, name, offset, unit] = WITH_OFFSET.exec(written) ?? [];
    if (name === undefined || this.#values.has(written)) return this.#values.get(written);
    const value = this.#values.get(name);
    if (value === undefined) return undefined;
    if (unit !== 'C') throw place.unsupported(`${reference}, which counts working days`);
    const day = parseDay(value);
    if (day === undefined) {
      throw place.error(
        'INVALID_OPTIONS',
        `!${name} is "${value}", but ${reference} needs a date such as 20260105.`,
      );
    }
    return String(addDays(day, Number(offset)));
  }
}

function unsetMessage(reference: string): string {
  const name = (WITH_OFFSET.exec(reference)?.[1] ?? reference).slice(1);
  return `!${name} has no value. Set it in "variables", or with --var ${name}=VALUE.`;
}
