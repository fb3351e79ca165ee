import { escapeHtml } from '@tallygrid/core/internal';
import type { Markup, MarkupElement } from './markup.ts';

const VOID_TAGS = new Set(['input', 'col']);

function attributesText({ attributes, style = {} }: MarkupElement): string {
  const css = Object.entries(style)
    .map(([name, value]) => `${name}:${value}`)
    .join(';');
  return Object.entries({ ...attributes, ...(css && { style: css }) })
    .map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`)
    .join('');
}

/** Markup as HTML text. Slots are left empty. */
export function toHtml(node: Markup): string {
  if ('slot' in node) return '';
  const { tag, html, children } = node;
  const start = `<${tag}${attributesText(node)}>`;
  if (VOID_TAGS.has(tag)) return start;
  const content =
    typeof children === 'string' ? escapeHtml(children) : children.map(toHtml).join('');
  return `${start}${html ?? content}</${tag}>`;
}
