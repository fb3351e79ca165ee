import { isDecimalText } from '../../values/decimal.ts';
import type { ReportField, ReportLayout, ReportRow } from '../report.ts';

/** Body fields that stand one above another: a record's field, and those of breaks in its COLUMN. */
export interface ReportColumn {
  /** The field that names it. A record's, if there is one. */
  readonly lead: ReportField;
  readonly fields: readonly ReportField[];
  readonly label: string;
  readonly isHidden: boolean;
}

export const isHidden = ({ attributes }: ReportField) => attributes?.includes('HIDDEN') ?? false;

/** The body as a grid, for every output that has cells in place of character positions. */
export function columnsOf({ fields }: ReportLayout): ReportColumn[] {
  const body = fields.filter((field) => field.area === 'body' && !field.isRule);
  const stacks = body.filter((field) => field.break === undefined).map((field) => [field]);
  for (const field of body.filter((other) => other.break !== undefined)) {
    const stack = stacks.find(
      (own) => own[0]!.column === field.column && own.every((other) => other.break !== field.break),
    );
    if (stack) stack.push(field);
    else stacks.push([field]);
  }
  const lineOf = (field: ReportField) => (field.break === undefined ? (field.line ?? 0) : 0);
  return stacks
    .sort(([a], [b]) => lineOf(a!) - lineOf(b!) || a!.column - b!.column)
    .map((stack) => {
      const lead = stack[0]!;
      const hasNoLabel = lead.attributes?.includes('NO.HEADER');
      // "Total" on a break row is no heading for a column of its own.
      const fallback = lead.break === undefined || lead.isAmount ? lead.name : '';
      return {
        lead,
        fields: stack,
        label: hasNoLabel ? '' : (lead.label ?? fallback),
        isHidden: stack.every(isHidden),
      };
    });
}

/** The field that a row has in a column, if any. */
export function fieldAt({ fields }: ReportColumn, row: ReportRow): ReportField | undefined {
  return fields.find((field) => field.break === row.break);
}

/** A cell for a program or a spreadsheet: an amount keeps its rounding, but as a plain signed decimal. */
export function plainCellOf(row: ReportRow, field: ReportField | undefined): string {
  const [text = '', value = ''] = field ? [row.cells[field.name], row.values[field.name]] : [];
  if (!field?.isAmount || text === '' || !isDecimalText(value)) return text;
  const digits = text.replace(/[^\d.]/g, '');
  if (!isDecimalText(digits)) return text;
  return value.trim().startsWith('-') && /[1-9]/.test(digits) ? `-${digits}` : digits;
}
