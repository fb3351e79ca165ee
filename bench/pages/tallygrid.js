import '@tallygrid/react/styles.css';
import { specOf } from '../engines/tallygrid.js';
import { FIELDS } from '../records.js';
import { offer } from './offer.js';

/** `draw(props, element, takeHandle)` renders one framework's table. */
export function offerTallygrid(draw) {
  let table;
  offer({
    load: (dataRecords, element) =>
      draw(
        { tableSpec: specOf(FIELDS), dataRecords },
        element,
        (handle) => (table = handle ?? table),
      ),
    sort: (keys) => table.setSort(keys),
    search: (text) => table.setSearch(text),
    count: () => table.getView().matchCount,
    firstId: '.tg-record > td',
    scroller: '.tg-scroller',
  });
}
