import type { MarkupElement } from './markup/markup.ts';

/** What an adapter drives. It is the same for every component, so an adapter is written once. */
export interface Renderer<Handle = unknown> {
  /** What the host's `ref` gets. */
  readonly handle: Handle;
  /** The same object until something changes. */
  getMarkup(): MarkupElement;
  subscribe(listener: () => void): () => void;
  /** `slotNames` are the slots that the host fills. */
  setProps(props: object, slotNames: readonly string[]): void;
  /** Starts the browser behaviour. Returns a function that stops it, after which it may start again. */
  mount(root: HTMLElement): () => void;
  /** To be called whenever new markup has reached the page. */
  rendered(): void;
}

/** Hands an event to the host in its framework's way. */
export type Emit = (name: string, detail: unknown) => void;

/** A kind of component. */
export interface ComponentKind<Handle = unknown> {
  readonly propNames: readonly string[];
  /** The props that are true or false. */
  readonly flagNames: readonly string[];
  readonly eventNames: readonly string[];
  create(props: object, slotNames: readonly string[], emit: Emit): Renderer<Handle>;
}

/** A listener for each event: `onSortChanged` and so on. */
export type ListenerProps<Events> = {
  readonly [Name in keyof Events & string as `on${Capitalize<Name>}`]?: (
    detail: Events[Name],
  ) => void;
};

/** The name of the prop that takes an event's listener: `onSortChanged`. */
export const listenerNameOf = (event: string): string =>
  `on${event.charAt(0).toUpperCase()}${event.slice(1)}`;

/** For frameworks whose listeners are props. */
export function emitToProps(currentProps: () => object): Emit {
  return (name, detail) => {
    const props = currentProps() as Record<string, ((detail: unknown) => void) | undefined>;
    props[listenerNameOf(name)]?.(detail);
  };
}
