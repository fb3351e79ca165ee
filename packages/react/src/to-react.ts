import {
  listenerNameOf,
  slotContentOf,
  type EventType,
  type Markup,
  type MarkupElement,
  type MarkupSlot,
} from '@tallygrid/ui';
import {
  createContext,
  createElement,
  isValidElement,
  use,
  type ComponentType,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';

const PROP_NAMES: Record<string, string> = {
  class: 'className',
  tabindex: 'tabIndex',
  for: 'htmlFor',
  colspan: 'colSpan',
  autocomplete: 'autoComplete',
};

const LISTENER_NAMES: { [Type in EventType]?: string } = {
  dblclick: 'onDoubleClick',
  keydown: 'onKeyDown',
  keyup: 'onKeyUp',
  focusin: 'onFocus',
  focusout: 'onBlur',
  pointerdown: 'onPointerDown',
  pointerover: 'onPointerOver',
  pointerout: 'onPointerOut',
  compositionend: 'onCompositionEnd',
};

/** The host's props. Only slots read them, so a new render prop redraws nothing else. */
export const HostProps = createContext<object>({});

function Slot({ node }: { node: MarkupSlot }): ReactNode {
  const content = slotContentOf(use(HostProps), node.slot);
  // What `memo` and `lazy` give is an object. A plain function is called, so an inline one keeps its state.
  if (
    Object(content) === content &&
    '$$typeof' in (content as object) &&
    !isValidElement(content) &&
    Object.keys(node.props).length > 0
  )
    return createElement(content as ComponentType, node.props);
  return typeof content === 'function' ? content(node.props) : (content as ReactNode);
}

const camelCase = (name: string) =>
  name.startsWith('--') ? name : name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export function propsOf({
  key,
  attributes,
  style,
  on,
  html,
}: MarkupElement): Record<string, unknown> {
  const props: Record<string, unknown> = { key };
  for (const name in attributes) props[PROP_NAMES[name] ?? name] = attributes[name];
  for (const [type, handle] of Object.entries(on ?? {})) {
    props[LISTENER_NAMES[type as EventType] ?? listenerNameOf(type)] = (
      event: SyntheticEvent<HTMLElement>,
    ) => {
      handle(event.nativeEvent as never, event.currentTarget);
      if (event.nativeEvent.cancelBubble) event.stopPropagation();
    };
  }
  if (style) {
    props.style = Object.fromEntries(
      Object.entries(style).map(([name, it]) => [camelCase(name), it]),
    );
  }
  if (html !== undefined) props.dangerouslySetInnerHTML = { __html: html };
  return props;
}

export function childrenOf({ children }: MarkupElement): ReactNode {
  if (children.length === 0) return undefined;
  return typeof children === 'string' ? children : children.map(toReact);
}

/** React skips an element that is the same object as before. */
const elements = new WeakMap<Markup, ReactElement>();

function toReact(node: Markup): ReactElement {
  let element = elements.get(node);
  if (!element) {
    element =
      'slot' in node
        ? createElement(Slot, { key: node.key, node })
        : createElement(node.tag, propsOf(node), childrenOf(node));
    elements.set(node, element);
  }
  return element;
}
