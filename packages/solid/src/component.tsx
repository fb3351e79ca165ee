import { emitToProps, slotNamesOf, type ComponentKind } from '@tallygrid/ui';
import { createMemo, untrack } from 'solid-js';
import { follow, plainPropsOf, watch, whileMounted } from './reactivity.ts';
import type { Content } from './tags.tsx';
import { Children, propsOf } from './to-solid.tsx';

/** The props that every component has. */
export interface RootProps<Handle> {
  readonly class?: string;
  readonly style?: string | Record<string, string | number | undefined>;
  readonly ref?: Handle | ((handle: Handle) => void) | undefined;
}

/** Draws one of ui's components. */
export function drawComponent<Handle>(
  kind: ComponentKind<Handle>,
  props: RootProps<Handle>,
): Content {
  const given = createMemo(
    () =>
      [
        plainPropsOf(props, kind.propNames),
        slotNamesOf(props, (name) =>
          name === 'detail' || name === 'icon' ? !!Reflect.get(props, name) : name in props,
        ),
      ] as const,
  );
  const renderer = untrack(() =>
    kind.create(
      ...given(),
      emitToProps(() => props),
    ),
  );
  const markup = createMemo(follow(renderer.getMarkup, renderer.subscribe));
  let root: HTMLElement;

  untrack(() => (props.ref as ((handle: Handle) => void) | undefined)?.(renderer.handle));
  watch(given, (next) => renderer.setProps(...next));
  whileMounted(() => renderer.mount(root));
  watch(markup, () => renderer.rendered());

  return (
    <div
      {...propsOf(markup())}
      class={[markup().attributes.class, props.class].filter(Boolean).join(' ')}
      style={props.style}
      ref={(element) => (root = element)}
    >
      <Children node={markup} host={props} />
    </div>
  );
}
