import { h } from '../../markup/markup.ts';
import { toHtml } from '../../markup/to-html.ts';
import { gridMarkup } from '../markup/grid.ts';
import { Screen } from '../screen.ts';

/** Some 400 pages. A browser that is given a million rows stops responding. */
const MOST_PRINTED_ROWS = 20_000;

/** Every row of the page as HTML. It cannot wait for a framework, so slots give way to plain cells. */
function printedHtml({ table, look, view }: Screen): string {
  const paper = new Screen(table, () => {});
  paper.look = { ...look, virtualScrolling: false, columnMenuDisabled: true };
  table.update({ viewport: { start: 0, end: MOST_PRINTED_ROWS } });
  // A remote source cannot be waited for, so its table has only the rows that it had.
  const count = paper.view.rows.length;
  const limit = paper.say('printLimit', { count, total: view.rowCount });
  const notice = view.rowCount > count ? toHtml(h('div', { class: 'tg-notice' }, limit)) : '';
  return notice + toHtml(gridMarkup(paper));
}

/** Stands a whole copy in for a virtual table while the page is printed. `quietly` hides a step from the adapter. */
export function mountPrinting(screen: Screen, quietly: (step: () => void) => void): void {
  const { root, signal } = screen.page!;
  const copy = Object.assign(document.createElement('div'), { className: 'tg-printed' });

  function addCopy(): void {
    if (!screen.scroll.isOn) return;
    const { rowStart, rows } = screen.view;
    quietly(() => {
      copy.innerHTML = printedHtml(screen);
      screen.table.update({ viewport: { start: rowStart, end: rowStart + rows.length } });
    });
    root.append(copy);
  }

  function removeCopy(): void {
    copy.remove();
    copy.replaceChildren();
  }

  addEventListener('beforeprint', addCopy, { signal });
  addEventListener('afterprint', removeCopy, { signal });
  signal.addEventListener('abort', removeCopy);
}
