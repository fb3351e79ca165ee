import type { TableModel } from './model.ts';
import type { ExpansionConfig } from './options/table-spec.ts';
import type { TableControls } from './view.ts';

function detailsOf(
  config: ExpansionConfig,
  bodyVariant: TableControls['textVariant'],
): TableControls['details'] {
  const height = String(config.maxExpandedContentHeightBeforeVertScrollbarShown ?? 'unset').trim();
  const variant = config.plainHtmlTextVariantOption ?? 'useBodyCellTextVariant';
  return {
    presentationStyle: config.expandCollapseActionPresentationStyle ?? 'icon',
    position: config.expandCollapseActionPosition ?? 'end',
    alignment: config.expandableContentHorizontalAlignment ?? 'start',
    allowsWidthGrowth: config.allowTableWidthGrowthOnExpand ?? false,
    ...(height !== 'unset' && { maxHeight: /\d$/.test(height) ? `${height}px` : height }),
    ...(variant !== 'none' && {
      textVariant: variant === 'useBodyCellTextVariant' ? bodyVariant : variant,
    }),
  };
}

/** Which controls the options ask for, of those that can work. */
export function controlsOf({
  context,
  selecting,
  filtering,
  expansion,
}: TableModel): TableControls {
  const { options, spec, isExternal } = context;
  const wantsToolbar = options.showGlobalRecordFilterToolbar ?? false;
  const search = wantsToolbar && filtering.filterableFieldNames.length > 0;
  const visibilityPicker = wantsToolbar && !!options.showGlobalFilterColumnVisibilitySelector;
  const selectorColumn = selecting.mode !== 'none' && !!options.showRecordSelectorColumn;
  const textVariant = options.bodyCellTextVariant ?? 'body';
  return {
    selectionMode: selecting.mode,
    selectorColumn,
    selectAll:
      selectorColumn && selecting.mode === 'multi' && !options.hideSelectAllRecordsCheckbox,
    actionsColumn: !!expansion.config || !!spec.recordLevelActionSpecs?.length,
    toolbar: search || visibilityPicker,
    search,
    liveSearch: search && !isExternal && !!options.globalRecordFilterLiveUpdate,
    caseSensitivity: search && !!options.showGlobalFilterCaseSensitivityControl,
    searchColumnPicker: search && !!options.showGlobalFilterColumnSelector,
    visibilityPicker,
    grouping: !isExternal,
    multiColumnSort: !options.multiColumnSortDisabled,
    columnDrag: !options.columnDragDisabled,
    columnResize: !options.columnResizeDisabled,
    fixedHeaders: !!options.fixedHeaders,
    topAlignBodyRows: !!options.topAlignBodyRows,
    textVariant,
    ...(expansion.config && { details: detailsOf(expansion.config, textVariant) }),
  };
}
