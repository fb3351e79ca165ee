import type { Code } from '../codes/code.ts';
import { isNumeric, parseNumberFormat, type NumberFormat } from '../codes/number-format.ts';
import { parseCode } from '../codes/parse-code.ts';
import type { Place } from '../problems.ts';
import type { ReportField } from '../report.ts';

/** A LENGTH.MASK. */
export interface Mask {
  readonly width?: number;
  readonly alignment?: NonNullable<ReportField['alignment']>;
  readonly format?: NumberFormat;
  /** Whether it writes a number as an amount. */
  readonly isNumeric?: boolean;
  /** A date, time or text code in place of a mask. */
  readonly code?: Code;
}

const ALIGNMENTS = { L: 'start', C: 'center', R: 'end' } as const;

export function parseMask(written: string, place: Place): Mask {
  const text = written.trim();
  const format = parseNumberFormat(text);
  if (format) {
    return {
      format,
      isNumeric: isNumeric(format),
      ...(format.picture && { width: format.picture.pieces.length }),
      ...(format.justification && { alignment: ALIGNMENTS[format.justification] }),
    };
  }
  const code = parseCode(text);
  if (code) return { code };
  throw place.unsupported(`the mask "${text}". Masks look like 10L, 19R, 19R2, or ##:##`);
}
