import type { Place } from '../problems.ts';
import type { Caption } from '../report.ts';

/** A field's COLUMN. */
export interface Position {
  readonly column: number;
  /** A line of the page, which makes the field a header. */
  readonly fixedLine?: number;
  /** Lines to move down, or up, from the field before. */
  readonly lineStep?: number;
  /** Whether that counts from the last of the record's multi-values. */
  readonly followsMultiValues?: boolean;
}

const POSITION = /^(\d{1,3})(?:,(?:(\d{1,3})|([+-]\d{1,3})(M)?)?)?$/i;

export function parsePosition(text: string, place: Place): Position {
  const match = POSITION.exec(text.replace(/\s/g, '').replace(/[–—−]/, '-'));
  if (!match) {
    throw place.invalid(
      `"${text}" should be a column such as 20, with a line as in 20,1 or 20,+1.`,
    );
  }
  const [, column, fixedLine, lineStep, multi] = match;
  return {
    column: Number(column),
    ...(fixedLine && { fixedLine: Number(fixedLine) }),
    ...(lineStep && { lineStep: Number(lineStep) }),
    ...(multi && { followsMultiValues: true }),
  };
}

export function parsePageSize(
  text: string,
  place: Place,
): { firstBodyLine: number; lastBodyLine: number } {
  const [, first, last] = /^(\d{1,3})\s*,\s*(\d{1,3}),?$/.exec(text.trim()) ?? [];
  if (!(Number(first) <= Number(last))) {
    throw place.invalid(
      `"${text}" should be the first and last body line, from 0 to 999, as in 4,19.`,
    );
  }
  return { firstBodyLine: Number(first), lastBodyLine: Number(last) };
}

const CURSOR = /@\(\s*(\d{1,3})\s*,\s*(\d{1,3})\s*\)/;

/** The pieces of a HEADER line, each of which follows its `@(column,line)`. */
export function parseCaptions(text: string): Caption[] {
  const [before = '', ...pieces] = text.split(CURSOR);
  const captions = [{ column: 0, line: 0, text: before }];
  for (let i = 0; i < pieces.length; i += 3) {
    captions.push({ column: Number(pieces[i]), line: Number(pieces[i + 1]), text: pieces[i + 2]! });
  }
  return captions.filter((caption) => caption.text.trim() !== '');
}
