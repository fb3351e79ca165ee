import * as z from 'zod/mini';
import type { TableModel } from '../model.ts';
import { maybeTranslatable } from '../options/schema-parts.ts';
import { orElse } from '../warnings.ts';
import type { OutlineItem } from './outline.ts';
import type { Insert } from './row-layout.ts';

const annotationsSchema = z.map(z.int().check(z.gte(0)), maybeTranslatable);

function forEachPosition(items: readonly OutlineItem[], visit: (position: number) => void): void {
  for (const item of items) {
    if ('group' in item) continue;
    for (let position = item.start; position < item.end; position++) visit(position);
  }
}

/** The host's annotations for the page's records. An index past the last record goes after it. */
export function annotationsOf(model: TableModel): Insert[] {
  const { context, known, sorting, matches, outline } = model;
  const annotate = context.spec.recordGroupAnnotationFunction;
  if (!annotate || sorting.sortSpec.length === 0) return [];
  const positions: number[] = [];
  forEachPosition(outline.items, (position) => positions.push(position));
  const records = known.recordsAt(positions.map((position) => matches.rows[position]!));
  const texts = context.warnings.attemptChecked(
    'recordGroupAnnotationFunction',
    annotationsSchema,
    () => annotate(records, sorting.sortSpec),
  );
  return [...(orElse(texts, undefined) ?? [])].map(([index, text]) => ({
    kind: 'annotation',
    position: positions[index] ?? matches.rows.length + index,
    text: context.wording.translate(text),
  }));
}

/** The detail rows of the page's expanded records. */
export function detailsOf({ known, expansion, matches, outline }: TableModel): Insert[] {
  if (expansion.keys.size === 0) return [];
  const isExpanded = new Uint8Array(known.records.length);
  for (const key of expansion.keys) isExpanded[known.keys.rowOf(key)] = 1;
  const details: Insert[] = [];
  forEachPosition(outline.items, (position) => {
    if (isExpanded[matches.rows[position]!]) details.push({ kind: 'detail', position });
  });
  return details;
}
