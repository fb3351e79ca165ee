/** Changes text by a jBASE code. Undefined means that the text does not suit the code. */
export type Coder = (text: string) => string | undefined;

/** One code, in both directions. */
export interface Code {
  /** What it takes, as in "is not a number". */
  readonly subject: string;
  /** OCONV: from the stored form to the one shown. */
  readonly output: Coder;
  /** ICONV: back to the stored form. */
  readonly input: Coder;
}

/** A code that does the same in both directions, to any text. */
export const textCode = (change: (text: string) => string): Code => ({
  subject: 'text',
  output: change,
  input: change,
});

export const twoDigits = (number: number) => String(number).padStart(2, '0');
