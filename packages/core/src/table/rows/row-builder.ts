import type { Range } from '../../query/query.ts';
import type { DataRecord } from '../../values/record.ts';
import { compileRecordActions } from '../cells/record-actions.ts';
import { compileRecordCell } from '../cells/record-cell.ts';
import { madeUpKey } from '../keys.ts';
import type { TableModel } from '../model.ts';
import { keep, memo } from '../keeping.ts';
import type { GroupRow, RecordRow, RowKey, TableView, ViewRow } from '../view.ts';
import { buildGroupRow } from './group-row.ts';
import { annotationsOf, detailsOf } from './inserts.ts';
import type { Heading } from './outline.ts';
import { RowLayout, type Insert, type Slot } from './row-layout.ts';

type RecordContent = Pick<RecordRow, 'cells' | 'actions' | 'className'>;
type ContentBuilder = (record: DataRecord) => RecordContent;

const MOST_REMOTE_ROWS = 1000;

const isOfRecord = (slot: Slot): slot is Insert => slot.kind === 'record' || slot.kind === 'detail';

/** Builds the rows in view. A row that has not changed stays the same object. */
export class RowBuilder {
  #earlier = new Map<RowKey, ViewRow>();
  /** What built the earlier rows' cells. While it stands, a record's callbacks are not run again. */
  #earlierBuilder: ContentBuilder | undefined;
  readonly #contentBuilder = memo<ContentBuilder>();
  readonly #groupRows = memo<WeakMap<Heading, GroupRow>>();
  readonly #annotations = memo<Insert[]>();
  readonly #layout = memo<RowLayout>();

  constructor(private readonly model: TableModel) {}

  get contentBuilder(): ContentBuilder {
    const { context, known, visibleColumns, valueTypes } = this.model;
    const { spec, wording, warnings } = context;
    return this.#contentBuilder([spec, visibleColumns, wording, known.source], () => {
      const scope = { wording, warnings, valueTypes };
      const cellBuilders = visibleColumns.map((column) => compileRecordCell(column, scope));
      const actionsOf = compileRecordActions(spec.recordLevelActionSpecs, scope);
      const classOf = spec.rowClassNameGenerator;
      return (record) => {
        const className =
          classOf && warnings.attempt('rowClassNameGenerator', () => classOf(record));
        return {
          cells: cellBuilders.map((cellOf) => cellOf(record)),
          actions: actionsOf(record),
          ...(typeof className === 'string' && { className }),
        };
      };
    });
  }

  /** Undefined while the records are on their way from a remote source. */
  build(): Pick<TableView, 'rows' | 'rowStart' | 'rowCount'> | undefined {
    const { model, contentBuilder } = this;
    const { context, outline, matches, expansion } = model;
    const annotations = this.#annotations(
      [outline, matches, context.spec, context.wording, model.query],
      () => annotationsOf(model),
    );
    const layout = this.#layout(
      [outline, matches, annotations, expansion.keys],
      () => new RowLayout(outline.items, [...annotations, ...detailsOf(model)]),
    );
    const { start, end } = context.options.viewport ?? { start: 0, end: Infinity };
    const range = {
      start,
      end: context.remoteSource ? Math.min(end, start + MOST_REMOTE_ROWS) : end,
    };
    let slots = layout.slotsIn(range);
    if (context.remoteSource) {
      if (!model.remote.need(this.#positionsFor(slots, range))) return undefined;
      slots = slots.filter(
        (slot) => !isOfRecord(slot) || model.rowsOf({ start: slot.position, count: 1 }).length > 0,
      );
    }
    const rowOf = this.#slotReader(contentBuilder);
    const rows = slots.map((slot) => {
      const row = rowOf(slot);
      return keep(this.#earlier.get(row.key), row);
    });
    this.#earlier = new Map(rows.map((row) => [row.key, row]));
    this.#earlierBuilder = contentBuilder;
    return { rows, rowStart: Math.min(range.start, layout.rowCount), rowCount: layout.rowCount };
  }

  /** Until the groups are known, the rows in view can only be guessed. */
  #positionsFor(slots: readonly Slot[], { start, end }: Range): number[] {
    const { remote, paging } = this.model;
    if (remote.isAnswered) return slots.filter(isOfRecord).map(({ position }) => position);
    const length = Math.max(Math.min(end - start, paging.size ?? Infinity), 1);
    return Array.from({ length }, (_, i) => paging.range.start + start + i);
  }

  #slotReader(contentBuilder: ContentBuilder): (slot: Slot) => ViewRow {
    const { model } = this;
    const { known, selecting, expansion, matches } = model;
    const [{ keys, records }, { chosen }] = [known, selecting];
    const groupRows = this.#groupRows([contentBuilder, chosen], () => new WeakMap());
    const reusable = contentBuilder === this.#earlierBuilder ? this.#earlier : undefined;

    return (slot) => {
      if (slot.kind === 'group') {
        const { heading } = slot;
        if (!groupRows.has(heading)) groupRows.set(heading, buildGroupRow(heading, model));
        return groupRows.get(heading)!;
      }
      if (slot.kind === 'annotation') {
        return { kind: 'annotation', key: madeUpKey('a', slot.position), text: slot.text };
      }
      const row = matches.positions?.indexOf(slot.position) ?? matches.rows[slot.position]!;
      const [key, record] = [keys.keyOf(row), records[row]!];
      if (slot.kind === 'detail') return expansion.detailRowOf(key, record);

      const earlier = reusable?.get(key);
      const { cells, actions, className } =
        earlier?.kind === 'record' ? earlier : contentBuilder(record);
      const expander = expansion.expanderOf(key, record);
      return {
        kind: 'record',
        key,
        record,
        selected: chosen.flags[row] === 1,
        selectable: selecting.isSelectable(row),
        cells,
        actions,
        ...(className && { className }),
        ...(expander && { expander }),
      };
    };
  }
}
