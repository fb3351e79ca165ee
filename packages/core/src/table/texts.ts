/**
 * Every built-in text. The `translationProvider` is asked for `tallygrid.` and its name, and
 * `{name}` in a text stands for a value.
 */
export const BUILT_IN_TEXTS = {
  sum: 'Total',
  mean: 'Mean',
  median: 'Median',
  min: 'Min',
  max: 'Max',
  'unique-count': 'Unique',
  blank: '(Blank)',
  callbackFailed: 'This could not be worked out',
  showDetails: 'Show details',
  hideDetails: 'Hide details',
  noDetails: 'Sorry, no details to show',
  loading: 'Loading…',
  loadFailed: 'The records could not be loaded',
  retry: 'Try again',
  noRecords: 'No records',
  noMatches: 'No records match',
  clearFilters: 'Clear filters',
} as const;

export type TextName = keyof typeof BUILT_IN_TEXTS;

/** The built-in texts in the user's language. */
export type TableTexts = Readonly<Record<TextName, string>>;

/** Puts values in the place of each `{name}`. */
export function fillText(text: string, values: Readonly<Record<string, string>>): string {
  return text.replace(/\{(\w+)\}/g, (mark, name: string) =>
    Object.hasOwn(values, name) ? values[name]! : mark,
  );
}
