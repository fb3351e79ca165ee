import {
  listenerNameOf,
  slotContentOf,
  type Markup,
  type MarkupElement,
  type MarkupSlot,
} from '@tallygrid/ui';
import { createMemo, For, untrack, type Accessor, type Component } from 'solid-js';
import { htmlBox, TAGS, type Content } from './tags.tsx';

export function propsOf({ attributes, style, on }: MarkupElement): Record<string, unknown> {
  const props: Record<string, unknown> = { ...attributes, ...(style && { style }) };
  for (const [type, handle] of Object.entries(on ?? {})) {
    props[listenerNameOf(type)] = (event: Event) =>
      handle(event as never, event.currentTarget as HTMLElement);
  }
  return props;
}

/** A slot's component is made once and keeps its state. Its props follow the markup. */
function SlotContent(props: { node: MarkupSlot; host: object }): Content {
  const name = untrack(() => props.node.slot);
  const content = createMemo(() => slotContentOf(props.host, name));
  const fill = createMemo(() => {
    const Given = content() as Component<object>;
    // JSX with no single root is an accessor: a function too, but one that must be left to Solid.
    const isComponent =
      typeof Given === 'function' && untrack(() => Object.keys(props.node.props).length > 0);
    return isComponent ? <Given {...props.node.props} /> : (Given as unknown as Content);
  });
  return <>{fill()}</>;
}

function NodeContent(props: { node: Accessor<Markup>; host: object }): Content {
  const first = untrack(props.node);
  if ('slot' in first) return <SlotContent node={props.node() as MarkupSlot} host={props.host} />;
  const node = props.node as Accessor<MarkupElement>;
  const ownProps = createMemo(() => propsOf(node()));
  if (first.html !== undefined) return htmlBox(ownProps, () => node().html);
  return TAGS[first.tag](ownProps, () => <Children node={node} host={props.host} />);
}

/** Children are mapped by key, and each is memoised, so one that has not changed costs nothing. */
export function Children(props: { node: Accessor<MarkupElement>; host: object }): Content {
  const isText = createMemo(() => typeof props.node().children === 'string');
  return (
    <>
      {isText() ? (props.node().children as string) : <List node={props.node} host={props.host} />}
    </>
  );
}

function List(props: { node: Accessor<MarkupElement>; host: object }): Content {
  const byKey = createMemo(() => {
    const { children } = props.node();
    return new Map(typeof children === 'string' ? [] : children.map((child) => [child.key, child]));
  });
  return (
    <For each={[...byKey().keys()]}>
      {(key) => {
        // A child that is about to go keeps its last markup.
        const node = createMemo<Markup>((last) => byKey().get(key) ?? last!);
        return <NodeContent node={node} host={props.host} />;
      }}
    </For>
  );
}
