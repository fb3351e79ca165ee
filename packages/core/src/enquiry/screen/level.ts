import { messageOf } from '../../errors/tallygrid-error.ts';
import { createSay } from '../../table/screen-texts.ts';
import { Calendar } from '../../values/calendar.ts';
import { planEnquiry } from '../compile/plan-enquiry.ts';
import type { Plan } from '../compile/plan.ts';
import type { EnquiryDefinition } from '../definition/definition.ts';
import { placeDefinition } from '../definition/origin.ts';
import type { DrillDown } from '../language/drill-down.ts';
import type { SelectionLine } from '../language/selection.ts';
import { Variables } from '../language/variables.ts';
import type { ReportRow } from '../report.ts';
import { prepareRun } from '../run/prepare-run.ts';
import { collectReport, streamOf } from '../run/run-enquiry.ts';
import {
  criterionOf,
  formOf,
  isFilled,
  withError,
  withRequiredChecked,
  type FormEntry,
} from './form.ts';
import { Results } from './results.ts';
import { runOptionsOf, type EnquiryScreenOptions } from './screen-options.ts';

/** How an enquiry was reached. */
export interface Arrival {
  readonly definition: EnquiryDefinition;
  /** A drill-down's criteria. They need not be among SELECTION.FLDS. */
  readonly criteria: readonly SelectionLine[];
  readonly selection: EnquiryScreenOptions['selection'];
  readonly variables: Readonly<Record<string, string>>;
}

/** What a level needs of its screen. */
export interface LevelHost {
  options(): EnquiryScreenOptions;
  changed(): void;
  drillDown(drillDown: DrillDown, row: ReportRow): void;
}

/** One enquiry on the trail. It keeps its form, its results and its page while the user is further down. */
export class Level {
  readonly plan: Plan;
  form: readonly FormEntry[];
  isFormOpen: boolean;
  /** The filled lines of the form, as they were when the results were made. */
  applied: readonly FormEntry[] = [];
  results: Results | undefined;
  error: string | undefined;
  progress: { done: number; total: number } | undefined;
  /** Whether it should run without waiting for the user. */
  isDue: boolean;
  #running: AbortController | undefined;

  constructor(
    readonly arrival: Arrival,
    private readonly host: LevelHost,
    earlier?: Level,
  ) {
    const { definition, criteria, selection = [], variables } = arrival;
    this.plan = planEnquiry(
      placeDefinition(definition),
      new Variables(variables, new Calendar()).languageIndex,
    );
    const given = [
      ...criteria
        .flatMap(({ alternatives }) => alternatives.flat())
        .map(({ fieldName }) => fieldName),
      ...selection.map((criterion) =>
        typeof criterion === 'string' ? criterion.trim().split(/\s/)[0]! : criterion.fieldName,
      ),
    ];
    this.form = this.plan.layout.attributes.includes('NO.SELECTION')
      ? []
      : formOf(this.plan, given, earlier?.form);
    const asksFirst =
      this.plan.form.fields.length > 0 &&
      this.form.length > 0 &&
      given.length === 0 &&
      !earlier?.hasRun;
    this.isFormOpen =
      asksFirst || this.form.some(({ isRequired, text }) => isRequired && text === '');
    this.isDue = !this.isFormOpen;
  }

  get isRunning(): boolean {
    return this.#running !== undefined;
  }

  get hasRun(): boolean {
    return !this.isFormOpen || this.results !== undefined;
  }

  /** A run that is cut short starts again if the user comes back. */
  stop(): void {
    this.#running?.abort();
    this.isDue ||= this.isRunning;
    this.#running = this.progress = undefined;
  }

  /** Runs with the form as it stands. A later run, or leaving, makes this one's result count for nothing. */
  async run(): Promise<void> {
    const { host, arrival } = this;
    const options = host.options();
    this.stop();
    this.isDue = false;
    this.form = withRequiredChecked(this.form, createSay(options.translationProvider));
    if (this.form.some(({ error }) => error)) return this.#show(() => (this.isFormOpen = true));

    const running = new AbortController();
    const { signal } = running;
    this.#show(() => ([this.#running, this.error] = [running, undefined]));
    try {
      const asked = this.form.filter(isFilled);
      const selection = [...(arrival.selection ?? []), ...asked.map(criterionOf)];
      const onProgress = (progress: Level['progress']) =>
        !signal.aborted && this.#show(() => (this.progress = progress));
      const given = {
        ...runOptionsOf(options),
        variables: arrival.variables,
        selection,
        signal,
        onProgress,
      };
      const report = await collectReport(
        streamOf(await prepareRun(arrival.definition, given, arrival.criteria)),
      );
      if (signal.aborted) return;
      const { locale, translationProvider, maxRecordsPerPage } = options;
      this.results = new Results(
        report,
        this.plan,
        { locale, translationProvider, maxRecordsPerPage },
        host.drillDown,
      );
      // Without the toolbar, a closed form could not be opened again.
      this.isFormOpen &&= this.plan.layout.attributes.includes('NO.TOOLBAR');
      this.applied = asked;
    } catch (cause) {
      if (signal.aborted) return;
      const marked = withError(this.form, cause);
      if (marked) [this.form, this.isFormOpen] = [marked, true];
      // Results of another selection would pass for this one's.
      else [this.error, this.results] = [messageOf(cause), undefined];
    }
    this.#show(() => (this.#running = this.progress = undefined));
  }

  #show(change: () => unknown): void {
    change();
    this.host.changed();
  }
}
