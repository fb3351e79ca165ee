import { compactIfDay } from '../../values/dates.ts';
import { identityOf } from '../../values/ordering.ts';
import type { DataRecord } from '../../values/record.ts';
import type { Output } from '../compile/compile-output.ts';
import type { BreakProgram, FieldBreak, Program } from '../compile/compile-program.ts';
import { blankFrame, runSteps, type Frame } from '../compile/frame.ts';
import type { Plan } from '../compile/plan.ts';
import type { Eventually } from '../eventually.ts';
import { scalarAt, scalarsOf, type Value } from '../language/value.ts';
import type { FieldTexts, FilledPage, ReportPart, ReportRow } from '../report.ts';

/** A page while its rows are being written. */
interface OpenPage {
  readonly number: number;
  readonly rows: ReportRow[];
  header: FieldTexts;
  footer: FieldTexts;
  /** The line that the next row starts on. */
  line: number;
  /** Whether a record has given the header its values. */
  hasRecord: boolean;
  /** BREAK LINE fires once on a page. */
  readonly lineBreaks: FieldBreak[];
}

const identityAt = (value: Value) => identityOf(compactIfDay(String(scalarAt(value))));

function hasChanged({ earlier, values }: Frame, index: number): boolean {
  const [before, after] = [earlier[index]!, values[index]!];
  return before !== after && identityAt(before) !== identityAt(after);
}

/** The control-break loop. It takes records in order, and writes pages. */
export class ReportWriter {
  /** The pages that are complete, until the reader takes them. */
  readonly completed: FilledPage[] = [];
  /** A page opens only when a row needs one. */
  #page: OpenPage | undefined;
  #pageCount = 0;
  #part: ReportPart | undefined;
  /** The last record that was worked out in full. Break rows see this frame. */
  #latest: Frame;
  #hasRecords = false;

  constructor(
    private readonly plan: Plan,
    private readonly program: Program,
    private readonly idOf: (record: DataRecord) => string,
    private readonly mayShow: ((id: string) => Eventually<boolean>) | undefined,
  ) {
    this.#latest = blankFrame(plan.fields.length);
  }

