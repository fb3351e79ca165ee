export const ATTRIBUTE_MARK = '\uf8fe';
export const VALUE_MARK = '\uf8fd';
export const SUB_VALUE_MARK = '\uf8fc';

/** Most fields are short, and for those a loop is quicker than a pattern. */
function hasMark(text: string): boolean {
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) | 1) === 0xf8fd) return true;
  return false;
}

/** Whether a field holds several values: as an array, or as text with value marks. */
export function isMultiValued(value: unknown): boolean {
  return typeof value === 'string' ? hasMark(value) : Array.isArray(value);
}

function splitAt(mark: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value.length > 0 ? value : [undefined];
  return typeof value === 'string' ? value.split(mark) : [value];
}

/** A field's values, each as a list of sub-values. Neither level is ever empty. */
export function multiValuesOf(value: unknown): unknown[][] {
  return splitAt(VALUE_MARK, value).map((part) => splitAt(SUB_VALUE_MARK, part));
}

/** The first sub-value of a field's first value. */
export function firstValueOf(value: unknown): unknown {
  return isMultiValued(value) ? multiValuesOf(value)[0]![0] : value;
}
