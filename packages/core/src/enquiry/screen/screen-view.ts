import type { Table } from '../../table/table.ts';
import type { Toolbar, ToolbarEvents } from '../../toolbar/create-toolbar.ts';
import type { StandingItem } from '../layout/page-heading.ts';
import type { EnquiryWarning } from '../problems.ts';
import type { Report } from '../report.ts';
import type { Command } from './follow-drill-down.ts';
import type { FormEntry } from './form.ts';
import type { Level } from './level.ts';
import type { ResultRecord } from './results.ts';
import type { EnquiryScreenOptions, ExportFormat } from './screen-options.ts';
import { addedToolsOf } from './standard-toolbars.ts';

/** All that is needed to draw an enquiry screen, beside the views of its table and its toolbars. */
export interface EnquiryScreenView {
  readonly title: string;
  /** The titles of the enquiries that led here, and this one's. */
  readonly trail: readonly string[];
  /** Its ATTRIBUTES, such as NO.BREADCRUMBS. */
  readonly attributes: readonly string[];
  readonly form: readonly FormEntry[];
  readonly isFormOpen: boolean;
  /** The criteria that a drill-down brought, and while the form is closed, its own. */
  readonly criteria: readonly Pick<FormEntry, 'label' | 'operator' | 'text'>[];
  readonly status: 'waiting' | 'running' | 'ready' | 'failed';
  readonly progress: { readonly done: number; readonly total: number } | undefined;
  readonly error: string | undefined;
  readonly warnings: readonly EnquiryWarning[];
  readonly report: Report | undefined;
  readonly table: Table<ResultRecord> | undefined;
  readonly header: readonly (readonly StandingItem[])[];
  readonly footer: readonly (readonly StandingItem[])[];
}

/** The detail of each event. */
export interface EnquiryScreenEvents {
  /** A drill-down or a tool asks for an application. */
  commandRequested: Command;
  /** The user went down or back. `depth` is 0 for the first enquiry. */
  enquiryChanged: { readonly name: string | undefined; readonly depth: number };
  printRequested: { readonly report: Report };
  exportRequested: { readonly report: Report; readonly format: ExportFormat };
  /** Any tool of either toolbar. */
  toolTriggered: ToolbarEvents['toolTriggered'];
}

export const SCREEN_EVENT_NAMES = [
  'commandRequested',
  'enquiryChanged',
  'printRequested',
  'exportRequested',
  'toolTriggered',
] as const;

/** An enquiry screen without markup. */
export interface EnquiryScreen {
  getView(): EnquiryScreenView;
  /** An enquiry that needs nothing from the user runs when the screen gets its first subscriber. */
  subscribe(listener: () => void): () => void;
  on<Name extends keyof EnquiryScreenEvents>(
    event: Name,
    listener: (detail: EnquiryScreenEvents[Name]) => void,
  ): () => void;
  /** Replaces the options given. Another definition, selection, variable or file starts the trail again. */
  update(options: Partial<EnquiryScreenOptions>): void;
  /** Changes one line of the form. */
  setCriterion(index: number, changes: Partial<Pick<FormEntry, 'operator' | 'text'>>): void;
  /** Runs the current enquiry. Its outcome, good or bad, is in the view. */
  run(): Promise<void>;
  /** Goes to an enquiry of the trail, as the user left it. Absent: the one before. */
  goBack(depth?: number): void;
  /** Pages count from 0. */
  goToPage(index: number): void;
  readonly resultsToolbar: Toolbar;
  readonly selectionToolbar: Toolbar;
  /** Stops any run, and drops all listeners. */
  destroy(): void;
}

const titleOf = ({ plan }: Level) => plan.layout.title ?? plan.layout.name ?? plan.file.name;

export function viewOf(levels: readonly Level[], options: EnquiryScreenOptions): EnquiryScreenView {
  const level = levels.at(-1)!;
  const { form, isFormOpen, results, error, progress, arrival, plan } = level;
  const brought = arrival.criteria
    .flatMap(({ alternatives }) => alternatives.flat())
    .map(({ fieldName, operator, values }) => ({
      label: form.find(({ name }) => name === fieldName)?.label ?? fieldName,
      operator,
      text: values.map(({ text }) => text).join(' '),
    }));
  return {
    title: titleOf(level),
    trail: levels.map(titleOf),
    attributes: plan.layout.attributes,
    form,
    isFormOpen,
    criteria: isFormOpen ? brought : [...brought, ...level.applied],
    status:
      level.isRunning || level.isDue ? 'running' : error ? 'failed' : results ? 'ready' : 'waiting',
    progress,
    error,
    warnings: [
      ...(results?.report.warnings ?? []),
      ...addedToolsOf(arrival.definition, options).warnings,
    ],
    report: results?.report,
    table: results?.table,
    header: results?.header ?? [],
    footer: results?.footer ?? [],
  };
}
