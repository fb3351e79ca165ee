import { messageOf, TallygridError } from '../../errors/tallygrid-error.ts';
import { validate } from '../../errors/validate.ts';
import { Listeners } from '../../events/listeners.ts';
import { createSay } from '../../table/screen-texts.ts';
import { createToolbar, type ToolbarEvents } from '../../toolbar/create-toolbar.ts';
import { isSame } from '../../values/sameness.ts';
import { createHost } from '../host/host.ts';
import type { DrillDown } from '../language/drill-down.ts';
import { findName } from '../names.ts';
import { Problems } from '../problems.ts';
import type { ReportRow } from '../report.ts';
import { commandOf, followDrillDown } from './follow-drill-down.ts';
import { Level, type LevelHost } from './level.ts';
import {
  changesResults,
  screenOptionsSchema,
  type EnquiryScreenOptions,
  type ExportFormat,
} from './screen-options.ts';
import {
  SCREEN_EVENT_NAMES,
  viewOf,
  type EnquiryScreen,
  type EnquiryScreenEvents,
  type EnquiryScreenView,
} from './screen-view.ts';
import { resultsToolbarOf, selectionToolbarOf } from './standard-toolbars.ts';

/** Checks the options, and keeps them as given: a copy of a definition would lose its lines. */
function checked(options: EnquiryScreenOptions): EnquiryScreenOptions {
  validate(screenOptionsSchema, options, 'INVALID_OPTIONS');
  return options;
}

/** Makes an enquiry screen without markup: a form, results, toolbars and a trail of drill-downs. */
export function createEnquiryScreen(given: EnquiryScreenOptions): EnquiryScreen {
  let options = checked(given);
  let view: EnquiryScreenView | undefined;
  const listeners = new Listeners<EnquiryScreenEvents>(SCREEN_EVENT_NAMES);
  const host: LevelHost = { options: () => options, changed, drillDown };
  const firstLevel = (from: EnquiryScreenOptions, earlier?: Level) =>
    new Level(
      {
        definition: from.definition,
        criteria: [],
        selection: from.selection,
        variables: from.variables ?? {},
      },
      host,
      earlier,
    );
  let levels = [firstLevel(options)];

  const current = () => levels.at(-1)!;
  const say = () => createSay(options.translationProvider);
  const resultsTools = (from = options) =>
    resultsToolbarOf(
      { ...current().arrival, results: current().results, hasForm: current().form.length > 0 },
      from,
      say(),
    );
  const resultsToolbar = createToolbar(resultsTools());
  const selectionToolbar = createToolbar(selectionToolbarOf(options, say()));

  function changed(): void {
    view = undefined;
    resultsToolbar.update(resultsTools());
    listeners.emit('view', undefined);
  }

  function goTo(next: Level[]): void {
    for (const level of levels) if (!next.includes(level)) level.stop();
    levels = next;
    if (current().isDue && (listeners.has('view') || levels.length > 1)) void current().run();
    else changed();
  }

  function navigate(next: Level[]): void {
    goTo(next);
    listeners.emit('enquiryChanged', {
      name: current().arrival.definition.name,
      depth: levels.length - 1,
    });
  }

  function drillDown(written: DrillDown, row: ReportRow): void {
    const level = current();
    try {
      const problems = new Problems();
      const { variables: known } = createHost(
        { variables: level.arrival.variables, calendar: options.calendar },
        undefined,
        problems,
      );
      const { variables, ...destination } = followDrillDown(written, row, (reference) =>
        known.require(reference, problems.at('SEL.CRIT')),
      );
      if ('command' in destination) return listeners.emit('commandRequested', destination);
      const all = [...(options.enquiries ?? []), options.definition];
      const name = findName(destination.enquiryName, [
        ...new Set(all.map((own) => own.name ?? '')),
      ]);
      const definition = all.find((own) => name && own.name === name);
      if (!definition)
        throw new TallygridError(
          'INVALID_OPTIONS',
          say()('noSuchEnquiry', { name: destination.enquiryName }),
        );
      level.error = undefined;
      navigate([
        ...levels,
        new Level(
          {
            definition,
            criteria: destination.criteria,
            selection: [],
            variables: { ...level.arrival.variables, ...variables },
          },
          host,
        ),
      ]);
    } catch (cause) {
      level.error = messageOf(cause);
      changed();
    }
  }

  function goToPage(index: number): void {
    current().results?.goToPage(index);
    changed();
  }

  function useTool(event: ToolbarEvents['toolTriggered']): void {
    const level = current();
    const { toolId, command, value } = event;
    const report = level.results?.report;
    if (command !== undefined)
      listeners.emit('commandRequested', commandOf(command.trim().split(/\s+/)));
    else if (toolId === 'FIND' || toolId === 'REFRESH') void level.run();
    else if (toolId === 'PAGES') goToPage(Number(value));
    else if (toolId === 'PRINT' && report) listeners.emit('printRequested', { report });
    else if (toolId === 'EXPORT' && report)
      listeners.emit('exportRequested', { report, format: value as ExportFormat });
    else if (toolId === 'SELECTION') level.isFormOpen = !level.isFormOpen;
    else if (toolId === 'CLEAR')
      level.form = level.form.map((entry) => ({ ...entry, text: '', error: undefined }));
    changed();
    listeners.emit('toolTriggered', event);
  }

  for (const toolbar of [resultsToolbar, selectionToolbar]) toolbar.on('toolTriggered', useTool);

  return {
    getView: () => (view ??= viewOf(levels, options)),
    subscribe(listener) {
      const stop = listeners.add('view', () => listener());
      if (current().isDue) void current().run();
      return stop;
    },
    on: (event, listener) => listeners.add(event, listener as never),
    update(changes) {
      const [earlier, next] = [options, checked({ ...options, ...changes })];
      const first = changesResults(earlier, next) ? firstLevel(next, levels[0]) : undefined;
      const tools = !isSame([earlier.tools, earlier.toolbars], [next.tools, next.toolbars]);
      // Wrong tools throw here, before anything has changed.
      if (tools)
        for (const toolbar of [resultsTools(next), selectionToolbarOf(next, say())])
          createToolbar(toolbar);
      options = next;
      selectionToolbar.update(selectionToolbarOf(options, say()));
      if (first) goTo([first]);
      else if (tools) changed();
      else resultsToolbar.update(resultsTools());
    },
    setCriterion(index, changes) {
      const level = current();
      const entry = level.form[index];
      if (!entry || !entry.operators.includes(changes.operator ?? entry.operator)) {
        throw new TallygridError(
          'INVALID_ARGUMENT',
          `setCriterion: the form has no line ${index} that allows this operand.`,
        );
      }
      level.form = level.form.with(index, { ...entry, ...changes, error: undefined });
      changed();
    },
    run: () => current().run(),
    goBack(depth = levels.length - 2) {
      if (depth >= 0 && depth < levels.length - 1) navigate(levels.slice(0, depth + 1));
    },
    goToPage,
    resultsToolbar,
    selectionToolbar,
    destroy() {
      for (const level of levels) level.stop();
      listeners.clear();
    },
  };
}
