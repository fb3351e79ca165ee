// This keeps to what Solid 1 and Solid 2 share, and bridges the one place where they differ.
import { copyProps } from '@tallygrid/ui';
import { createEffect, createSignal, onCleanup, untrack, type Accessor } from 'solid-js';

/**
 * Tracks `compute`, and runs `apply` untracked once the page has changed. Solid 2 takes the two as
 * they are. Solid 1 takes a second argument as a first value, and hands it back, which tells them apart.
 */
export function watch<Value>(compute: () => Value, apply: (value: Value) => void): void {
  const second = (value: Value) => void untrack(() => apply(value));
  createEffect<unknown, unknown>((previous) => {
    const value = compute();
    if (previous !== second) return value;
    second(value);
    return second;
  }, second);
}

/** Runs `start` after the first render, and what it returns when the component goes. */
export function whileMounted(start: () => () => void): void {
  let stop: (() => void) | undefined;
  watch(
    () => undefined,
    () => (stop = start()),
  );
  onCleanup(() => stop?.());
}

/** An accessor for a store of immutable snapshots. */
export function follow<Value>(
  read: () => Value,
  subscribe: (listener: () => void) => () => void,
): Accessor<Value> {
  const options = { equals: false, ownedWrite: true } as const;
  const [track, notify] = createSignal(undefined, options);
  onCleanup(subscribe(() => notify()));
  return () => {
    track();
    return untrack(read);
  };
}

const same = (value: unknown) => value;

/** The named props as plain data. */
export function plainPropsOf(props: object, names: readonly string[]): object {
  const named = Object.fromEntries(names.map((name) => [name, Reflect.get(props, name)]));
  return copyProps(named, {
    open: same,
    whole: same,
    records: (records) => [...records],
  }) as object;
}
