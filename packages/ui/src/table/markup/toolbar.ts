import { button, checkbox, iconButton, textInput, valueOf } from '../../markup/controls.ts';
import { icon, type IconName } from '../../markup/icons.ts';
import { h, slot, type Child, type Handlers, type MarkupElement } from '../../markup/markup.ts';
import { describeCriterion } from '../behaviour/filter-draft.ts';
import type { Screen } from '../screen.ts';
import { downloadMatches } from '../behaviour/csv-download.ts';

function search(screen: Screen, text: string): void {
  screen.table.setSearch(text);
  screen.set({ searchDraft: undefined });
}

function searchHandlers(screen: Screen): Handlers {
  const type = (element: HTMLElement) =>
    screen.view.controls.liveSearch
      ? search(screen, valueOf(element))
      : screen.set({ searchDraft: valueOf(element) });
  return {
    input: (event, element) => !event.isComposing && type(element),
    compositionend: (_, element) => type(element),
    focusout: (_, element) =>
      screen.state.searchDraft !== undefined && search(screen, valueOf(element)),
    keydown(event, element) {
      // Safari ends the composition before its Enter comes, which only the key code gives away.
      if (event.isComposing || event.keyCode === 229) return;
      if (event.key === 'Enter') search(screen, valueOf(element));
      else if (event.key === 'Backspace' && (event.ctrlKey || event.metaKey)) search(screen, '');
      else return;
      event.preventDefault();
    },
  };
}

function searchBox(screen: Screen): MarkupElement {
  const text = screen.state.searchDraft ?? screen.view.search.text;
  const label = screen.say('search');
  return h('div', { class: 'tg-search' }, [
    icon('search'),
    textInput(text, {
      type: 'search',
      'aria-label': label,
      placeholder: label,
      on: searchHandlers(screen),
    }),
    text &&
      iconButton('close', screen.say('clearSearch'), {
        tabindex: -1,
        press(_, element) {
          element.parentElement?.querySelector('input')?.focus();
          search(screen, '');
        },
      }),
  ]);
}

function pickerButton(
  screen: Screen,
  kind: 'searchColumns' | 'visibleColumns',
  face: IconName,
  label: string,
) {
  return button(
    {
      class: 'tg-button tg-tool',
      'aria-haspopup': 'menu',
      'aria-expanded': screen.state.popup?.kind === kind,
      press: (_, element) => screen.popup.toggle({ kind }, element),
    },
    [icon(face), h('span', {}, label)],
  );
}

function toolsMarkup(screen: Screen): Child {
  const { view, look } = screen;
  const download = () => downloadMatches(screen, look.csvFileName!);
  const tools = [
    view.controls.visibilityPicker &&
      pickerButton(screen, 'visibleColumns', 'view_column', screen.say('columns')),
    !!look.csvFileName &&
      button({ class: 'tg-button tg-tool', press: download }, [
        icon('download'),
        h('span', {}, screen.say('downloadCsv')),
      ]),
  ];
  return tools.some(Boolean) && h('div', { class: 'tg-tools' }, tools);
}

export function toolbarMarkup(screen: Screen): Child {
  const { view, table, slots, look, state } = screen;
  const { controls, search } = view;
  if (!controls.toolbar && !slots.has('title') && !look.csvFileName) return undefined;
  const toggleCase = () => table.setSearchCaseSensitive(!screen.view.search.caseSensitive);
  return h('div', { class: 'tg-toolbar' }, [
    slots.has('title') &&
      h('div', { class: 'tg-title', id: state.id && `${state.id}-title` }, slot('title')),
    controls.search && searchBox(screen),
    controls.caseSensitivity &&
      h('label', { class: 'tg-choice' }, [
        checkbox(search.caseSensitive, { on: { click: toggleCase } }),
        h('span', {}, screen.say('matchCase')),
      ]),
    controls.searchColumnPicker &&
      pickerButton(screen, 'searchColumns', 'filter_list', screen.say('searchIn')),
    controls.toolbar &&
      slots.has('custom-filter-controls') &&
      h('div', { class: 'tg-custom' }, slot('custom-filter-controls')),
    controls.toolbar &&
      view.isFiltered &&
      h(
        'span',
        { class: 'tg-count tg-match-count' },
        screen.say('matchCount', { count: view.matchCount }),
      ),
    toolsMarkup(screen),
  ]);
}

/** The groupings and criteria in effect, each with a button that removes it. */
export function chipsMarkup(screen: Screen): Child {
  const { table, look, view } = screen;
  const { groupByFieldNames, filterCriteria } = view;
  const chip = (face: IconName, name: string, press: () => void) =>
    h('span', { class: 'tg-chip' }, [
      icon(face),
      h('span', { class: 'tg-label' }, name),
      iconButton('close', screen.say('remove', { name }), { press }),
    ]);
  const chips = [
    ...groupByFieldNames.map((fieldName) =>
      chip('segment', screen.say('groupedBy', { column: screen.labelOf(fieldName) }), () =>
        table.setGrouping(groupByFieldNames.filter((other) => other !== fieldName)),
      ),
    ),
    // The host's criteria on other fields are not the user's to remove: no menu could put them back.
    ...filterCriteria
      .filter(({ fieldName }) =>
        view.allColumns.some((it) => it.fieldName === fieldName && it.filterable),
      )
      .map((criterion) =>
        chip('filter_list', describeCriterion(screen, criterion), () =>
          table.setFilterCriteria(filterCriteria.filter((other) => other !== criterion)),
        ),
      ),
  ];
  return chips.length > 0 && !look.columnMenuDisabled && h('div', { class: 'tg-chips' }, chips);
}
