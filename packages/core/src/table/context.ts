import { liveRecordsOf } from '../query/live-records.ts';
import type { RecordSource } from '../query/record-source.ts';
import { createGridState } from './grid-state.ts';
import type { Options } from './options/table-options.ts';
import { memo } from './keeping.ts';
import { Warnings } from './warnings.ts';
import { Wording } from './wording.ts';

/** What every feature of one table shares. */
export class Context {
  readonly grid = createGridState();
  readonly warnings = new Warnings(() => this.options.onWarning);
  readonly #wording = memo<Wording>();

  constructor(public options: Options) {}

  get spec(): Options['tableSpec'] {
    return this.options.tableSpec;
  }

  get isExternal(): boolean {
    return this.options.pagedRecordsSource === 'external';
  }

  /** The `recordSource`, unless it is a record file, whose records the table can hold itself. */
  get remoteSource(): RecordSource | undefined {
    const source = this.options.recordSource;
    return source && !liveRecordsOf.has(source) ? source : undefined;
  }

  get holdsAllRecords(): boolean {
    return !this.isExternal && !this.remoteSource;
  }

  get wording(): Wording {
    const { locale, currencyDecimals, translationProvider, sanitizeHtml } = this.options;
    return this.#wording(
      [locale, currencyDecimals, translationProvider, sanitizeHtml],
      () => new Wording(this.options, this.warnings),
    );
  }
}
