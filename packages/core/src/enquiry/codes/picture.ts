/** A place for one character, with what fills it when there is none, or literal text. */
type Piece = { readonly filler: string } | string;

/** A pattern such as `#10`, `%7` or `(###) ###-####`. */
export interface Picture {
  readonly pieces: readonly Piece[];
  /** How many characters it takes. */
  readonly capacity: number;
  /** Whether it has text of its own between the places. */
  readonly hasLiterals: boolean;
  /** Whether all it does is add spaces. */
  readonly isOnlyPadding: boolean;
}

const FILLERS: Record<string, string> = { '#': ' ', '%': '0', '*': '*' };
const MOST_PLACES = 999;

const pictureOf = (pieces: readonly Piece[]): Picture => {
  const capacity = pieces.filter((piece) => typeof piece !== 'string').length;
  const isOnlyPadding = pieces.every((piece) => typeof piece !== 'string' && piece.filler === ' ');
  return { pieces, capacity, hasLiterals: capacity < pieces.length, isOnlyPadding };
};

export function plainPicture(width: number, filler = ' '): Picture {
  return pictureOf(Array.from({ length: width }, () => ({ filler })));
}

/** Undefined if the text has no place for a character, or too many. */
export function parsePicture(written: string): Picture | undefined {
  if (written.length > MOST_PLACES) return undefined;
  // Brackets around the whole only set it off from the options before it.
  const text = /^\(((?:[^()]|\([^()]*\))*)\)$/.exec(written)?.[1] ?? written;
  const pieces = [...text.matchAll(/([#%*])(\d{0,3})|\\?([^])/gu)].flatMap(
    ([, mark, count, literal]) =>
      mark ? plainPicture(Number(count || 1), FILLERS[mark]).pieces : literal!,
  );
  const picture = pictureOf(pieces);
  return picture.capacity > 0 && picture.capacity <= MOST_PLACES ? picture : undefined;
}

/** Fills the places from the left, or from the right. What does not fit is dropped. */
export function fillPicture(
  { pieces, capacity }: Picture,
  text: string,
  fromRight: boolean,
): string {
  const characters = [...text];
  let next = fromRight ? characters.length - capacity : 0;
  return pieces
    .map((piece) => (typeof piece === 'string' ? piece : (characters[next++] ?? piece.filler)))
    .join('');
}
