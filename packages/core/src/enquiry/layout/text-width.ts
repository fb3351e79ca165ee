import type { ReportField } from '../report.ts';

const PLAIN = /^[ -~]*$/;
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/u;

function widthOfCharacter(character: string): number {
  if (NO_WIDTH.test(character)) return 0;
  return DOUBLE_WIDTH.test(character) ? 2 : 1;
}

/** Text without line breaks, escapes or direction overrides, with which a value could fake a line. */
export function printable(text: string): string {
  return PLAIN.test(text)
    ? text
    : text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

/** How many cells of a terminal the text takes. */
export function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  return [...text].reduce((width, character) => width + widthOfCharacter(character), 0);
}

function cut(text: string, width: number): string {
  if (PLAIN.test(text)) return text.slice(0, width);
  let used = 0;
  return [...text].filter((character) => (used += widthOfCharacter(character)) <= width).join('');
}

/** The text cut or padded to a width. */
export function fit(text: string, width: number, alignment: ReportField['alignment']): string {
  const kept = cut(text, width);
  const spare = width - widthOf(kept);
  const before = { start: 0, center: spare >> 1, end: spare }[alignment ?? 'start'];
  return ' '.repeat(before) + kept + ' '.repeat(spare - before);
}
