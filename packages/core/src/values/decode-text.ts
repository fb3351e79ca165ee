/** Text, and whether any of it had to be taken for Windows-1252, which no file declares. */
export interface DecodedText {
  readonly text: string;
  readonly isGuessed: boolean;
}

const LINE_FEED = 0x0a;
const SAMPLE_LENGTH = 512;

/** UTF-16 by its byte-order mark, or by the zero half of each Latin letter. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (half: number) => sample.filter((byte, i) => !byte && i % 2 === half).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) * 4 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch (cause) {
    if (cause instanceof TypeError) return undefined;
    throw cause;
  }
}

/** Without `stream`, Node 20 reads this as ISO 8859-1, and loses the euro sign and the dashes. */
const asWindows1252 = (bytes: Uint8Array) =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true });

/** Decodes each stretch between separators on its own, since files get joined from two sources. */
function decodeInPieces(bytes: Uint8Array, separators: ReadonlyMap<number, string>): DecodedText {
  const pieces: string[] = [];
  let isGuessed = false;
  let start = 0;
  for (let end = 0; end <= bytes.length; end++) {
    const separator = end === bytes.length ? '' : separators.get(bytes[end]!);
    if (separator === undefined) continue;
    const piece = bytes.subarray(start, end);
    const text = asUtf8(piece);
    isGuessed ||= text === undefined;
    pieces.push(text ?? asWindows1252(piece), separator);
    start = end + 1;
  }
  return { text: pieces.join(''), isGuessed };
}

/** Whether any bytes form a UTF-8 letter. Windows-1252 text almost never does. */
function hasUtf8Letter(bytes: Uint8Array): boolean {
  return bytes.some((byte, i) => byte >= 0xc2 && byte <= 0xf4 && (bytes[i + 1] ?? 0) >> 6 === 2);
}

const LINES = new Map([[LINE_FEED, '\n']]);

/** The bytes of jBASE's marks are never part of UTF-8. */
const LINES_AND_MARKS = new Map([
  ...LINES,
  ...[0xfb, 0xfc, 0xfd, 0xfe].map((byte) => [byte, String.fromCharCode(0xf800 + byte)] as const),
]);

/**
 * Reads UTF-8, UTF-16, or else Windows-1252, and drops a byte-order mark. With `hasByteMarks`, the
 * bytes FB to FE are jBASE's marks, and come out as U+F8FB to U+F8FE.
 */
export function decodeText(bytes: Uint8Array, { hasByteMarks = false } = {}): DecodedText {
  const wide = wideEncodingOf(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : asUtf8(bytes);
  if (text !== undefined) return { text, isGuessed: false };
  if (hasByteMarks) return decodeInPieces(bytes, LINES_AND_MARKS);
  if (hasUtf8Letter(bytes)) return decodeInPieces(bytes, LINES);
  return { text: asWindows1252(bytes), isGuessed: true };
}
