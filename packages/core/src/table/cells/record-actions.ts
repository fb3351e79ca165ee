import type { DataRecord } from '../../values/record.ts';
import type { CheckedAction } from '../options/table-spec.ts';
import type { RecordAction } from '../view.ts';
import { compileCondition } from './conditions.ts';
import type { CellScope } from './record-cell.ts';

const NO_ACTIONS: readonly RecordAction[] = [];

function compileAction(spec: CheckedAction, scope: CellScope) {
  const { actionId, icon, presentationStyle = icon ? 'icon' : 'link' } = spec;
  const title = scope.wording.translate(spec.title ?? String(actionId));
  const isVisible = compileCondition(spec.visibleWhen, `visibleWhen of "${actionId}"`, scope);
  const isEnabled = compileCondition(spec.enabledWhen, `enabledWhen of "${actionId}"`, scope);
  return (record: DataRecord): RecordAction[] =>
    isVisible(record)
      ? [{ actionId, title, ...(icon && { icon }), presentationStyle, enabled: isEnabled(record) }]
      : [];
}

/** A function that gives the actions that a record offers. */
export function compileRecordActions(
  specs: readonly CheckedAction[] | undefined,
  scope: CellScope,
): (record: DataRecord) => readonly RecordAction[] {
  if (!specs?.length) return () => NO_ACTIONS;
  const actions = specs.map((spec) => compileAction(spec, scope));
  return (record) => actions.flatMap((actionOf) => actionOf(record));
}
