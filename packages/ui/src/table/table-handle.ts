import { downloadMatches } from './behaviour/csv-download.ts';
import { drawnRowsOf, indexOfRow } from './behaviour/drawn-rows.ts';
import type { Screen } from './screen.ts';
import type { TableHandle } from './table-props.ts';

export function handleOf(screen: Screen): TableHandle {
  return {
    ...screen.table,
    triggerCSVDownload: (fileName) => downloadMatches(screen, fileName),
    scrollToRow: (index) =>
      screen.scroll.reveal(Math.min(Math.max(index, 0), screen.view.rowCount - 1)),
    findDataRecordForExpandedRecordContentEvent({ target }) {
      const { view, grid, state } = screen;
      const element = drawnRowsOf(grid).find((row) => row.contains(target as Node));
      const parked = screen.part('.tg-scroller > table > tbody > .tg-parked');
      const row = element
        ? view.rows[indexOfRow(element) - view.rowStart]
        : parked?.contains(target as Node) && state.active?.row;
      return row && row.kind === 'detail' ? row.record : undefined;
    },
  };
}
