import { fillText, tableTextsOf, type TextName } from './control-texts.ts';

/** The texts of enquiry screens, toolbars and steppers, beside those that they share with tables. */
const SCREEN_TEXTS = {
  selection: 'Selection',
  find: 'Find',
  refresh: 'Refresh',
  print: 'Print',
  export: 'Export',
  csv: 'CSV',
  xlsx: 'Excel',
  html: 'Web page',
  text: 'Text',
  required: 'This is required',
  operandOf: 'Condition for {name}',
  rangeHint: 'Two values, with a space between',
  trail: 'Trail',
  back: 'Back',
  page: 'Page',
  ofPages: 'of {count}',
  running: 'Running…',
  progress: '{done} of {total} records',
  warnings: 'Warnings: {count}',
  resultCount: 'Rows: {count}',
  noSuchEnquiry: 'There is no enquiry {name}. Add it to "enquiries".',
  tools: 'Tools',
  yes: 'Yes',
  no: 'No',
  steps: 'Progress',
  completed: 'completed',
  pending: 'not started',
} as const;

export type ScreenTextName = keyof typeof SCREEN_TEXTS;

/** Gives a built-in text in the user's language, with its values filled in. */
export type Say = (
  name: ScreenTextName | TextName,
  values?: Readonly<Record<string, string | number>>,
) => string;

export function createSay(
  translationProvider?: (lookupKey: string) => string | null | undefined,
): Say {
  const texts = { ...tableTextsOf((_, text) => text), ...SCREEN_TEXTS };
  return (name, values = {}) =>
    fillText(
      translationProvider?.(`tallygrid.${name}`) ?? texts[name],
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, String(value)])),
    );
}
