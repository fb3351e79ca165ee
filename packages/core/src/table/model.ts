import type { Query } from '../query/query.ts';
import type { Group } from '../query/record-source.ts';
import type { DataRecord } from '../values/record.ts';
import { Columns, valueTypeOfColumn } from './columns.ts';
import { Context } from './context.ts';
import { Expansion } from './expansion/expansion.ts';
import { ExternalPaging } from './external-paging.ts';
import { Filtering } from './filtering.ts';
import { Grouping } from './grouping.ts';
import { KnownRecords, notAllAtHand, type Matches } from './known-records.ts';
import type { CheckedColumn } from './options/column-spec.ts';
import type { Options } from './options/table-options.ts';
import { Paging } from './paging.ts';
import { RemoteFeed } from './remote-feed.ts';
import { outlinePage, type Outline } from './rows/outline.ts';
import { memo, steady } from './keeping.ts';
import { Selecting } from './selection/selecting.ts';
import { Sorting } from './sorting.ts';
import { planSummaries, type SummaryPlan } from './summaries/summary-plan.ts';

type Stretch = Pick<Group, 'start' | 'count'>;

const AS_GIVEN: Query = {};
const WHOLE_PAGE = { start: 0, end: Infinity };

/** A table's features, and what follows from their state: the query, its matches and the page. */
export class TableModel {
  readonly context: Context;
  readonly known: KnownRecords;
  readonly columns: Columns;
  readonly sorting: Sorting;
  readonly filtering: Filtering;
  readonly grouping: Grouping;
  readonly paging: Paging;
  readonly selecting: Selecting;
  readonly expansion: Expansion;
  readonly external = new ExternalPaging();
  readonly remote: RemoteFeed;

  readonly #visibleColumns = steady<readonly CheckedColumn[]>();
  readonly #query = steady<Query>();
  readonly #summaryPlan = memo<SummaryPlan>();
  readonly #outline = memo<Outline>();

  constructor(options: Options, onLateChange: () => void) {
    const context = (this.context = new Context(options));
    this.known = new KnownRecords(context);
    this.columns = new Columns(context);
    this.sorting = new Sorting(context, this.columns);
    this.filtering = new Filtering(context, this.columns);
    this.grouping = new Grouping(context, this.columns, this.sorting);
    this.paging = new Paging(context);
    this.selecting = new Selecting(context, this.known);
    this.expansion = new Expansion(context, this.known, onLateChange);
    this.remote = new RemoteFeed(this, onLateChange);
  }

  get visibleColumns(): readonly CheckedColumn[] {
    return this.#visibleColumns(this.columns.visibleSpecs);
  }

  get valueTypes(): Query['valueTypes'] {
    return Object.fromEntries(
      this.context.spec.columnSpecs.flatMap((column) => {
        const valueType = valueTypeOfColumn(column);
        return valueType ? [[column.fieldName, valueType]] : [];
      }),
    );
  }

  get summaryPlan(): SummaryPlan {
    const { visibleColumns, context } = this;
    return this.#summaryPlan([visibleColumns, context.spec], () =>
      planSummaries(visibleColumns, context.spec.columnSpecs),
    );
  }

  /** Which records match. */
  get matchQuery(): Query {
    return { ...this.filtering.query, valueTypes: this.valueTypes };
  }

  /** Which records match, and in what order. */
  get orderQuery(): Query {
    const { sorting, grouping, context } = this;
    return {
      ...this.matchQuery,
      groups: grouping.queryKeys,
      sort: sorting.sortSpec.map((key) => ({
        ...key,
        fieldName: sorting.orderFieldOf(key.fieldName),
      })),
      locale: context.wording.locale,
    };
  }

  get query(): Query {
    return this.#query({ ...this.orderQuery, summaries: this.summaryPlan.requests });
  }

  /** An external page is shown as the host gave it. */
  get matches(): Matches {
    if (this.context.remoteSource) return this.remote.matches;
    return this.known.matching(this.context.isExternal ? AS_GIVEN : this.query);
  }

  get matchCount(): number {
    return this.context.isExternal ? (this.external.totalCount ?? 0) : this.matches.count;
  }

  get outline(): Outline {
    const { matches, grouping } = this;
    const page = this.context.isExternal ? WHOLE_PAGE : this.paging.range;
    return this.#outline([matches, grouping.openness, page.start, page.end], () =>
      outlinePage(matches.count, matches.groups, page, grouping),
    );
  }

  get pageCount(): number {
    return this.paging.countFor(
      this.context.isExternal ? this.matchCount : this.outline.placeCount,
    );
  }

  /** Any page may be asked for until the host has said how many records there are. */
  get lastPageIndex(): number {
    const { isExternal, remoteSource } = this.context;
    const isUnknown = remoteSource
      ? !this.remote.isAnswered
      : isExternal && this.external.totalCount === undefined;
    return isUnknown && this.paging.size ? Infinity : this.pageCount - 1;
  }

  /** The known rows among some positions of the matches. */
  rowsOf({ start, count }: Stretch): Uint32Array {
    const { rows, positions } = this.matches;
    const indexOf = (at: number) =>
      positions ? positions.findLastIndex((own) => own < at) + 1 : at;
    return rows.subarray(indexOf(start), indexOf(start + count));
  }

  /** For what needs every record of a stretch. Throws if a remote source has more than are at hand. */
  recordsOf(stretch: Stretch = { start: 0, count: this.matches.count }): DataRecord[] {
    const rows = this.rowsOf(stretch);
    if (rows.length < stretch.count) throw notAllAtHand('This needs every record');
    return this.known.recordsAt(rows);
  }
}
