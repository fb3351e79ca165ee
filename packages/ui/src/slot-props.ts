/** For frameworks whose slots are props: the prop of each slot. */
const PROPS_BY_SLOT = new Map([
  ['title', 'title'],
  ['custom-filter-controls', 'customFilterControls'],
  ['empty', 'empty'],
  ['detail', 'detail'],
  ['icon', 'icon'],
]);

/** The props that hold one slot for each column, by the start of those slots' names. */
const PROPS_BY_PREFIX = new Map([
  ['cell-', 'cells'],
  ['header-', 'headers'],
]);

const membersOf = (props: object, name: string) =>
  (props as Record<string, Record<string, unknown> | undefined>)[name] ?? {};

/** The slots that props fill. `isGiven` lets Solid ask without making the content. */
export function slotNamesOf(props: object, isGiven: (propName: string) => boolean): string[] {
  return [
    ...[...PROPS_BY_SLOT].flatMap(([slot, propName]) => (isGiven(propName) ? slot : [])),
    ...[...PROPS_BY_PREFIX].flatMap(([prefix, propName]) =>
      Object.entries(membersOf(props, propName)).flatMap(([name, fill]) =>
        fill ? prefix + name : [],
      ),
    ),
  ];
}

/** What props give for a slot: content, or a function of the slot's own props. */
export function slotContentOf(props: object, slot: string): unknown {
  for (const [prefix, propName] of PROPS_BY_PREFIX) {
    if (slot.startsWith(prefix)) return membersOf(props, propName)[slot.slice(prefix.length)];
  }
  return (props as Record<string, unknown>)[PROPS_BY_SLOT.get(slot)!];
}
