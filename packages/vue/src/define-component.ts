import type { ComponentKind } from '@tallygrid/ui';
import {
  computed,
  defineComponent,
  getCurrentInstance,
  onBeforeUnmount,
  onBeforeUpdate,
  onMounted,
  onUpdated,
  shallowRef,
  watch,
} from 'vue';
import { plainPropsOf } from './plain-props.ts';
import { elementOf } from './to-vue.ts';

/** For each event that feeds a `v-model`: the prop, and the member of the detail that is its value. */
export type Models = Readonly<Record<string, readonly [propName: string, member: string]>>;

/** A Vue component that draws one of ui's. */
export function componentOf(
  name: string,
  kind: ComponentKind<object>,
  models: Models = {},
): unknown {
  const declare = (prop: string) =>
    kind.flagNames.includes(prop) ? { type: Boolean, default: undefined } : null;
  return defineComponent({
    name,
    props: Object.fromEntries(kind.propNames.map((prop) => [prop, declare(prop)])),
    emits: [...kind.eventNames, ...Object.values(models).map(([prop]) => `update:${prop}`)],
    setup(props, { slots, emit, expose }) {
      const instance = getCurrentInstance()!;
      const plainProps = computed(() => plainPropsOf(props));
      const slotNames = () => Object.keys(slots);
      const renderer = kind.create(plainProps.value, slotNames(), (event, detail) => {
        const [prop, member] = models[event] ?? [];
        // A million selected keys are listed only for a host that binds them.
        const isBound = Object.keys(instance.vnode.props ?? {}).some(
          (key) => key.replace(/-/g, '').toLowerCase() === `onupdate:${prop?.toLowerCase()}`,
        );
        if (member && isBound) emit(`update:${prop}`, Reflect.get(detail as object, member));
        emit(event, detail);
      });
      const [root, version] = [shallowRef<HTMLElement>(), shallowRef(0)];
      const setProps = () => renderer.setProps(plainProps.value, slotNames());
      let changeCount = 0;
      let unmount: (() => void) | undefined;

      renderer.subscribe(() => (version.value = ++changeCount));
      expose(renderer.handle);
      watch(plainProps, setProps);
      // Slots are not reactive, so a change to them shows only here.
      onBeforeUpdate(setProps);
      onMounted(() => (unmount = renderer.mount(root.value!)));
      onUpdated(() => renderer.rendered());
      onBeforeUnmount(() => unmount?.());

      return () => {
        void version.value;
        return elementOf(renderer.getMarkup(), slots, { ref: root });
      };
    },
  });
}
