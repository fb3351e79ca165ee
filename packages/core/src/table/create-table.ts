import { applyOptions, replaceRecords } from './apply-options.ts';
import { watchChanges } from './change-events.ts';
import { distinctValuesOf } from './distinct-values.ts';
import { Listeners } from '../events/listeners.ts';
import { EVENT_NAMES, type TableEvents } from './events.ts';
import { exportRows } from './export-rows.ts';
import { LiveFeed } from './live-feed.ts';
import { TableModel } from './model.ts';
import { readOptions, recordsOf } from './options/read-options.ts';
import type { Options, TableOptions } from './options/table-options.ts';
import { PageKeeper } from './page-keeper.ts';
import { isSame } from '../values/sameness.ts';
import { SavedSettings } from './settings/saved-settings.ts';
import { tableToCsv } from './table-csv.ts';
import type { Table, TableActions } from './table.ts';
import { userActions } from './user-actions.ts';
import { ViewBuilder } from './view-builder.ts';
import type { TableView } from './view.ts';

/** Makes a table without markup. Throws a `TallygridError` if an option is wrong. */
export function createTable<Row extends object = Record<string, unknown>>(
  options: TableOptions<Row>,
): Table<Row> {
  const initial = readOptions(options);
  const model = new TableModel(initial.options, () => change(() => {}));
  const { context, external, selecting, expansion } = model;
  const listeners = new Listeners<TableEvents>(EVENT_NAMES, (place, cause) =>
    context.warnings.tellEachFailure(place, cause),
  );
  const pages = new PageKeeper(model);
  const settings = new SavedSettings(model);
  const views = new ViewBuilder(model);
  /** Built when it is first asked for, so that several changes in a row cost one query. */
  let view: TableView | undefined;
  let publishedView: TableView | undefined;
  let announced: (() => void)[] = [];
  const feed = new LiveFeed(model, () => publish());

  /** Takes in the writes to a record file. Everything that reads the records starts with this. */
  function catchUp(): void {
    if (!feed.catchUp()) return;
    pages.settle();
    view = undefined;
  }

  function getView(): TableView {
    catchUp();
    return (view ??= views.build());
  }

  function sendPageRequest(): void {
    const request = listeners.has('recordsForTablePageRequested') && external.takeUnsent();
    if (request) listeners.emit('recordsForTablePageRequested', request);
  }

  /** Tells subscribers of a new view, then fires the events, and then asks for data. */
  function publish(events: readonly (() => void)[] = []): void {
    view = undefined;
    feed.listen(listeners.has('view'));
    if (listeners.has('view') && getView() !== publishedView) {
      publishedView = view;
      listeners.emit('view', undefined);
    }
    for (const fire of events) fire();
    sendPageRequest();
  }

  function change(mutate: () => void, pageIndex?: number): void {
    mutate();
    pages.settle(pageIndex);
    publish();
  }

  function configure(
    { options, changes }: ReturnType<typeof readOptions>,
    earlier?: Options,
  ): void {
    change(() => {
      context.options = options;
      feed.catchUp();
      applyOptions(model, changes, earlier);
      settings.restoreIfDue();
    }, changes.pageIndex);
  }

  function asUser(action: (...parts: never[]) => void) {
    return (...parts: never[]): void => {
      const [eventsSince, earlierSettings] = [watchChanges(model, listeners), settings.current];
      announced = [];
      action(...parts);
      pages.settle();
      if (!isSame(earlierSettings, settings.current)) settings.save();
      publish([...eventsSince(), ...announced]);
    };
  }

  const actions = Object.entries(
    userActions(model, views, (name, detail) => {
      announced.push(() => listeners.emit(name, detail as never));
    }) as Record<keyof TableActions, (...parts: never[]) => void>,
  ).map(([name, action]) => [name, asUser(action)]);

  configure(initial);

  const table: Table = {
    ...(Object.fromEntries(actions) as TableActions),
    getView,
    subscribe(listener) {
      // A change is told by comparing with this view.
      if (!listeners.has('view')) publishedView = getView();
      const stop = listeners.add('view', () => listener());
      feed.listen(true);
      return () => {
        stop();
        feed.listen(listeners.has('view'));
      };
    },
    on(name, listener) {
      const stop = listeners.add(name, listener as never);
      sendPageRequest();
      return stop;
    },
    update: (given) => configure(readOptions(given, context.options), context.options),
    refresh: () =>
      change(() => {
        expansion.contents.clear();
        model.remote.forget();
        if (context.isExternal) external.forgetQuestion();
        else if (!context.options.recordSource) replaceRecords(model, recordsOf(context.options));
      }),
    showTablePage: (page) => change(() => pages.receive(page)),
    showTablePageError: (failure) => change(() => external.fail(failure)),
    getSelectedKeys: () => [...selecting.chosen.keys()],
    getSelection: () => selecting.chosen.selection,
    getPipeSeparatedSelectedRecordKeysList: () => selecting.chosen.keys().join('|'),
    getDistinctValues: (fieldName) => distinctValuesOf(model, fieldName),
    toCsv: (how) => tableToCsv(model, how),
    exportRows: () => exportRows(model),
    translate: (lookupKey, defaultValue) => context.wording.translate({ lookupKey, defaultValue }),
    destroy() {
      listeners.clear();
      feed.listen(false);
      model.remote.cancel();
      expansion.contents.clear();
    },
  };
  const methods = Object.entries(table).map(
    ([name, method]: [string, (...parts: unknown[]) => unknown]) => [
      name,
      (...parts: unknown[]) => (catchUp(), method(...parts)),
    ],
  );
  return Object.fromEntries(methods) as Table<Row>;
}
