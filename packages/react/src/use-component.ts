import { emitToProps, slotNamesOf, type ComponentKind } from '@tallygrid/ui';
import {
  createElement,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type CSSProperties,
  type ReactElement,
  type Ref,
} from 'react';
import { childrenOf, HostProps, propsOf } from './to-react.ts';
import { useLatest } from './use-latest.ts';

/** The props that every component has. */
export interface RootProps<Handle> {
  readonly className?: string;
  readonly style?: CSSProperties;
  readonly ref?: Ref<Handle>;
}

/** Draws one of ui's components. */
export function useComponent<Handle>(
  kind: ComponentKind<Handle>,
  props: RootProps<Handle>,
): ReactElement {
  const slotNames = slotNamesOf(props, (name) => Boolean(Reflect.get(props, name)));
  const latestProps = useLatest(props);
  const [renderer] = useState(() => kind.create(props, slotNames, emitToProps(latestProps)));
  const markup = useSyncExternalStore(renderer.subscribe, renderer.getMarkup, renderer.getMarkup);
  const root = useRef<HTMLElement>(null);
  // React subscribes only after painting, which is too late for what mounting changes.
  const [, redraw] = useState(0);

  useImperativeHandle(props.ref, () => renderer.handle, [renderer]);
  useLayoutEffect(() => {
    const unmount = renderer.mount(root.current!);
    redraw(1);
    return unmount;
  }, [renderer]);
  useLayoutEffect(() => renderer.rendered(), [renderer, markup]);
  useLayoutEffect(() => renderer.setProps(props, slotNames));

  const className = [markup.attributes.class, props.className].filter(Boolean).join(' ');
  const rootProps = { ...propsOf(markup), className, style: props.style, ref: root };
  return createElement(
    HostProps,
    { value: props },
    createElement(markup.tag, rootProps, childrenOf(markup)),
  );
}
