import { identityOf } from '../../values/ordering.ts';
import type { DataRecord } from '../../values/record.ts';
import type { Output } from '../compile/compile-output.ts';
import type { BreakProgram, ChangeProgram, Program, Step } from '../compile/compile-program.ts';
import type { Frame } from '../compile/frame.ts';
import { scalarAt, type Value } from '../language/value.ts';
import type { ReportLayout, ReportPage, ReportRow } from '../report.ts';
import { Pages, type OpenPage } from './pages.ts';

function run(steps: readonly Step[], frame: Frame): void {
  for (const step of steps) step(frame);
}

function differs(before: Value, after: Value): boolean {
  return before !== after && identityOf(scalarAt(before)) !== identityOf(scalarAt(after));
}

/** The control-break loop. It takes records in order, and writes rows and pages. */
export class ReportWriter {
  readonly rows: ReportRow[] = [];
  readonly #pages: Pages;
  /** The last record that was worked out in full. Break rows see this frame. */
  #latest: Frame;
  #hasRecords = false;

  constructor(
    private readonly program: Program,
    layout: ReportLayout,
    private readonly idOf: (record: DataRecord) => string,
  ) {
    this.#pages = new Pages(layout, (page) => this.#closePage(page));
    const values = Array.from<Value>({ length: program.fieldCount }).fill('');
    this.#latest = { record: {}, values, earlier: [...values], isFirst: true, startsPage: true };
  }

  get pages(): ReportPage[] {
    return this.#pages.all.map(({ header, footer }) => ({ header, footer }));
  }

  writeRecord(record: DataRecord): void {
    const { program } = this;
    const earlier = this.#latest.values;
    const isFirst = !this.#hasRecords;
    const frame: Frame = { record, values: [...earlier], earlier, isFirst, startsPage: false };

    run(program.keySteps, frame);
    if (!isFirst) {
      const due = program.changes.filter(({ watched }) =>
        differs(earlier[watched]!, frame.values[watched]!),
      );
      this.#writeBreaks(due);
    }

    const page =
      program.record.height > 0 ? this.#pages.makeRoom(program.record.height) : undefined;
    for (const index of program.carriedFields) frame.values[index] = earlier[index]!;
    frame.startsPage = page?.hasRecord === false;
    run(program.recordSteps, frame);
    this.#latest = frame;
    this.#hasRecords = true;

    if (page && frame.startsPage) this.#takeHeader(page);
    if (isFirst) this.#writeRows(program.once);
    this.#writeRows(program.record);
  }

  finish(): void {
    const { program } = this;
    if (this.#hasRecords) {
      // A page throw is not followed here, so that END stays on the last page if it fits.
      for (const change of program.changes) this.#writeBreak(change);
      this.#writeBreak(program.end);
      // A definition may have header fields and nothing else.
      if (!this.#pages.current) this.#pages.makeRoom(0);
    } else {
      run(program.recordlessSteps, this.#latest);
      this.#writeRows(program.once);
      this.#writeStanding(program.once);
      this.#writeBreak(program.none);
    }
    this.#pages.close();
  }

  #writeBreaks(due: readonly ChangeProgram[]): void {
    for (const change of due) this.#writeBreak(change);
    if (due.some((change) => change.throwsPage)) this.#pages.throwPage();
  }

  #writeBreak({ steps, output, totalsToClear }: BreakProgram): void {
    this.#latest.earlier = [...this.#latest.values];
    run(steps, this.#latest);
    this.#writeRows(output);
    this.#writeStanding(output);
    for (const total of totalsToClear) total.clear();
  }

  #writeRows({ breakName, height, rows }: Output): void {
    for (const { cells, values } of rows(this.#latest)) {
      const page = this.#pages.take(height);
      // In a summary no record has a row, so a group speaks for the page that its row opens.
      const speaksForPage = breakName === undefined || this.program.record.height === 0;
      if (speaksForPage && !page.hasRecord) this.#takeHeaderMidway(page);
      this.rows.push(
        breakName === undefined
          ? { kind: 'record', id: this.idOf(this.#latest.record), page: page.number, cells, values }
          : { kind: 'break', break: breakName, page: page.number, cells, values },
      );
    }
  }

  /** Puts a break's header and footer fields on the page where it fires. */
  #writeStanding(output: Output): void {
    const [header, footer] = [output.header(this.#latest), output.footer(this.#latest)];
    if (Object.keys(header).length + Object.keys(footer).length === 0) return;
    const page = this.#pages.current ?? this.#pages.makeRoom(0);
    page.header = { ...page.header, ...header };
    page.footer = { ...page.footer, ...footer };
  }

  #takeHeader(page: OpenPage): void {
    page.header = { ...this.program.record.header(this.#latest), ...page.header };
    page.hasRecord = true;
  }

  /** For a page that no record starts on: the latest record stands in. */
  #takeHeaderMidway(page: OpenPage): void {
    if (!this.#hasRecords) return;
    const frame = this.#latest;
    if (page.number > 1)
      run(this.program.pageSteps, { ...frame, earlier: [...frame.values], startsPage: true });
    this.#takeHeader(page);
  }

  #closePage(page: OpenPage): void {
    if (!page.hasRecord) this.#takeHeaderMidway(page);
    if (this.#hasRecords)
      page.footer = { ...this.program.record.footer(this.#latest), ...page.footer };
  }
}
