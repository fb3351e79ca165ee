import type { Listeners } from '../events/listeners.ts';
import type { TableEvents } from './events.ts';
import type { TableModel } from './model.ts';
import { isSame } from '../values/sameness.ts';
import type { ChosenRecords } from './selection/chosen-records.ts';

/** The events whose detail is a part of the state. They fire when that part changes. */
const STATE_EVENTS = {
  sortChanged: ({ sorting }) => ({ sortSpec: sorting.sortSpec }),
  filterChanged: ({ filtering }) => filtering.state,
  groupingChanged: ({ grouping }) => ({ groupByFieldNames: grouping.fieldNames }),
  pageChanged: ({ paging }) => paging.state,
  columnsChanged: ({ columns }) => ({ columns: columns.config }),
} satisfies { [Name in keyof TableEvents]?: (model: TableModel) => TableEvents[Name] };

const STATE_EVENT_NAMES = Object.keys(STATE_EVENTS) as (keyof typeof STATE_EVENTS)[];

function selectionDetailOf(chosen: ChosenRecords): TableEvents['recordSelectionChanged'] {
  return {
    selection: chosen.selection,
    selectedCount: chosen.count,
    get selectedKeys() {
      return [...chosen.keys()];
    },
    get pipeSeparatedSelectedRecordKeysList() {
      return chosen.keys().join('|');
    },
  };
}

function selectsOthers(a: ChosenRecords, b: ChosenRecords): boolean {
  if (a === b) return false;
  return a.count !== b.count || (a.count > 0 && a.flags.some((flag, row) => flag !== b.flags[row]));
}

/** Notes the state before a user's action. The function it returns lists the events that follow. */
export function watchChanges(
  model: TableModel,
  listeners: Listeners<TableEvents>,
): () => (() => void)[] {
  const { selecting, expansion, known } = model;
  const states = STATE_EVENT_NAMES.map((name) => STATE_EVENTS[name](model));
  const [chosen, expanded] = [selecting.chosen, expansion.keys];

  return () => {
    const events: (() => void)[] = [];
    const add = <Name extends keyof TableEvents>(name: Name, detail: TableEvents[Name]) =>
      events.push(() => listeners.emit(name, detail as never));

    STATE_EVENT_NAMES.forEach((name, i) => {
      const detail = STATE_EVENTS[name](model);
      if (!isSame(states[i], detail)) add(name, detail);
    });
    if (listeners.has('recordSelectionChanged') && selectsOthers(chosen, selecting.chosen)) {
      add('recordSelectionChanged', selectionDetailOf(selecting.chosen));
    }
    for (const key of new Set([...expanded, ...expansion.keys])) {
      const dataRecord = known.records[known.keys.rowOf(key)];
      if (!dataRecord || expanded.has(key) === expansion.keys.has(key)) continue;
      add('recordExpansionChanged', { key, dataRecord, expanded: !expanded.has(key) });
    }
    return events;
  };
}
