/** What went wrong, in a form that programs can rely on. Messages may be reworded; codes are not. */
export type ErrorCode =
  | 'INVALID_OPTIONS'
  | 'INVALID_ARGUMENT'
  | 'INVALID_DEFINITION'
  | 'INVALID_SELECTION'
  | 'INVALID_TEMPLATE'
  | 'INVALID_DATA'
  | 'UNKNOWN_FIELD'
  | 'UNKNOWN_FILE'
  | 'UNSET_VARIABLE'
  | 'MISSING_ROUTINE'
  | 'ROUTINE_FAILED'
  | 'ACCESS_DENIED'
  | 'ABORTED'
  | 'REFUSED'
  | 'TRIGGER_FAILED'
  | 'SOURCE_FAILED'
  | 'TOO_LARGE'
  | 'UNSUPPORTED'
  | 'FILE_ACCESS';

/** The one kind of error that Tallygrid throws. Its message names the place and the cause. */
export class TallygridError extends Error {
  override readonly name = 'TallygridError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
