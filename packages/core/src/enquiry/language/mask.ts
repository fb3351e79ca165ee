import type { Place } from '../problems.ts';
import type { ReportField } from '../report.ts';

/** A LENGTH.MASK. */
export interface Mask {
  readonly width?: number;
  readonly alignment?: NonNullable<ReportField['alignment']>;
  readonly decimals?: number;
  readonly groupsThousands?: boolean;
  /** Text whose every `#` takes one character of the value. */
  readonly picture?: string;
}

const SIMPLE_MASK = /^(\d{0,3})\s*(?:([LRCT])(\d)?)?(,)?$/i;
const ALIGNMENTS: Record<string, NonNullable<Mask['alignment']>> = {
  L: 'start',
  T: 'start',
  C: 'center',
  R: 'end',
};

export function parseMask(text: string, place: Place): Mask {
  const match = SIMPLE_MASK.exec(text.trim());
  if (!match) {
    if (/^[^\dLR]*#[^\d]*$/.test(text)) return { width: text.length, picture: text };
    throw place.unsupported(`the mask "${text}". Masks look like 10L, 19R, 19R2, or ##:##`);
  }
  const [, width, letter, decimals, comma] = match;
  return {
    ...(Number(width) > 0 && { width: Number(width) }),
    ...(letter && { alignment: ALIGNMENTS[letter.toUpperCase()]! }),
    ...(decimals && { decimals: Number(decimals) }),
    ...(comma && { groupsThousands: true }),
  };
}

/** Fills a picture from the left. What does not fit follows it, since only the page cuts text. */
export function fillPicture(picture: string, text: string): string {
  const rest = [...text];
  let filled = '';
  for (const mark of picture) {
    if (mark === '#' && rest.length === 0) break;
    filled += mark === '#' ? rest.shift()! : mark;
  }
  return filled + rest.join('');
}