  async writeRecord(record: DataRecord): Promise<void> {
    const { program, plan } = this;
    const earlier = this.#latest.values;
    const isFirst = !this.#hasRecords;
    const frame: Frame = { record, values: earlier.slice(), earlier, isFirst, startsPage: false };
    if (this.mayShow && !(await this.#isAllowed(frame, this.mayShow))) return;

    // Even an await of nothing costs more than most records' fields, so each is taken only if due.
    let waiting = runSteps(program.keySteps, frame);
    if (waiting) await waiting;
    const startsPart =
      isFirst || !!plan.spool?.breakFields.some((index) => hasChanged(frame, index));
    if (!isFirst && program.breaks.some((due) => this.#isDue(due, frame)))
      await this.#writeBreaks(frame);
    // One customer's part must never hold another's rows.
    if (startsPart || !this.#fits(program.record.height)) await this.#closePage();

    const page = program.record.height > 0 ? this.#openPage() : undefined;
    for (const index of program.carriedFields) frame.values[index] = earlier[index]!;
    frame.startsPage = page?.hasRecord === false;
    if ((waiting = runSteps(program.recordSteps, frame))) await waiting;
    this.#latest = frame;
    this.#hasRecords = true;

    if (startsPart) this.#startPart();
    if (page && frame.startsPage) this.#takeHeader(page);
    if (isFirst) await this.#writeRows(program.once);
    if ((waiting = this.#writeRows(program.record))) await waiting;
  }

  async finish(): Promise<void> {
    const { program } = this;
    if (this.#hasRecords) {
      // A page throw is not followed here, so that END stays on the last page if it fits.
      for (const last of [...program.breaks, program.end]) await this.#writeBreak(last);
      // A definition may have header fields and nothing else.
      if (this.#pageCount === 0) this.#openPage();
    } else {
      await runSteps(program.recordlessSteps, this.#latest);
      await this.#writeRows(program.once);
      this.#writeStanding(program.once);
      await this.#writeBreak(program.none);
    }
    await this.#closePage();
  }

  async #isAllowed(frame: Frame, mayShow: (id: string) => Eventually<boolean>): Promise<boolean> {
    await runSteps(this.program.accessSteps, frame);
    const index = this.plan.access?.idField;
    const ids = index === undefined ? [this.idOf(frame.record)] : scalarsOf(frame.values[index]!);
    for (const id of ids) if (!(await mayShow(String(id)))) return false;
    return true;
  }

  #isDue(candidate: FieldBreak, frame: Frame): boolean {
    if (candidate.line === undefined) return hasChanged(frame, candidate.index);
    const page = this.#page;
    return !!page && page.line > candidate.line && !page.lineBreaks.includes(candidate);
  }

  async #writeBreaks(frame: Frame): Promise<void> {
    const { breaks } = this.program;
    const due = breaks.filter((candidate) => this.#isDue(candidate, frame));
    for (const next of due) await this.#writeBreak(next);
    // Their rows may themselves have passed the line of a BREAK LINE.
    const passed = breaks.filter(
      (candidate) =>
        !due.includes(candidate) && candidate.line !== undefined && this.#isDue(candidate, frame),
    );
    for (const next of passed) await this.#writeBreak(next);

    const fired = [...due, ...passed];
    this.#page?.lineBreaks.push(
      ...fired.filter(({ line }) => line !== undefined && this.#page!.line > line),
    );
    if (fired.some(({ throwsPage }) => throwsPage)) await this.#closePage();
  }

  async #writeBreak({ steps, output, totalsToClear }: BreakProgram): Promise<void> {
    this.#latest.earlier = this.#latest.values.slice();
    await runSteps(steps, this.#latest);
    await this.#writeRows(output);
    this.#writeStanding(output);
    for (const total of totalsToClear) total.clear();
  }

  #writeRows(
    output: Output,
    contents = output.rows(this.#latest),
    start = 0,
  ): Promise<void> | undefined {
    const { breakName, height, continuedHeight } = output;
    for (let i = start; i < contents.length; i++) {
      const resume = () => this.#writeRows(output, contents, i);
      const lines = i === 0 ? height : continuedHeight;
      if (!this.#fits(lines)) return this.#closePage().then(resume);
      const page = this.#openPage();
      // In a summary no record has a row, so a group speaks for the page that its row opens.
      const speaksForPage = breakName === undefined || this.program.record.height === 0;
      if (speaksForPage && !page.hasRecord && this.#hasRecords)
        return this.#takeHeaderMidway(page).then(resume);
      const { cells, values } = contents[i]!;
      const row: ReportRow =
        breakName === undefined
          ? { kind: 'record', id: this.idOf(this.#latest.record), page: page.number, cells, values }
          : { kind: 'break', break: breakName, page: page.number, cells, values };
      page.rows.push(i === 0 ? row : { ...row, continued: true });
      page.line += lines;
    }
  }

  /** Puts a break's header and footer fields on the page where it fires. */
  #writeStanding({ header, footer, hasStanding }: Output): void {
    if (!hasStanding) return;
    const page = this.#openPage();
    page.header = { ...page.header, ...header(this.#latest) };
    page.footer = { ...page.footer, ...footer(this.#latest) };
  }

  #takeHeader(page: OpenPage): void {
    page.header = { ...this.program.record.header(this.#latest), ...page.header };
    page.hasRecord = true;
  }

  /** For a page that no record starts on: the latest record stands in. */
  async #takeHeaderMidway(page: OpenPage): Promise<void> {
    if (!this.#hasRecords) return;
    const frame = this.#latest;
    if (page.number > 1)
      await runSteps(this.program.pageSteps, {
        ...frame,
        earlier: [...frame.values],
        startsPage: true,
      });
    this.#takeHeader(page);
  }

  #startPart(): void {
    if (!this.plan.spool) return;
    const { customerField, accountField } = this.plan.spool;
    const textAt = (index: number) => String(scalarAt(this.#latest.values[index]!));
    this.#part = {
      number: (this.#part?.number ?? 0) + 1,
      ...(customerField !== undefined && { customerNumber: textAt(customerField) }),
      ...(accountField !== undefined && { accountNumber: textAt(accountField) }),
    };
  }

  #fits(height: number): boolean {
    const page = this.#page;
    return !page?.rows.length || page.line + height - 1 <= this.plan.layout.lastBodyLine;
  }

  #openPage(): OpenPage {
    return (this.#page ??= {
      number: ++this.#pageCount,
      rows: [],
      header: {},
      footer: {},
      line: this.plan.layout.firstBodyLine,
      hasRecord: false,
      lineBreaks: [],
    });
  }

  async #closePage(): Promise<void> {
    const page = this.#page;
    if (!page) return;
    if (!page.hasRecord) await this.#takeHeaderMidway(page);
    const { number, header, rows } = page;
    const footer = {
      ...(this.#hasRecords && this.program.record.footer(this.#latest)),
      ...page.footer,
    };
    this.completed.push({ number, header, footer, ...(this.#part && { part: this.#part }), rows });
    this.#page = undefined;
  }
}
