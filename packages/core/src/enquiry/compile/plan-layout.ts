import type { ReportField } from '../report.ts';
import { recordFieldsOf } from './dependencies.ts';
import type { FieldPlan, Moment } from './plan.ts';

/** The name that a moment's rows carry. Record rows have none. */
export function breakNameOf(moment: Moment, fields: readonly FieldPlan[]): string | undefined {
  if (typeof moment === 'number') return fields[moment]!.name;
  return moment === 'RECORD' || moment === 'NEWPAGE' ? undefined : moment;
}

/** The line of each body field within its row. A relative line also moves the fields after it. */
function linesWithinRows(fields: readonly FieldPlan[]): Map<FieldPlan, number> {
  const body = fields.filter((field) => field.display?.area === 'body');
  const lines = new Map<FieldPlan, number>();
  for (const moment of new Set(body.map((field) => field.moment))) {
    const row = body.filter((field) => field.moment === moment);
    let line = 0;
    const reached = row.map((field) => (line += field.display?.lineStep ?? 0));
    const top = Math.min(...reached);
    row.forEach((field, i) => lines.set(field, reached[i]! - top));
  }
  return lines;
}

function isAmount({ type, mask, operation }: FieldPlan): boolean {
  if (type) return type.kind === 'currency' || type.kind === 'rate';
  return operation.kind === 'total' || mask.isNumeric === true;
}

function isRule({ operation }: FieldPlan): boolean {
  return (
    operation.kind === 'fixed' &&
    operation.operand.kind === 'text' &&
    /^[-=_]{3,}$/.test(operation.operand.text)
  );
}

/** Where each displayed field stands. */
export function layOutFields(fields: readonly FieldPlan[]): ReportField[] {
  const bodyLines = linesWithinRows(fields);
  const pageKeys = fields
    .filter((field) => field.throwsPage)
    .flatMap((field) => recordFieldsOf(field, fields) ?? []);
  const holdsForPage = (field: FieldPlan) => {
    const keys = recordFieldsOf(field, fields);
    return keys !== undefined && keys.length > 0 && keys.every((key) => pageKeys.includes(key));
  };
  return fields.flatMap((field) => {
    const { name, look, display, mask } = field;
    if (!display) return [];
    const breakName = breakNameOf(field.moment, fields);
    const line = bodyLines.get(field) ?? display.fixedLine;
    return {
      name,
      ...look,
      area: display.area,
      ...(breakName !== undefined && { break: breakName }),
      column: display.column,
      ...(line !== undefined && { line }),
      ...(mask.width !== undefined && { width: mask.width }),
      ...(mask.alignment !== undefined && { alignment: mask.alignment }),
      isAmount: isAmount(field),
      ...(field.type?.kind === 'date' && { isDate: true }),
      ...(isRule(field) && { isRule: true }),
      ...(field.isMulti && { isMulti: true }),
      ...(display.followsMultiValues && { followsMultiValues: true }),
      ...(display.area === 'header' && holdsForPage(field) && { holdsForPage: true }),
    };
  });
}
