import { escapeHtml, htmlToText } from '../../values/html.ts';
import { readField, type DataRecord } from '../../values/record.ts';
import { textOf } from '../../values/text.ts';
import type { CheckedColumn } from '../options/column-spec.ts';
import type { MaybeTranslatable } from '../options/schema-parts.ts';
import type { Cell } from '../view.ts';
import { orElse, type Warnings } from '../warnings.ts';
import type { Wording } from '../wording.ts';
import { parseTooltipTemplate, type TemplatePart } from './tooltip-template.ts';

function tooltipSpecOf({ dataValueTooltipTemplate: given }: CheckedColumn) {
  return typeof given === 'object' && !('lookupKey' in given) ? given : { contentTemplate: given };
}

export function contentTemplateOf(column: CheckedColumn): MaybeTranslatable | undefined {
  return tooltipSpecOf(column).contentTemplate;
}

/** A translation that is missing or does not parse gives way to the default. */
function partsOf(template: MaybeTranslatable, wording: Wording, warnings: Warnings) {
  if (typeof template === 'string') return parseTooltipTemplate(template);
  const fallback = parseTooltipTemplate(template.defaultValue ?? '');
  const translation = wording.lookUp(template.lookupKey);
  if (translation === undefined) return fallback;
  const place = `The tooltip template "${template.lookupKey}"`;
  return orElse(
    warnings.attempt(place, () => parseTooltipTemplate(translation)),
    fallback,
  );
}

function fill(part: TemplatePart, record: DataRecord, wording: Wording) {
  if (part.kind === 'text') return { text: part.text, html: escapeHtml(part.text) };
  const value = textOf(readField(record, part.fieldName));
  if (part.html) return { text: htmlToText(value), html: wording.safeHtml(value) };
  const prefix = part.translationLookupKeyPrefix;
  const text = (prefix === undefined ? undefined : wording.lookUp(prefix + value)) ?? value;
  return { text, html: escapeHtml(text) };
}

/** A function for a column's tooltips. A record whose tooltip would be blank has none. */
export function compileTooltip(
  column: CheckedColumn,
  wording: Wording,
  warnings: Warnings,
): (record: DataRecord) => Cell['tooltip'] {
  const { contentTemplate, cssStylePropValues, cssStyleProperties } = tooltipSpecOf(column);
  if (!contentTemplate) return () => undefined;
  const parts = partsOf(contentTemplate, wording, warnings);
  return (record) => {
    const pieces = parts.map((part) => fill(part, record, wording));
    const text = pieces.map((piece) => piece.text).join('');
    const html = pieces.map((piece) => piece.html).join('');
    if (html.trim() === '') return undefined;
    return { text, html, ...(cssStylePropValues ?? cssStyleProperties) };
  };
}
