import * as z from 'zod/mini';
import type { TableModel } from '../model.ts';
import { maybeTranslatable, type MaybeTranslatable } from '../options/schema-parts.ts';
import { orElse } from '../warnings.ts';
import type { Insert } from './row-layout.ts';

const annotationsSchema = z.custom<ReadonlyMap<number, MaybeTranslatable>>(
  (value) =>
    value instanceof Map &&
    [...value].every(
      ([index, text]) =>
        Number.isInteger(index) && index >= 0 && maybeTranslatable.safeParse(text).success,
    ),
  'a Map of texts by index',
);

/** The host's annotations for the page's records. An index past the last record goes after it. */
export function annotationsOf(model: TableModel): Insert[] {
  const { context, sorting, matches, outline } = model;
  const annotate = context.spec.recordGroupAnnotationFunction;
  const runs = outline.items.flatMap((item) =>
    'group' in item ? [] : { start: item.start, count: item.end - item.start },
  );
  if (
    !annotate ||
    sorting.sortSpec.length === 0 ||
    runs.some((run) => model.rowsOf(run).length < run.count)
  )
    return [];
  const positions = runs.flatMap(({ start, count }) =>
    Array.from({ length: count }, (_, i) => start + i),
  );
  const records = runs.flatMap((run) => model.recordsOf(run));
  const texts = context.warnings.attemptChecked(
    'recordGroupAnnotationFunction',
    annotationsSchema,
    () => annotate(records, sorting.sortSpec),
  );
  return [...(orElse(texts, undefined) ?? [])].map(([index, text]) => ({
    kind: 'annotation',
    position: positions[index] ?? matches.count + index,
    text: context.wording.translate(text),
  }));
}

/** The detail rows of the expanded records that match. */
export function detailsOf({
  known,
  expansion,
  matches: { rows, positions },
}: TableModel): Insert[] {
  if (expansion.keys.size === 0) return [];
  const isExpanded = new Uint8Array(known.records.length);
  for (const key of expansion.keys) isExpanded[known.keys.rowOf(key)] = 1;
  const details: Insert[] = [];
  for (let i = 0; i < rows.length; i++)
    if (isExpanded[rows[i]!]) details.push({ kind: 'detail', position: positions?.[i] ?? i });
  return details;
}
