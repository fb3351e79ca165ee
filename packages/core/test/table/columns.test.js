import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { accountTable, by, listen, namesOf, tableOf } from './tables.js';

const shown = (table) => namesOf(table.getView().columns);

describe('columns', () => {
  test('move among the visible ones, and the cells follow', () => {
    const table = accountTable({}, { branch: { visibleByDefault: false } });
    table.moveColumn('name', 1);
    expect(shown(table)).toEqual(['currency', 'name', 'balance']);
    expect(namesOf(table.getView().rows[0].cells)).toEqual(shown(table));
  });

  test('pinned ones stand at their side, and go back to their place', () => {
    const table = accountTable({}, { name: { pinned: 'end' } });
    table.pinColumn('currency', 'start');
    expect(shown(table)).toEqual(['currency', 'branch', 'balance', 'name']);
    table.pinColumn('currency', undefined);
    expect(shown(table)).toEqual(['branch', 'currency', 'balance', 'name']);
  });

  test("a width is the user's, or else the spec's", () => {
    const table = tableOf([], { cssWidthValue: '9em' });
    const events = listen(table, 'columnsChanged');
    table.resizeColumn('v', 120.4);
    expect(table.getView().columns[0].width).toBe('120px');
    table.resetColumns();
    expect(table.getView().columns[0].width).toBe('9em');
    expect(events[0]).toEqual({ columns: [{ fieldName: 'v', visible: true, width: 120 }] });
  });

  test('dragging and resizing can be turned off, and the last column cannot be hidden', () => {
    const table = accountTable({ columnDragDisabled: true, columnResizeDisabled: true });
    const view = table.getView();
    table.moveColumn('name', 2);
    table.resizeColumn('name', 99);
    expect(table.getView()).toBe(view);
    for (const name of shown(table)) table.toggleColumnVisibility(name);
    expect(shown(table)).toEqual(['balance']);
  });

  test('a new spec keeps what the user did, less what went with a dropped column', () => {
    const table = accountTable({ groupByFieldNames: ['branch'] });
    table.resizeColumn('name', 99);
    table.toggleSort('branch');
    table.toggleSort('name', { append: true });
    table.update({ tableSpec: { columnSpecs: [{ fieldName: 'name', label: 'Holder' }] } });
    expect(table.getView()).toMatchObject({
      columns: [{ label: 'Holder', width: '99px' }],
      groupByFieldNames: [],
      ...by('asc', 'name'),
    });
  });
});

describe('CSV', () => {
  test('text that a spreadsheet would run gets an apostrophe, and a number does not', () => {
    const values = [
      '=1+2',
      '@home',
      '-x',
      '-1+2',
      '\tx',
      '-45.10',
      -45.1,
      '000731',
      '12345678901234567890',
    ];
    expect(tableOf(values, { label: '+fee' }).toCsv().split('\r\n')).toEqual([
      ...["'+fee", "'=1+2", "'@home", "'-x", "'-1+2", "'\tx"],
      ...['-45.10', '-45.1', '000731', '12345678901234567890', ''],
    ]);
  });

  test('another parser reads the same cells back', () => {
    const csv = tableOf(['12" pipe', 'x,y', 'a\nb', ['p', 'q'], ' edge ', null]).toCsv();
    expect(parse(csv).flat()).toEqual(['V', '12" pipe', 'x,y', 'a\nb', 'p, q', ' edge ', '']);
  });

  test('holds the visible columns of all matches in order, unformatted, and nothing else', () => {
    const table = accountTable(
      {
        maxRecordsPerPage: 1,
        globalRecordFilterValue: 'eur',
        groupByFieldNames: ['branch'],
        ...by('asc', 'balance'),
      },
      {
        currency: { visibleByDefault: false },
        balance: { format: { type: 'percent' }, columnValueSummarization: 'sum' },
      },
    );
    table.moveColumn('balance', 0);
    expect(table.toCsv()).toBe(
      'balance,name,branch\r\n0.10,Baker,North\r\n10.50,Ödman,North\r\n-0.25,abel,South\r\n4.75,Zeller,South\r\n',
    );
  });

  test('takes csvFieldName, then filterFieldName, and can hold only the selection', () => {
    const table = accountTable(
      { selectedRecordKeys: [3] },
      {
        name: { csvFieldName: 'id', filterFieldName: 'branch' },
        branch: { csvFieldName: '', filterFieldName: 'name' },
      },
    );
    expect(table.toCsv({ selectedOnly: true, delimiter: '\t' }).split('\r\n')[1]).toBe(
      '3\tOakes\tJPY\t1200',
    );
  });
});
