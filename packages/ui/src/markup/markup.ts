/** The closed list lets an adapter compile each tag ahead of time. */
export type Tag =
  | ('div' | 'span' | 'a' | 'label' | 'button' | 'input' | 'select' | 'option')
  | ('table' | 'colgroup' | 'col' | 'thead' | 'tbody' | 'tfoot' | 'tr' | 'th' | 'td')
  | ('svg' | 'path');

export type EventType =
  | ('click' | 'dblclick' | 'keydown' | 'keyup' | 'input' | 'change')
  | ('focusin' | 'focusout' | 'pointerdown' | 'pointerover' | 'pointerout' | 'compositionend');

/** Each gets the native event, and the element that it was declared on. */
export type Handlers = {
  readonly [Type in EventType]?: (event: HTMLElementEventMap[Type], element: HTMLElement) => void;
};

/** CSS properties, by their CSS names. */
export type Style = Readonly<Record<string, string>>;

export interface MarkupElement {
  /** Unique among its siblings. */
  readonly key: string;
  readonly tag: Tag;
  readonly attributes: Readonly<Record<string, string | number | true>>;
  readonly style?: Style | undefined;
  readonly on?: Handlers | undefined;
  /** Safe HTML, in place of children. */
  readonly html?: string | undefined;
  /** Text always becomes a text node. */
  readonly children: string | readonly Markup[];
  readonly hasSlots: boolean;
}

/** A place for the host's own component. */
export interface MarkupSlot {
  readonly key: string;
  readonly slot: string;
  readonly props: object;
}

export type Markup = MarkupElement | MarkupSlot;

type Nothing = false | null | undefined;

export type Child = Markup | Nothing | '' | readonly Child[];

export interface ElementProps {
  key?: string;
  /** A list drops its false members. */
  class?: string | readonly (string | Nothing)[];
  style?: Style | undefined;
  on?: Handlers | undefined;
  html?: string | undefined;
  /** Any other member is an attribute. False and undefined leave it out, except for ARIA's false. */
  [attribute: string]: unknown;
}

function attributesOf(given: Record<string, unknown>): MarkupElement['attributes'] {
  const attributes: Record<string, string | number | true> = {};
  for (const name in given) {
    const value = given[name];
    if (Array.isArray(value)) {
      const names = value.filter(Boolean).join(' ');
      if (names) attributes[name] = names;
    } else if (typeof value === 'boolean' && name.startsWith('aria-'))
      attributes[name] = `${value}`;
    else if (value !== undefined && value !== false) attributes[name] = value as string;
  }
  return attributes;
}

/** A child without a key goes by its place in the call, so it stays when a sibling comes or goes. */
function gather(children: readonly Child[], path: string, into: Markup[]): Markup[] {
  children.forEach((child, i) => {
    if (!child) return;
    if (Array.isArray(child)) return void gather(child, `${path}${i}.`, into);
    const node = child as Markup;
    into.push(node.key ? node : { ...node, key: `${path}${i}${'tag' in node ? node.tag : ''}` });
  });
  return into;
}

/** Makes an element, with either text or other nodes in it. */
export function h(
  tag: Tag,
  { key = '', style, on, html, ...attributes }: ElementProps = {},
  content?: string | Child,
): MarkupElement {
  const children =
    typeof content === 'string'
      ? content
      : gather(Array.isArray(content) ? content : [content], '.', []);
  const hasSlots =
    typeof children !== 'string' && children.some((child) => 'slot' in child || child.hasSlots);
  return { key, tag, attributes: attributesOf(attributes), style, on, html, children, hasSlots };
}

export function slot(name: string, props: object = {}): MarkupSlot {
  return { key: `slot:${name}`, slot: name, props };
}

/** Text that only assistive technology presents. */
export function spoken(text: string): MarkupElement {
  return h('span', { class: 'tg-spoken' }, text);
}
