import { messageOf } from '../errors/tallygrid-error.ts';
import { allRows } from '../query/memory/sort-rows.ts';
import type { Query } from '../query/query.ts';
import type { QueryResult, RecordSource } from '../query/record-source.ts';
import type { DataRecord } from '../values/record.ts';
import { replaceRecords } from './apply-options.ts';
import type { Matches } from './known-records.ts';
import type { TableModel } from './model.ts';

const BLOCK_SIZE = 100;
const MOST_BLOCKS_KEPT = 50;
const WIDEST_WINDOW = 1200;
/** Records this near to the rows in view are fetched too, so that scrolling need not wait. */
const MARGIN = 30;
/** A request that replaces one on its way waits this long, as the user may still be typing or scrolling. */
const HURRY_MILLIS = 120;

const NO_MATCHES: Matches = {
  count: 0,
  rows: allRows(0),
  unordered: allRows(0),
  groups: [],
  summaries: [],
};

interface Question {
  readonly source: RecordSource;
  readonly query: Query;
}

interface Answer extends Question {
  readonly figures: QueryResult;
  /** Records by their block's index, the least recently used first. */
  readonly blocks: Map<number, readonly DataRecord[]>;
  matches: Matches;
}

const blockOf = (position: number) => Math.floor(position / BLOCK_SIZE);

/** Fetches the records in view from a source, in blocks, and keeps some. Only the latest request counts. */
export class RemoteFeed {
  #answer: Answer | undefined;
  /** The blocks in view, which are kept on top of the others. */
  #wantedCount = 0;
  #request: (Question & { blocks: number[]; control: AbortController; error?: string }) | undefined;

  constructor(
    private readonly model: TableModel,
    private readonly onChange: () => void,
  ) {}

  /** Whether the present query has been answered. */
  get isAnswered(): boolean {
    return this.#isCurrent(this.#answer);
  }

  get matches(): Matches {
    return this.isAnswered ? this.#answer!.matches : NO_MATCHES;
  }

  get error(): string | undefined {
    return this.#request?.error;
  }

  /** Says whether the records at these positions are at hand, and asks for those that are not. */
  need(positions: readonly number[]): boolean {
    const answer = this.isAnswered ? this.#answer : undefined;
    const last = (answer?.figures.matchCount ?? Infinity) - 1;
    const near = positions.flatMap((at) => [Math.max(at - MARGIN, 0), Math.min(at + MARGIN, last)]);
    const wanted = new Set(near.map(blockOf));
    this.#wantedCount = wanted.size;
    const missing = [...wanted]
      .sort((a, b) => a - b)
      .filter((index) => {
        const block = answer?.blocks.get(index);
        if (block && answer!.blocks.delete(index)) answer!.blocks.set(index, block);
        return !block;
      });
    const request = this.#request;
    if (missing.length === 0) this.cancel();
    else if (!this.#isCurrent(request) || missing.some((index) => !request!.blocks.includes(index)))
      void this.#ask(missing, answer);
    return !!answer && positions.every((at) => answer.blocks.has(blockOf(at)));
  }

  cancel(): void {
    this.#request?.control.abort();
    this.#request = undefined;
  }

  forget(): void {
    this.cancel();
    this.#answer = undefined;
  }

  #isCurrent(question: Question | undefined): boolean {
    return (
      !!question &&
      question.source === this.model.context.remoteSource &&
      question.query === this.model.query
    );
  }

  async #ask(blocks: number[], earlier: Answer | undefined): Promise<void> {
    const isHurried = this.#request && this.error === undefined;
    this.cancel();
    const question = { source: this.model.context.remoteSource!, query: this.model.query };
    const control = new AbortController();
    const { signal } = control;
    this.#request = { ...question, blocks, control };
    await (isHurried && new Promise<void>((resume) => setTimeout(resume, HURRY_MILLIS)));
    if (signal.aborted) return;
    try {
      let replies = await fetchBlocks(question, blocks, !earlier, signal);
      // Records have come or gone, so the positions and totals that are kept no longer hold.
      if (earlier && replies.some(({ matchCount }) => matchCount !== earlier!.figures.matchCount))
        [earlier, replies] = [undefined, await fetchBlocks(question, blocks, true, signal)];
      if (signal.aborted) return;
      this.#request = undefined;
      this.#take(
        earlier ?? { ...question, figures: replies[0]!, blocks: new Map(), matches: NO_MATCHES },
        blocks,
        replies,
      );
    } catch (cause) {
      if (signal.aborted) return;
      this.#request = { ...question, blocks, control, error: messageOf(cause) };
    }
    this.onChange();
  }

  #take(answer: Answer, indices: readonly number[], replies: readonly QueryResult[]): void {
    const { blocks, figures } = (this.#answer = answer);
    const records = replies.flatMap((reply) => reply.records);
    indices.forEach((index, i) =>
      blocks.set(index, records.slice(i * BLOCK_SIZE, (i + 1) * BLOCK_SIZE)),
    );
    for (const index of blocks.keys())
      if (blocks.size > MOST_BLOCKS_KEPT + this.#wantedCount) blocks.delete(index);

    const kept = [...blocks].sort(([a], [b]) => a - b);
    const positions = kept.flatMap(([index, block]) => block.map((_, i) => index * BLOCK_SIZE + i));
    const rows = allRows(positions.length);
    answer.matches = { ...figures, count: figures.matchCount, rows, unordered: rows, positions };
    this.model.known.remoteCount = figures.matchCount;
    replaceRecords(
      this.model,
      kept.flatMap(([, block]) => block),
    );
  }
}

/** One request for each run of neighbouring blocks. The first may also ask for the groups and summaries. */
function fetchBlocks(
  { source, query }: Question,
  blocks: readonly number[],
  needsFigures: boolean,
  signal: AbortSignal,
): Promise<QueryResult[]> {
  const windows: { start: number; end: number }[] = [];
  for (const start of blocks.map((index) => index * BLOCK_SIZE)) {
    const last = windows.at(-1);
    if (last?.end === start && start - last.start < WIDEST_WINDOW) last.end += BLOCK_SIZE;
    else windows.push({ start, end: start + BLOCK_SIZE });
  }
  return Promise.all(
    windows.map(async (window, i) => {
      const reply = await source.query(
        { ...query, window, ...((i > 0 || !needsFigures) && { recordsOnly: true }) },
        { signal },
      );
      const count = Math.max(Math.min(window.end, reply.matchCount) - window.start, 0);
      if (reply.records.length !== count)
        throw new Error(`The source gave ${reply.records.length} records in place of ${count}.`);
      return reply;
    }),
  );
}
