import { replaceRecords } from './apply-options.ts';
import type { PageQuestion } from './external-paging.ts';
import type { TableModel } from './model.ts';
import { isSame } from '../values/sameness.ts';

/** Keeps the page in step with the query and the records, and asks for external pages. */
export class PageKeeper {
  #arrangement: unknown;

  constructor(private readonly model: TableModel) {}

  /** Runs after every change. A new filter, sort or grouping starts on the first page. */
  settle(wantedIndex?: number): void {
    const { context, paging, external, orderQuery } = this.model;
    const arrangement = [
      orderQuery.criteria,
      orderQuery.search,
      orderQuery.sort,
      orderQuery.groups,
    ];
    if (this.#arrangement && !isSame(this.#arrangement, arrangement)) paging.index = 0;
    this.#arrangement = arrangement;
    // A remote select-all cannot be turned into keys, so it cannot outlast its filter.
    const { selecting } = this.model;
    if (
      context.remoteSource &&
      selecting.choice.query &&
      !isSame(selecting.choice.query, this.model.matchQuery)
    )
      selecting.clear();
    if (wantedIndex !== undefined) paging.index = wantedIndex;

    if (paging.index > 0) paging.index = Math.min(paging.index, this.model.lastPageIndex);
    if (context.isExternal) external.ask(this.#question);
  }

  receive(reply: unknown): void {
    const { external, paging } = this.model;
    const page = external.receive(reply);
    if (!page) return;
    paging.index = page.pageIndex ?? paging.index;
    external.takeAsAsked(this.#question);
    // The page is gone. The rows stay until the last page, which is asked for next, has come.
    if (page.totalRecordCount > 0 && paging.index > this.model.lastPageIndex) return;
    external.firstPosition = paging.range.start;
    replaceRecords(this.model, page.dataRecords);
  }

  get #question(): PageQuestion {
    const { context, paging, sorting, filtering, orderQuery } = this.model;
    return {
      ...paging.state,
      ...(context.options.externalPagingImplSupportsSorting && { sortSpec: sorting.sortSpec }),
      ...(filtering.isSupported && filtering.state),
      query: { ...orderQuery, ...(paging.size && { window: paging.range }) },
    };
  }
}
