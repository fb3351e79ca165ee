import {
  column_getIsPinned,
  column_getIsVisible,
  column_pin,
  column_resetSize,
  column_toggleVisibility,
  table_getCenterLeafColumns,
  table_getEndLeafColumns,
  table_getStartLeafColumns,
  table_setColumnPinning,
  table_setColumnSizing,
  table_setColumnVisibility,
} from '@tanstack/table-core/static-functions';
import { suggestName } from '../errors/nearest-name.ts';
import { TallygridError } from '../errors/tallygrid-error.ts';
import type { ValueType } from '../values/ordering.ts';
import type { Context } from './context.ts';
import type { ColumnConfig } from './events.ts';
import { columnIdOf, fieldNameOf } from './grid-state.ts';
import type { CheckedColumn } from './options/column-spec.ts';
import { hasSameElements } from '../values/sameness.ts';

const NARROWEST_WIDTH = 40;

export function valueTypeOfColumn({ valueType, format }: CheckedColumn): ValueType | undefined {
  return valueType ?? (format && (format.type === 'date' ? 'date' : 'number'));
}

function defaultConfigOf({ fieldName, visibleByDefault, pinned }: CheckedColumn): ColumnConfig {
  return { fieldName, visible: visibleByDefault ?? true, ...(pinned && { pinned }) };
}

/** The order, width, pinning and visibility of the columns. */
export class Columns {
  #specs = new Map<string, CheckedColumn>();

  constructor(private readonly context: Context) {}

  get fieldNames(): string[] {
    return [...this.#specs.keys()];
  }

  find(fieldName: string): CheckedColumn | undefined {
    return this.#specs.get(fieldName);
  }

  /** The spec of a column that the host names. Throws if there is none. */
  require(fieldName: string): CheckedColumn {
    const spec = this.find(fieldName);
    if (spec) return spec;
    const hint = suggestName(String(fieldName), this.fieldNames);
    throw new TallygridError('UNKNOWN_FIELD', `There is no column "${fieldName}". ${hint}`);
  }

  labelOf(fieldName: string): string {
    return this.context.wording.translate(this.find(fieldName)?.label ?? fieldName);
  }

  /** Every column in display order. */
  get config(): ColumnConfig[] {
    const { grid } = this.context;
    const widths = grid.atoms.columnSizing.get();
    const columns = [
      ...table_getStartLeafColumns(grid),
      ...table_getCenterLeafColumns(grid),
      ...table_getEndLeafColumns(grid),
    ];
    return columns.map((column) => {
      const [width, pinned] = [widths[column.id], column_getIsPinned(column)];
      return {
        fieldName: fieldNameOf(column.id),
        visible: column_getIsVisible(column),
        ...(width !== undefined && { width }),
        ...(pinned && { pinned }),
      };
    });
  }

  set config(config: readonly ColumnConfig[]) {
    const { grid } = this.context;
    const idOf = (column: ColumnConfig) => columnIdOf(column.fieldName);
    const pinnedAt = (side: string) => config.filter(({ pinned }) => pinned === side).map(idOf);
    const sized = config.filter(({ width }) => width !== undefined);
    grid.setColumnOrder(config.map(idOf));
    table_setColumnPinning(grid, { start: pinnedAt('start'), end: pinnedAt('end') });
    table_setColumnVisibility(grid, Object.fromEntries(config.map((it) => [idOf(it), it.visible])));
    table_setColumnSizing(grid, Object.fromEntries(sized.map((it) => [idOf(it), it.width!])));
  }

  get visibleSpecs(): CheckedColumn[] {
    return this.config.filter(({ visible }) => visible).map((it) => this.require(it.fieldName));
  }

  /** Takes in the spec's columns. What the user did stays, unless the spec changes that very thing. */
  configure(): { droppedFieldNames: string[] } {
    const { grid, spec } = this.context;
    const [earlierSpecs, earlierNames, earlier] = [this.#specs, this.fieldNames, this.config];
    this.#specs = new Map(spec.columnSpecs.map((column) => [column.fieldName, column]));

    const keepsOrder = hasSameElements(earlierNames, this.fieldNames);
    if (!keepsOrder) {
      const columns = this.fieldNames.map((name) => ({
        id: columnIdOf(name),
        accessorFn: () => 0,
      }));
      grid.setOptions((options) => ({ ...options, columns }));
    }
    const order = keepsOrder ? earlier.map((column) => column.fieldName) : this.fieldNames;
    this.config = order.map((fieldName) => {
      const [now, before] = [this.require(fieldName), earlierSpecs.get(fieldName)];
      const fresh = defaultConfigOf(now);
      const own = earlier.find((column) => column.fieldName === fieldName);
      if (!before || !own) return fresh;
      return {
        fieldName,
        visible: (now.visibleByDefault === before.visibleByDefault ? own : fresh).visible,
        width: now.cssWidthValue === before.cssWidthValue ? own.width : undefined,
        pinned: (now.pinned === before.pinned ? own : fresh).pinned,
      };
    });
    return { droppedFieldNames: earlierNames.filter((name) => !this.#specs.has(name)) };
  }

  move(fieldName: string, index: number): void {
    this.require(fieldName);
    if (this.context.options.columnDragDisabled) return;
    const { config } = this;
    const [moved] = config.splice(
      config.findIndex((column) => column.fieldName === fieldName),
      1,
    );
    const next = config.filter(({ visible }) => visible)[Math.max(index, 0)];
    this.config = config.toSpliced(next ? config.indexOf(next) : config.length, 0, moved!);
  }

  resize(fieldName: string, width: number | undefined): void {
    this.require(fieldName);
    if (this.context.options.columnResizeDisabled) return;
    if (width === undefined) return column_resetSize(this.#gridColumn(fieldName));
    table_setColumnSizing(this.context.grid, (widths) => ({
      ...widths,
      [columnIdOf(fieldName)]: Math.max(Math.round(width), NARROWEST_WIDTH),
    }));
  }

  pin(fieldName: string, side: 'start' | 'end' | undefined): void {
    column_pin(this.#gridColumn(fieldName), side ?? false);
  }

  toggleVisibility(fieldName: string): void {
    const column = this.#gridColumn(fieldName);
    if (!column_getIsVisible(column) || this.visibleSpecs.length > 1)
      column_toggleVisibility(column);
  }

  reset(): void {
    this.config = [...this.#specs.values()].map(defaultConfigOf);
  }

  #gridColumn(fieldName: string) {
    return this.context.grid.getColumn(columnIdOf(this.require(fieldName).fieldName))!;
  }
}
