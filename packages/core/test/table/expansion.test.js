import { afterEach, describe, expect, test, vi } from 'vitest';
import { gatherWarnings, listen, rowsOf, tableOf } from './tables.js';

const expandable = (values, expandableContentSource, config = {}, options = {}) =>
  tableOf(values, {}, options, { expandableRecordContent: { expandableContentSource, ...config } });
const detailsOf = (table) =>
  rowsOf(table, 'detail').map((row) => `${row.recordKey} ${row.status} ${row.text}`);
const settle = () => new Promise((resolve) => setTimeout(resolve));

/** A source whose promises the test settles. */
function slowSource() {
  const calls = [];
  return { calls, source: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) };
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('from a field', () => {
  test('the detail row follows its record, and the action changes its title', () => {
    const table = tableOf(['a', 'b'], {}, {}, { expandableRecordContent: 'v' });
    const events = listen(table, 'recordExpansionChanged');
    table.toggleExpanded('0');
    expect(table.getView().rows.map((row) => row.expander?.title ?? row.text)).toEqual([
      'Hide details',
      'a',
      'Show details',
    ]);
    expect(events).toEqual([{ key: '0', dataRecord: { id: '0', v: 'a' }, expanded: true }]);
  });

  test('blank content disables the expander, or gives the message', () => {
    const values = [' ', null, {}, 0];
    const table = expandable(values, 'v');
    table.toggleExpanded('0');
    expect(table.getView().rows.map((row) => row.expander.enabled)).toEqual([
      false,
      false,
      false,
      true,
    ]);
    const lenient = expandable(values, 'v', {
      whereExpandableContentFromFieldBlank: 'showNoContentAvailableMessageOnExpand',
    });
    lenient.toggleExpanded('2');
    expect(detailsOf(lenient)).toEqual(['2 empty Sorry, no details to show']);
  });

  test('HTML is escaped unless there is a sanitiser', () => {
    const table = expandable(['<b>x</b>'], 'v');
    table.toggleExpanded('0');
    expect(rowsOf(table, 'detail')[0].html).toBe('&lt;b&gt;x&lt;/b&gt;');
    table.update({ sanitizeHtml: (html) => html.toUpperCase() });
    expect(rowsOf(table, 'detail')[0].html).toBe('<B>X</B>');
  });

  test('single mode closes a row on another page', () => {
    const table = expandable(
      ['a', 'b'],
      'v',
      { recordExpansionMode: 'single' },
      { maxRecordsPerPage: 1 },
    );
    table.toggleExpanded('0');
    table.toggleExpanded('1');
    expect(detailsOf(table)).toEqual([]);
  });

  test.each([
    [false, 1],
    [true, 0],
  ])('auto-collapse %s leaves %i open after paging', (collapses, count) => {
    const config = { autoCollapseExpandedContentRowsOnInternalPaginationAction: collapses };
    const table = expandable(['a', 'b'], 'v', config, { maxRecordsPerPage: 1 });
    table.toggleExpanded('0');
    table.goToPage(1);
    table.goToPage(0);
    expect(detailsOf(table)).toHaveLength(count);
  });

  test('without keys, an open row never passes to the record that takes its place', () => {
    const table = tableOf(
      ['a', 'b'],
      {},
      {},
      { primaryKeyFieldName: undefined, expandableRecordContent: 'v' },
    );
    table.toggleExpanded(table.getView().rows[0].key);
    expect(rowsOf(table, 'detail')[0].text).toBe('a');
    table.update({ dataRecords: [{ v: 'b' }] });
    expect(detailsOf(table)).toEqual([]);
  });

  test('the look of the rows is in the view', () => {
    const config = {
      expandCollapseActionPresentationStyle: 'menu',
      expandCollapseActionPosition: 'start',
      expandableContentHorizontalAlignment: 'center',
      maxExpandedContentHeightBeforeVertScrollbarShown: '120',
      allowTableWidthGrowthOnExpand: true,
    };
    expect(
      expandable([], 'v', config, { bodyCellTextVariant: 'small' }).getView().controls.details,
    ).toEqual({
      presentationStyle: 'menu',
      position: 'start',
      alignment: 'center',
      maxHeight: '120px',
      allowsWidthGrowth: true,
      textVariant: 'small',
    });
    expect(() =>
      expandable([], 'v', { maxExpandedContentHeightBeforeVertScrollbarShown: '50%' }),
    ).toThrow('other than a percentage');
  });
});

describe('from a function', () => {
  test('a promise shows as loading, and subscribers hear of its result', async () => {
    const table = expandable(['a'], async (record) => `about ${record.v}`);
    table.toggleExpanded('0');
    const frames = [detailsOf(table)];
    table.subscribe(() => frames.push(detailsOf(table)));
    await settle();
    expect(frames).toEqual([['0 loading Loading…'], ['0 ready about a']]);
  });

  test('a late result neither reopens a row nor replaces a newer one', async () => {
    const { calls, source } = slowSource();
    const table = expandable(['a', 'b'], source);
    for (const key of ['0', '0', '0', '1', '1']) table.toggleExpanded(key);
    calls[1].resolve('new');
    calls[0].resolve('old');
    calls[2].resolve('closed');
    await settle();
    expect(detailsOf(table)).toEqual(['0 ready new']);
  });

  test('a record that changes while its row is open is fetched again', async () => {
    const { calls, source } = slowSource();
    const table = expandable(['a'], source);
    table.toggleExpanded('0');
    table.update({ dataRecords: [{ id: '0', v: 'changed' }] });
    calls[0].resolve('about a');
    await settle();
    expect([detailsOf(table), calls.length]).toEqual([['0 loading Loading…'], 2]);
  });

  test('a throw, a rejection and a blank all give the message', async () => {
    const { messages, options } = gatherWarnings();
    const values = [() => JSON.parse('{'), () => Promise.reject(new Error('down')), () => ''];
    const table = expandable(
      values,
      (record) => record.v(),
      { noContentAvailableMessage: 'None' },
      options,
    );
    for (const key of ['0', '1', '2']) table.toggleExpanded(key);
    await settle();
    expect(detailsOf(table)).toEqual(['0 failed None', '1 failed None', '2 empty None']);
    expect(messages[1]).toBe('expandableContentSource for "1" failed: down');
  });

  test.each([
    [undefined, 3],
    [-1, 3],
    ['1000', 2],
    [Infinity, 1],
  ])('a cache lifetime of %s makes %i calls', (lifetime, count) => {
    vi.useFakeTimers();
    const source = vi.fn(() => 'text');
    const table = expandable(['a'], source, {
      cacheLifetimeMillisForFunctionSourcedExpandableContent: lifetime,
    });
    for (const wait of [0, 999, 1]) {
      vi.advanceTimersByTime(wait);
      table.toggleExpanded('0');
      table.toggleExpanded('0');
    }
    expect(source).toHaveBeenCalledTimes(count);
  });

  test('a failure is not cached, and the cache can log', () => {
    const debug = vi.spyOn(console, 'debug').mockImplementation(() => {});
    const source = vi.fn(() => 'text').mockImplementationOnce(() => JSON.parse('{'));
    const config = {
      cacheLifetimeMillisForFunctionSourcedExpandableContent: 'Infinity',
      expandableContentCacheDebug: true,
    };
    const table = expandable(['a'], source, config, { onWarning() {} });
    for (let i = 0; i < 5; i++) table.toggleExpanded('0');
    expect(detailsOf(table)).toEqual(['0 ready text']);
    expect(debug.mock.calls.map(([line]) => /hit|miss/.exec(line)[0])).toEqual([
      'miss',
      'miss',
      'hit',
    ]);
  });
});
