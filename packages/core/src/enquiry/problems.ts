import { TallygridError, type ErrorCode } from '../errors/tallygrid-error.ts';

/** Something that was guessed, ignored or left blank. */
export interface EnquiryWarning {
  /** Names the place and the cause. */
  readonly message: string;
  /** The line of the definition's text, where it came from text. */
  readonly line?: number;
}

/** A place in a definition, which words the errors and warnings that arise there. */
export class Place {
  constructor(
    private readonly warnings: Map<string, EnquiryWarning>,
    private readonly description: string,
    private readonly line?: number,
  ) {}

  error(code: ErrorCode, cause: string): TallygridError {
    return new TallygridError(code, this.word(cause));
  }

  /** For text that does not follow the language. */
  invalid(cause: string): TallygridError {
    return this.error('INVALID_DEFINITION', cause);
  }

  /** For a part of the language that Tallygrid reads but does not run. */
  unsupported(what: string): TallygridError {
    return this.error('UNSUPPORTED', `Tallygrid cannot run ${what}.`);
  }

  /** Warns once for each `kind` at this place, so that a million bad records give one warning. */
  warn(cause: string, kind = cause): void {
    const key = this.word(kind);
    if (this.warnings.has(key)) return;
    const message = this.word(cause);
    this.warnings.set(key, this.line === undefined ? { message } : { message, line: this.line });
  }

  private word(cause: string): string {
    const line = this.line === undefined ? '' : `Line ${this.line}`;
    return `${[line, this.description].filter(Boolean).join(', ')}: ${cause}`;
  }
}

/** Gathers the warnings of one reading or one run. */
export class Problems {
  readonly #warnings = new Map<string, EnquiryWarning>();

  at(description: string, line?: number): Place {
    return new Place(this.#warnings, description, line);
  }

  get warnings(): EnquiryWarning[] {
    return [...this.#warnings.values()];
  }
}
