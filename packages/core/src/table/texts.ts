/** The built-in texts that stand in a view. The `translationProvider` is asked for `tallygrid.` and a name. */
export const CONTENT_TEXTS = {
  sum: 'Total',
  mean: 'Mean',
  median: 'Median',
  min: 'Min',
  max: 'Max',
  'unique-count': 'Unique',
  blank: '(Blank)',
  showDetails: 'Show details',
  hideDetails: 'Hide details',
  noDetails: 'Sorry, no details to show',
  loading: 'Loading…',
} as const;
