/** Text, and whether any of it had to be taken for Windows-1252, which no file declares. */
export interface DecodedText {
  readonly text: string;
  readonly isGuessed: boolean;
}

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

/** A letter of two to four bytes, in text that has one character for each byte. */
const UTF8_LETTER_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const FIRST_MARK = 0xfb;
const LAST_MARK = 0xfe;
const CHUNK_LENGTH = 8192;

/** Whether any bytes form a UTF-8 letter. Windows-1252 text almost never does. */
function hasUtf8Letter(bytes: Uint8Array): boolean {
  const isFollower = (at: number) => (bytes[at] ?? 0) >> 6 === 2;
  return bytes.some(
    (byte, i) =>
      isFollower(i + 1) &&
      ((byte >= 0xc2 && byte <= 0xc5) || (byte >> 4 === 0xe && isFollower(i + 2))),
  );
}

/** Reads each letter that is UTF-8 as that, since files get joined from two sources. */
function decodeMixed(bytes: Uint8Array, hasByteMarks: boolean): DecodedText {
  let [raw, isGuessed] = ['', false];
  for (let at = 0; at < bytes.length; at += CHUNK_LENGTH)
    raw += String.fromCharCode(...bytes.subarray(at, at + CHUNK_LENGTH));
  const letters = new Map<string, string>();
  const text = raw.replace(UTF8_LETTER_OR_BYTE, (found, at: number) => {
    const own = bytes.subarray(at, at + found.length);
    if (hasByteMarks && own[0]! >= FIRST_MARK && own[0]! <= LAST_MARK)
      return String.fromCharCode(0xf800 + own[0]!);
    if (!letters.has(found)) {
      const letter = asUtf8(own);
      isGuessed ||= letter === undefined;
      letters.set(found, letter ?? asWindows1252(own));
    }
    return letters.get(found)!;
  });
  return { text, isGuessed };
}

/**
 * Reads UTF-8, UTF-16, or else Windows-1252, and drops a byte-order mark. With `hasByteMarks`, the
 * bytes FB to FE, which are never part of UTF-8, are jBASE's marks and come out as U+F8FB to U+F8FE.
 */
export function decodeText(bytes: Uint8Array, { hasByteMarks = false } = {}): DecodedText {
  const wide = wideEncodingOf(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : asUtf8(bytes);
  if (text !== undefined) return { text, isGuessed: false };
  if (hasByteMarks || hasUtf8Letter(bytes)) return decodeMixed(bytes, hasByteMarks);
  return { text: asWindows1252(bytes), isGuessed: true };
}
