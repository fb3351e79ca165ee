import { isBlank } from '../../values/blank.ts';
import type { Calendar } from '../../values/calendar.ts';
import { compactDayText, parseDay, type Day } from '../../values/dates.ts';
import type { Place } from '../problems.ts';

const WITH_OFFSETS = /^([^+]+?)((?:[+-]\d{1,5}[A-Z]?){1,10})$/;

/** Unless the host sets them, these follow from TODAY. */
const OFFSETS_FROM_TODAY = new Map([
  ['LAST.WORKING.DAY', '-1W'],
  ['NEXT.WORKING.DAY', '+1W'],
]);

/** The name and the offsets of a reference such as `!TODAY-7C`. */
export function splitVariable(reference: string): { name: string; offsets: string | undefined } {
  const written = reference.slice(1).toUpperCase().replace(/[–—−]/g, '-');
  const [, name = written, offsets] = WITH_OFFSETS.exec(written) ?? [];
  return { name, offsets };
}

function unsetMessage(reference: string): string {
  const { name } = splitVariable(reference);
  return `!${name} has no value. Set it in "variables", or with --var ${name}=VALUE.`;
}

/** The host's variables, by name. */
export class Variables {
  readonly all: Readonly<Record<string, string>>;
  readonly #values: Map<string, string>;

  constructor(
    values: Readonly<Record<string, string>>,
    private readonly calendar: Calendar,
  ) {
    const entries = Object.entries(values);
    this.#values = new Map(
      entries.map(([name, value]) => [name.replace(/^!/, '').toUpperCase(), value]),
    );
    for (const [name, offsets] of OFFSETS_FROM_TODAY) {
      const day = this.today && calendar.move(this.today, offsets);
      if (day && !this.#values.has(name)) this.#values.set(name, compactDayText(day));
    }
    this.all = Object.fromEntries(this.#values);
  }

  get today(): Day | undefined {
    return parseDay(this.#values.get('TODAY') ?? '');
  }

  /** The index of the user's language among a label's values. */
  get languageIndex(): number {
    return Math.max(Number.parseInt(this.#values.get('LANGUAGE') ?? '') || 1, 1) - 1;
  }

  /** The value of a reference, for a selection. A blank could widen that, so it counts as unset. */
  require(reference: string, place: Place): string {
    const value = this.#find(reference, place);
    if (isBlank(value)) throw place.error('UNSET_VARIABLE', unsetMessage(reference));
    return value!;
  }

  /** The value of a reference, for a field. One that is not set gives a blank and a warning. */
  show(reference: string, place: Place): string {
    const value = this.#find(reference, place);
    if (value === undefined) place.warn(unsetMessage(reference));
    return value ?? '';
  }

  #find(reference: string, place: Place): string | undefined {
    const { name, offsets } = splitVariable(reference);
    const whole = this.#values.get(reference.slice(1).toUpperCase());
    const value = this.#values.get(name);
    if (offsets === undefined || whole !== undefined || value === undefined) return whole;
    const day = parseDay(value);
    if (day === undefined) {
      const cause = `!${name} is "${value}", but ${reference} needs a date such as 20260105.`;
      throw place.error('INVALID_OPTIONS', cause);
    }
    const moved = this.calendar.move(day, offsets);
    if (!moved)
      throw place.invalid(`${reference} should count calendar or working days, as in -7C or +2W.`);
    if (/\d(?![\dCW])/.test(offsets))
      place.warn(`${reference} has no C or W, so it counts working days.`);
    return compactDayText(moved);
  }
}
