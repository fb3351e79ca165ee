import { suggestName } from '../errors/nearest-name.ts';
import { TallygridError } from '../errors/tallygrid-error.ts';

/** The events, and `view` for subscribers. */
type Signals<Events> = Events & { view: undefined };

const logFailure = (place: string, cause: unknown) =>
  console.warn(`Tallygrid: ${place} failed.`, cause);

/** Keeps listeners. One that throws is reported, and does not stop the others. */
export class Listeners<Events> {
  #entries: readonly { name: keyof Signals<Events>; listener: (detail: never) => void }[] = [];

  constructor(
    private readonly names: readonly (keyof Events & string)[],
    private readonly onFailure = logFailure,
  ) {}

  add<Name extends keyof Signals<Events>>(
    name: Name,
    listener: (detail: Signals<Events>[Name]) => void,
  ): () => void {
    if (name !== 'view' && !this.names.some((known) => known === (name as string))) {
      const hint = suggestName(String(name), this.names);
      throw new TallygridError('INVALID_ARGUMENT', `There is no event "${String(name)}". ${hint}`);
    }
    const entry = { name, listener };
    this.#entries = [...this.#entries, entry];
    return () => {
      this.#entries = this.#entries.filter((other) => other !== entry);
    };
  }

  has(name: keyof Signals<Events>): boolean {
    return this.#entries.some((entry) => entry.name === name);
  }

  emit<Name extends keyof Signals<Events>>(name: Name, detail: Signals<Events>[Name]): void {
    for (const entry of this.#entries) {
      if (entry.name !== name || !this.#entries.includes(entry)) continue;
      try {
        entry.listener(detail as never);
      } catch (cause) {
        this.onFailure(`A "${String(name)}" listener`, cause);
      }
    }
  }

  clear(): void {
    this.#entries = [];
  }
}
