/** The props that say how any component looks. */
export interface Look {
  /** Names the component for assistive technology. */
  readonly label?: string;
  /** Absent: the page's `color-scheme`. `auto` follows the system. */
  readonly theme?: 'light' | 'dark' | 'auto';
  readonly density?: 'comfortable' | 'compact';
}

export const BASIC_LOOK_NAMES = ['label', 'theme', 'density'] as const;

/** The attributes of a component's outermost element. */
export function rootAttributesOf(className: string, { theme, density }: Look) {
  return { class: `tg ${className}`, 'data-theme': theme, 'data-density': density };
}

/** The named props. One that is absent is there as undefined, so that an update clears it. */
export function pick<Picked>(props: object, names: readonly string[]): Picked {
  return Object.fromEntries(names.map((name) => [name, Reflect.get(props, name)])) as Picked;
}
