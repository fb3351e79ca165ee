import { table_setExpanded } from '@tanstack/table-core/static-functions';
import { escapeHtml, htmlToText } from '../../values/html.ts';
import { readField, type DataRecord } from '../../values/record.ts';
import type { Context } from '../context.ts';
import { keyOfText, keyText, madeUpKey } from '../keys.ts';
import type { KnownRecords } from '../known-records.ts';
import type { ExpansionConfig } from '../options/table-spec.ts';
import { memo } from '../keeping.ts';
import type { DetailRow, RecordRow, RowKey } from '../view.ts';
import { contentOfValue, DetailContents, type Content } from './detail-contents.ts';

/** Which records show their detail rows, and what those hold. */
export class Expansion {
  readonly contents: DetailContents;
  readonly #keys = memo<ReadonlySet<RowKey>>();

  constructor(
    private readonly context: Context,
    private readonly known: KnownRecords,
    onContentArrival: () => void,
  ) {
    this.contents = new DetailContents(context.warnings, onContentArrival);
  }

  get config(): ExpansionConfig | undefined {
    const content = this.context.spec.expandableRecordContent;
    if (content === undefined) return undefined;
    return typeof content === 'object' ? content : { expandableContentSource: content };
  }

  /** The expanded records' keys. */
  get keys(): ReadonlySet<RowKey> {
    const expanded = this.context.grid.atoms.expanded.get();
    return this.#keys([expanded], () => new Set(Object.keys(expanded).map(keyOfText)));
  }

  set keys(keys: Iterable<RowKey>) {
    const kept = new Set(keys);
    for (const key of this.keys) if (!kept.has(key)) this.contents.close(key);
    table_setExpanded(
      this.context.grid,
      Object.fromEntries([...kept].map((key) => [keyText(key), true])),
    );
  }

  /** Collapses the rows that fail a test. */
  retain(test: (key: RowKey) => boolean): void {
    const kept = [...this.keys].filter(test);
    if (kept.length < this.keys.size) this.keys = kept;
  }

  toggle(key: RowKey): void {
    const { config, keys, known } = this;
    const record = known.records[known.keys.rowOf(key)];
    if (keys.has(key)) return this.retain((other) => other !== key);
    if (!config || !record || !this.#canExpand(record, config)) return;
    this.keys = config.recordExpansionMode === 'single' ? [key] : [...keys, key];
    this.#contentOf(key, record, config);
  }

  expanderOf(key: RowKey, record: DataRecord): RecordRow['expander'] {
    const { config } = this;
    if (!config) return undefined;
    const { wording } = this.context;
    const expanded = this.keys.has(key);
    const title = expanded
      ? (config.actionTitleCollapse ?? wording.texts.hideDetails)
      : (config.actionTitleExpand ?? wording.texts.showDetails);
    const enabled = expanded || this.#canExpand(record, config);
    return { expanded, enabled, title: wording.translate(title) };
  }

  detailRowOf(recordKey: RowKey, record: DataRecord): DetailRow {
    const { wording } = this.context;
    const config = this.config!;
    const { status, html } = this.#contentOf(recordKey, record, config);
    const key = madeUpKey('d', keyText(recordKey));
    const row = { kind: 'detail', key, recordKey, record, status } as const;
    if (status === 'ready') return { ...row, text: htmlToText(html), html: wording.safeHtml(html) };
    const text =
      status === 'loading'
        ? wording.texts.loading
        : wording.translate(config.noContentAvailableMessage ?? wording.texts.noDetails);
    return { ...row, text, html: escapeHtml(text) };
  }

  #canExpand(record: DataRecord, config: ExpansionConfig): boolean {
    const { expandableContentSource: source, whereExpandableContentFromFieldBlank: policy } =
      config;
    if (typeof source !== 'string' || policy === 'showNoContentAvailableMessageOnExpand')
      return true;
    return contentOfValue(readField(record, source)).status === 'ready';
  }

  #contentOf(key: RowKey, record: DataRecord, config: ExpansionConfig): Content {
    const source = config.expandableContentSource;
    if (source === true) return { status: 'ready', html: '' };
    if (typeof source === 'string') return contentOfValue(readField(record, source));
    return this.contents.get(key, record, config);
  }
}
