/** One piece of a pattern: a run of characters that pass a test, of a fixed length or of any. */
interface Piece {
  accepts(character: string): boolean;
  length: number | 'any';
}

const CLASSES: Record<string, Piece['accepts']> = {
  N: (character) => character >= '0' && character <= '9',
  A: (character) => /\p{L}/u.test(character),
  X: () => true,
};

/** `...`, a count and a class, quoted text of either kind, or literal text. */
export const LIKE_TOKEN = /\.\.\.|(\d+)([NAX])|'([^']*)'|"([^"]*)"|\d+|[^]/gu;

function piecesOf(pattern: string, fold: (text: string) => string): Piece[] {
  return [...pattern.matchAll(LIKE_TOKEN)].flatMap(
    ([token, count, kind, single, double]): Piece[] => {
      if (token === '...') return [{ accepts: CLASSES.X!, length: 'any' }];
      if (kind) return [{ accepts: CLASSES[kind]!, length: Number(count) || 'any' }];
      return [...fold(single ?? double ?? token)].map((literal) => ({
        accepts: (character) => character === literal,
        length: 1,
      }));
    },
  );
}

/** Where a match can stand after a piece, given where it can stand before it. */
function advance(reached: Uint8Array, characters: readonly string[], piece: Piece): Uint8Array {
  const next = new Uint8Array(reached.length);
  let run = 0;
  for (let end = 0; end < reached.length; end++) {
    run = end > 0 && piece.accepts(characters[end - 1]!) ? run + 1 : 0;
    if (piece.length === 'any') next[end] = reached[end]! | (run > 0 ? next[end - 1]! : 0);
    else if (run >= piece.length) next[end] = reached[end - piece.length]!;
  }
  return next;
}

/**
 * A test of whole values against an LK pattern. It tracks every position that the pieces so far can
 * reach instead of backtracking, so its time is at most the pattern's length times the value's.
 */
export function likePattern(
  pattern: string,
  fold = (text: string) => text,
): (text: string) => boolean {
  const pieces = piecesOf(pattern, fold);
  return (text) => {
    const characters = [...fold(text)];
    let reached: Uint8Array = new Uint8Array(characters.length + 1).fill(1, 0, 1);
    for (const piece of pieces) {
      reached = advance(reached, characters, piece);
      if (!reached.includes(1)) return false;
    }
    return reached[characters.length] === 1;
  };
}
