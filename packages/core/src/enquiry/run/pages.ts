import type { FieldTexts, ReportLayout } from '../report.ts';

/** A page while its rows are being written. */
export interface OpenPage {
  readonly number: number;
  header: FieldTexts;
  footer: FieldTexts;
  /** Whether a record has given the header its values. */
  hasRecord: boolean;
}

/** Counts lines, and opens a page only when a row needs one. */
export class Pages {
  readonly all: OpenPage[] = [];
  readonly #linesPerPage: number;
  #linesUsed = 0;
  #isThrown = false;

  constructor(
    layout: ReportLayout,
    private readonly onClose: (page: OpenPage) => void,
  ) {
    this.#linesPerPage = layout.lastBodyLine - layout.firstBodyLine + 1;
  }

  get current(): OpenPage | undefined {
    return this.all.at(-1);
  }

  /** The page that the next row of this height goes on. */
  makeRoom(height: number): OpenPage {
    const { current } = this;
    const fits = this.#linesUsed === 0 || this.#linesUsed + height <= this.#linesPerPage;
    if (current && fits && !this.#isThrown) return current;
    this.close();
    const page = { number: this.all.length + 1, header: {}, footer: {}, hasRecord: false };
    this.all.push(page);
    this.#linesUsed = 0;
    this.#isThrown = false;
    return page;
  }

  /** Takes the lines of a row, and gives its page. */
  take(height: number): OpenPage {
    const page = this.makeRoom(height);
    this.#linesUsed += height;
    return page;
  }

  /** Makes the next row start a page. */
  throwPage(): void {
    this.#isThrown = true;
  }

  close(): void {
    if (this.current) this.onClose(this.current);
  }
}
