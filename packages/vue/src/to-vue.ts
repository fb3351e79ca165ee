import { listenerNameOf, type Markup, type MarkupElement } from '@tallygrid/ui';
import { Fragment, h, type FunctionalComponent, type Slots, type VNode } from 'vue';

/** Vue skips a component whose props are the same, which spares the rows that have not changed. */
const Row: FunctionalComponent<{ node: MarkupElement }> = ({ node }) => elementOf(node, {});
Row.props = ['node'];

function toVue(node: Markup, slots: Slots): VNode {
  if ('slot' in node) return h(Fragment, { key: node.key }, slots[node.slot]?.(node.props) ?? []);
  return node.tag === 'tr' && !node.hasSlots
    ? h(Row, { key: node.key, node })
    : elementOf(node, slots);
}

export function elementOf(node: MarkupElement, slots: Slots, extra?: object): VNode {
  const { tag, key, attributes, style, on, html, children } = node;
  const props: Record<string, unknown> = { key, ...attributes, ...(style && { style }), ...extra };
  for (const [type, handle] of Object.entries(on ?? {})) {
    props[listenerNameOf(type)] = (event: Event) =>
      handle(event as never, event.currentTarget as HTMLElement);
  }
  if (html !== undefined) return h(tag, { ...props, innerHTML: html });
  return h(
    tag,
    props,
    typeof children === 'string' ? children : children.map((child) => toVue(child, slots)),
  );
}
