import { TallygridError, type ErrorCode } from '../errors/tallygrid-error.ts';

/** Something that was guessed, ignored or left blank. */
export interface EnquiryWarning {
  /** Names the place and the cause. */
  readonly message: string;
  /** The line of the definition's text, where it came from text. */
  readonly line?: number;
}

/** Something wrong or doubtful in a definition. */
export interface EnquiryProblem {
  readonly severity: 'error' | 'warning';
  /** The attribute and the cause, without the line. */
  readonly message: string;
  readonly line?: number;
}

/** An error that keeps its line apart, so that a check can list it. */
export class PlacedError extends TallygridError {
  constructor(
    code: ErrorCode,
    message: string,
    readonly problem: EnquiryProblem,
    options?: { cause?: unknown },
  ) {
    super(code, message, options);
  }
}

/** A place in a definition, which words the errors and warnings that arise there. */
export class Place {
  constructor(
    private readonly problems: Problems,
    private readonly description: string,
    private readonly line?: number,
  ) {}

  error(code: ErrorCode, cause: string, options?: { cause?: unknown }): TallygridError {
    const problem = this.#problemOf('error', cause);
    return new PlacedError(code, this.problems.word(problem), problem, options);
  }

  /** For text that does not follow the language. */
  invalid(cause: string): TallygridError {
    return this.error(this.problems.invalidCode, cause);
  }

  /** For a part of the language that Tallygrid reads but does not run. */
  unsupported(what: string): TallygridError {
    return this.error('UNSUPPORTED', `Tallygrid cannot run ${what}.`);
  }

  /** Warns once for each `kind` at this place, so that a million bad records give one warning. */
  warn(cause: string, kind = cause): void {
    this.problems.add(
      this.#problemOf('warning', cause),
      `${this.line} ${this.description} ${kind}`,
    );
  }

  #problemOf(severity: EnquiryProblem['severity'], cause: string): EnquiryProblem {
    const message = this.description ? `${this.description}: ${cause}` : cause;
    return { severity, message, ...(this.line !== undefined && { line: this.line }) };
  }
}

const MOST_ERRORS_LISTED = 8;

/** Gathers the problems of one reading, one check or one run. */
export class Problems {
  readonly errors: PlacedError[] = [];

  constructor(
    private readonly fileName?: string,
    readonly invalidCode: ErrorCode = 'INVALID_DEFINITION',
    private readonly tolerated = new Map<unknown, EnquiryProblem>(),
  ) {}

  at(description: string, line?: number): Place {
    return new Place(this, description, line);
  }

  /** A place in the user's selection, which is no part of the definition's file. */
  inSelection(description: string): Place {
    return new Problems(undefined, 'INVALID_SELECTION', this.tolerated).at(description);
  }

  add(warning: EnquiryProblem, kind: unknown = warning): void {
    if (!this.tolerated.has(kind)) this.tolerated.set(kind, warning);
  }

  /** Reads one part of a definition. An error is kept, so that the parts after it are read too. */
  attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof PlacedError)) throw error;
      this.errors.push(error);
      return undefined;
    }
  }

  /** Like `attempt`, but an error becomes a warning, which ends in what follows from it. */
  tolerate<Result>(read: () => Result, consequence: string): Result | undefined {
    const count = this.errors.length;
    const result = this.attempt(read);
    for (const { problem } of this.errors.splice(count)) {
      this.add({ ...problem, severity: 'warning', message: `${problem.message} ${consequence}` });
    }
    return result;
  }

  /** Throws the errors that were kept, as one. */
  throwIfFailed(): void {
    const [first] = this.errors;
    if (!first) return;
    if (this.errors.length === 1) throw first;
    const more = this.errors.length - MOST_ERRORS_LISTED;
    const lines = this.errors.slice(0, MOST_ERRORS_LISTED).map((error) => error.message);
    throw new TallygridError(
      first.code,
      lines.concat(more > 0 ? `And ${more} more.` : []).join('\n'),
    );
  }

  get doubts(): EnquiryProblem[] {
    return [...this.tolerated.values()];
  }

  get warnings(): EnquiryWarning[] {
    return this.doubts.map(({ severity, ...warning }) => ({
      ...warning,
      message: this.word(warning),
    }));
  }

  word({ message, line }: Omit<EnquiryProblem, 'severity'>): string {
    if (line === undefined) return this.fileName ? `${this.fileName}: ${message}` : message;
    return this.fileName ? `${this.fileName}:${line}: ${message}` : `Line ${line}: ${message}`;
  }
}
