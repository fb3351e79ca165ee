import type { Caption, FieldTexts, ReportLayout } from '../report.ts';
import { columnsOf, isHidden, type ReportColumn } from './columns.ts';

/** A piece of a page's header or footer: a HEADER text, or a field with its label. */
export interface StandingItem {
  readonly label?: string;
  readonly text: string;
  readonly isField: boolean;
}

/** Older definitions put their columns' headings on the last HEADER line, in place of labels. */
function headingCaptionsOf({ captions, fields }: ReportLayout): Caption[] {
  const line = Math.max(...captions.map((caption) => caption.line));
  const last = captions.filter((caption) => caption.line === line);
  const hasLabels = fields.some((field) => field.area === 'body' && field.label);
  const hasFields = fields.some((field) => field.area === 'header' && field.line === line);
  return last.length > 1 && !hasLabels && !hasFields ? last : [];
}

/** The columns for a screen or a printed page, with any such headings as their labels. */
export function labelledColumnsOf(layout: ReportLayout): ReportColumn[] {
  const columns = columnsOf(layout);
  const ownerOf = ({ column }: Caption) =>
    columns.findLast(({ lead }) => lead.break === undefined && lead.column <= column + 2) ??
    columns[0];
  const captions = headingCaptionsOf(layout);
  return columns.map((column) => {
    const label = captions
      .filter((caption) => ownerOf(caption) === column)
      .map(({ text }) => text.trim())
      .join(' ');
    return label ? { ...column, label } : column;
  });
}

/** A page's header or footer as lines of items, in order but without their character positions. */
export function standingLinesOf(
  layout: ReportLayout,
  area: 'header' | 'footer',
  texts: FieldTexts,
): StandingItem[][] {
  const headings = headingCaptionsOf(layout);
  const captions =
    area === 'header'
      ? layout.captions.filter(
          (caption) => !headings.includes(caption) && /[^\s=_-]/.test(caption.text),
        )
      : [];
  const fields = layout.fields.filter(
    (field) => field.area === area && !isHidden(field) && texts[field.name],
  );
  const placed = [
    ...captions.map(({ line, column, text }) => ({
      line,
      column,
      item: { text: text.trim(), isField: false },
    })),
    ...fields.map(({ line = Infinity, column, name, label }) => ({
      line,
      column,
      item: { ...(label && { label }), text: texts[name]!, isField: true },
    })),
  ].sort((a, b) => a.line - b.line || a.column - b.column);
  return [...new Set(placed.map(({ line }) => line))].map((line) =>
    placed.filter((own) => own.line === line).map(({ item }) => item),
  );
}
