import { rootAttributesOf } from '../../look.ts';
import { button, iconButton } from '../../markup/controls.ts';
import { icon } from '../../markup/icons.ts';
import { h, type MarkupElement } from '../../markup/markup.ts';
import type { Screen } from '../screen.ts';
import { gridMarkup } from './grid.ts';
import { popupMarkup, tooltipMarkup } from './overlays.ts';
import { pagerMarkup } from './pager.ts';
import { chipsMarkup, toolbarMarkup } from './toolbar.ts';

function failureMarkup(screen: Screen): MarkupElement {
  const message = [screen.say('loadFailed'), screen.view.error].filter(Boolean).join(': ');
  return h('div', { class: 'tg-notice', role: 'alert' }, [
    icon('error'),
    h('span', {}, message),
    button({ press: () => screen.table.refresh() }, screen.say('retry')),
  ]);
}

function noticeMarkup(screen: Screen, notice: string): MarkupElement {
  return h('div', { class: 'tg-notice', role: 'alert' }, [
    icon('error'),
    h('span', {}, notice),
    iconButton('close', screen.say('clear'), { press: () => screen.set({ notice: undefined }) }),
  ]);
}

/** The whole component. */
export function tableMarkup(screen: Screen): MarkupElement {
  const { view, look, state, scroll } = screen;
  return h('div', rootAttributesOf('tg-table', look), [
    toolbarMarkup(screen),
    chipsMarkup(screen),
    view.status === 'failed' && failureMarkup(screen),
    state.notice && noticeMarkup(screen, state.notice),
    (view.status === 'loading' || state.isExporting) && h('div', { class: 'tg-progress' }),
    h(
      'div',
      { class: ['tg-scroller', (scroll.isOn || view.controls.fixedHeaders) && 'tg-bounded'] },
      gridMarkup(screen),
    ),
    pagerMarkup(screen),
    h('div', { class: 'tg-spoken', role: 'status' }, state.announcement ?? ''),
    popupMarkup(screen),
    tooltipMarkup(screen),
  ]);
}
