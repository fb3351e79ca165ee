import { isBlank } from '../../values/blank.ts';
import { htmlToText } from '../../values/html.ts';
import { compileFormat } from '../cells/format.ts';
import type { TableModel } from '../model.ts';
import { summarise } from '../summaries/summary-cell.ts';
import type { Cell, GroupRow } from '../view.ts';
import type { Heading } from './outline.ts';

/** One value of a field, as a group's heading or a set filter shows it. */
export function valueTextOf(fieldName: string, value: unknown, model: TableModel): string {
  const { wording } = model.context;
  if (isBlank(value)) return wording.texts.blank;
  const column = model.columns.find(fieldName);
  const text = compileFormat(column?.format, wording)(value);
  return column?.renderFieldValueAsHtml ? htmlToText(text) : text;
}

export function buildGroupRow(heading: Heading, model: TableModel): GroupRow {
  const { context, columns, grouping, selecting, summaryPlan } = model;
  const { group, depth } = heading;
  const fieldName = grouping.fieldNames[depth]!;
  const rows = model.rowsOf(group);
  const covered = { summaries: group.summaries, records: () => model.recordsOf(group) };
  const own = { fieldName, value: group.value, text: valueTextOf(fieldName, group.value, model) };

  const cells = model.visibleColumns.map((column, i): Cell => {
    if (column.fieldName === fieldName) return own;
    const planned = summaryPlan.byColumn[i]!.find(Boolean);
    const { cell, value } = planned ? summarise(planned, summaryPlan, covered, context) : {};
    const blank = { fieldName: column.fieldName, value: undefined, text: '' };
    if (!cell) return blank;
    const { actionId: _, ...summary } = cell;
    return { ...blank, value, text: cell.text, summary, ...(cell.failed && { failed: true }) };
  });

  return {
    kind: 'group',
    key: grouping.keyOf(group, depth, heading.parentKey),
    depth,
    count: group.count,
    ...own,
    label: columns.labelOf(fieldName),
    expanded: heading.isOpen,
    continued: heading.isContinued,
    selectable: rows.length === group.count,
    selection: selecting.chosen.extentOf(rows, group.count),
    cells,
  };
}
