import * as z from 'zod/mini';
import { validate } from '../errors/validate.ts';
import type { PageRequest } from './events.ts';
import { checkRecords } from './options/read-options.ts';
import { records } from './options/schema-parts.ts';
import { isSame } from '../values/sameness.ts';
import type { TableView } from './view.ts';

const count = z.int().check(z.gte(0));

const pageSchema = z.strictObject({
  requestId: z.int(),
  dataRecords: records,
  pageIndex: z.optional(count),
  totalRecordCount: count,
});

const failureSchema = z.strictObject({ requestId: z.int(), message: z.optional(z.string()) });

export type PageQuestion = Omit<PageRequest, 'requestId'>;

/** The exchange with a host that fetches pages. Only the latest request can be answered. */
export class ExternalPaging {
  status: TableView['status'] = 'ready';
  error: string | undefined;
  /** Undefined until the host has said. */
  totalCount: number | undefined;
  /** Where the records that are shown start among all matches. */
  firstPosition = 0;
  #requestId = 0;
  #asked: PageQuestion | undefined;
  #unsent: PageRequest | undefined;

  /** Makes a request, unless this is what was last asked. */
  ask(question: PageQuestion): void {
    if (isSame(this.#asked, question)) return;
    this.#asked = question;
    this.#unsent = { requestId: ++this.#requestId, ...question };
    [this.status, this.error] = ['loading', undefined];
  }

  /** A request waits here until there is a listener, so the first page is never missed. */
  takeUnsent(): PageRequest | undefined {
    const request = this.#unsent;
    this.#unsent = undefined;
    return request;
  }

  /** Notes that the host has answered this question, although it was asked another. */
  takeAsAsked(question: PageQuestion): void {
    this.#asked = question;
  }

  forgetQuestion(): void {
    this.#asked = undefined;
  }

  /** Leaves external paging. Replies that are on their way become outdated. */
  stop(): void {
    if (this.#asked) this.#requestId++;
    this.#asked = this.#unsent = this.totalCount = this.error = undefined;
    [this.status, this.firstPosition] = ['ready', 0];
  }

  /** The checked reply, or undefined if it is outdated. */
  receive(reply: unknown): z.output<typeof pageSchema> | undefined {
    const page = validate(pageSchema, reply, 'INVALID_ARGUMENT', ['showTablePage(page)']);
    if (page.requestId !== this.#requestId || !this.#asked) return undefined;
    checkRecords(page.dataRecords, 'showTablePage(page).dataRecords');
    [this.status, this.error, this.totalCount] = ['ready', undefined, page.totalRecordCount];
    return page;
  }

  fail(failure: unknown): void {
    const path = ['showTablePageError(failure)'];
    const { requestId, message } = validate(failureSchema, failure, 'INVALID_ARGUMENT', path);
    if (requestId === this.#requestId && this.#asked)
      [this.status, this.error] = ['failed', message];
  }
}
