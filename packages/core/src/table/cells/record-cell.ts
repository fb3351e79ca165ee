import type * as z from 'zod/mini';
import { htmlToText } from '../../values/html.ts';
import { fieldReader, type DataRecord } from '../../values/record.ts';
import { colorSpecSchema, iconSpecSchema, type CheckedColumn } from '../options/column-spec.ts';
import type { Cell } from '../view.ts';
import { FAILED } from '../warnings.ts';
import type { Wording } from '../wording.ts';
import { compileCondition, type ConditionScope } from './conditions.ts';
import { compileFormat, currencyFieldOf } from './format.ts';
import { compileTooltip } from './tooltip.ts';

export interface CellScope extends ConditionScope {
  readonly wording: Wording;
}

type Draft = { -readonly [Member in keyof Cell]: Cell[Member] };

/** Adds one thing to a cell. A column has only the decorators that its spec asks for. */
type Decorator = (cell: Draft, record: DataRecord) => void;

function htmlDecorator(column: CheckedColumn, { wording }: CellScope): Decorator | undefined {
  if (!column.renderFieldValueAsHtml) return undefined;
  return (cell) => {
    cell.html = wording.safeHtml(cell.text);
    cell.text = htmlToText(cell.text);
  };
}

function tooltipDecorator(column: CheckedColumn, scope: CellScope): Decorator | undefined {
  if (!column.dataValueTooltipTemplate) return undefined;
  const tooltipOf = compileTooltip(column, scope.wording, scope.warnings);
  return (cell, record) => {
    const tooltip = tooltipOf(record);
    if (tooltip) cell.tooltip = tooltip;
  };
}

function generatorDecorator<Member extends 'icon' | 'colors'>(
  option: 'dataCellIconSpecGenerator' | 'textCellColorSpecGenerator',
  member: Member,
  schema: z.ZodMiniType<Cell[Member]>,
) {
  return (column: CheckedColumn, { warnings }: CellScope): Decorator | undefined => {
    const { fieldName, [option]: generate } = column;
    if (!generate) return undefined;
    const place = `${option} of column "${fieldName}"`;
    return (cell, record) => {
      if (cell.icon) return;
      const result = warnings.attemptChecked(place, schema, () => generate(record, fieldName));
      if (result === FAILED) cell.failed = true;
      else if (result) cell[member] = result;
    };
  };
}

function actionDecorator(column: CheckedColumn, scope: CellScope): Decorator | undefined {
  if (!column.renderFieldValueAsAction) return undefined;
  const compile = (option: 'fieldActionVisibleWhen' | 'fieldActionEnabledWhen') =>
    compileCondition(column[option], `${option} of column "${column.fieldName}"`, scope);
  const isVisible = compile('fieldActionVisibleWhen');
  const isEnabled = compile('fieldActionEnabledWhen');
  return (cell, record) => {
    const hasFace = cell.icon !== undefined || (cell.html ?? cell.text).trim() !== '';
    if (hasFace && isVisible(record)) cell.action = { enabled: isEnabled(record) };
  };
}

const DECORATORS = [
  htmlDecorator,
  tooltipDecorator,
  generatorDecorator('dataCellIconSpecGenerator', 'icon', iconSpecSchema),
  generatorDecorator('textCellColorSpecGenerator', 'colors', colorSpecSchema),
  actionDecorator,
];

/** A function that gives a column's cell for any record. */
export function compileRecordCell(
  column: CheckedColumn,
  scope: CellScope,
): (record: DataRecord) => Cell {
  const { fieldName } = column;
  const currencyFieldName = currencyFieldOf(column.format);
  const read = fieldReader(fieldName);
  const readCurrency = currencyFieldName === undefined ? undefined : fieldReader(currencyFieldName);
  const format = compileFormat(column.format, scope.wording);
  const decorators = DECORATORS.flatMap((compile) => compile(column, scope) ?? []);
  return (record) => {
    const value = read(record);
    const cell: Draft = { fieldName, value, text: format(value, readCurrency?.(record)) };
    for (const decorate of decorators) decorate(cell, record);
    return cell;
  };
}
