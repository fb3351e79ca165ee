import {
  createToolbar,
  type Toolbar,
  type ToolbarEvents,
  type ToolbarOptions,
} from '@tallygrid/core';
import { pick } from '../look.ts';
import type { ComponentKind, ListenerProps } from '../renderer.ts';
import { TOOLBAR_LOOK_NAMES, ToolbarRenderer, type ToolbarLook } from './toolbar-renderer.ts';

/** The toolbar's options, the look, and the listener. */
export type ToolbarBindingProps = ToolbarOptions & ToolbarLook & ListenerProps<ToolbarEvents>;

const OPTION_NAMES = ['tools', 'toolbars', 'toolbarId', 'scripts'];

/** The `<Toolbar>` component. */
export const TOOLBAR: ComponentKind<Toolbar> = {
  propNames: [...OPTION_NAMES, ...TOOLBAR_LOOK_NAMES],
  flagNames: [],
  eventNames: ['toolTriggered'],
  create(props, slotNames, emit) {
    const toolbar = createToolbar(pick(props, OPTION_NAMES));
    const renderer = new ToolbarRenderer(toolbar);
    toolbar.on('toolTriggered', (detail) => emit('toolTriggered', detail));
    renderer.setProps(props, slotNames);
    return {
      handle: toolbar,
      getMarkup: renderer.getMarkup,
      subscribe: renderer.subscribe,
      setProps(next, names) {
        toolbar.update(pick(next, OPTION_NAMES));
        renderer.setProps(next, names);
      },
      mount: (root) => renderer.mount(root),
      rendered: () => renderer.rendered(),
    };
  },
};
