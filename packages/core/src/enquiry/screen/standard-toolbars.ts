import type { Say } from '../../table/screen-texts.ts';
import type { ToolbarOptions, ToolSpec } from '../../toolbar/tool-spec.ts';
import type { EnquiryDefinition } from '../definition/definition.ts';
import type { Results } from './results.ts';
import type { EnquiryScreenOptions } from './screen-options.ts';

const RESULTS = 'ENQUIRY.RESULTS';
const SELECTION = 'ENQUIRY.SELECTION.MAIN';

/** The standard tools that some screens have no use for. */
const OCCASIONAL = ['PAGES', 'SELECTION', 'EXPORT'];

function toolbarOf(
  toolbarId: string,
  own: Record<string, ToolSpec>,
  added: readonly string[],
  host: EnquiryScreenOptions,
): ToolbarOptions {
  return {
    toolbarId,
    tools: { ...own, ...host.tools },
    toolbars: {
      ...host.toolbars,
      [toolbarId]: {
        toolIds: [
          ...(host.toolbars?.[toolbarId]?.toolIds.filter(
            (id) => id in own || !OCCASIONAL.includes(id),
          ) ?? Object.keys(own)),
          ...added,
        ],
      },
    },
    scripts: host.scripts ?? {},
  };
}

export function selectionToolbarOf(host: EnquiryScreenOptions, say: Say): ToolbarOptions {
  const own: Record<string, ToolSpec> = {
    FIND: { kind: 'command', text: say('find'), icon: 'search', isDefault: true },
    CLEAR: { kind: 'command', text: say('clear') },
  };
  return toolbarOf(SELECTION, own, [], host);
}

/** The tools that a definition's TOOLBAR and TOOL.ID add, and a warning for each that the host lacks. */
export function addedToolsOf(
  { toolbar, toolIds = [] }: EnquiryDefinition,
  { tools = {}, toolbars = {} }: EnquiryScreenOptions,
) {
  const listed =
    toolbar === undefined
      ? []
      : [toolbar, `U.${toolbar}`].flatMap((id) => toolbars[id]?.toolIds ?? []);
  const ids = [...listed, ...toolIds];
  const missing = [
    ...(toolbar === undefined || Object.hasOwn(toolbars, toolbar)
      ? []
      : [`TOOLBAR: "toolbars" has no ${toolbar}`]),
    ...ids.filter((id) => !Object.hasOwn(tools, id)).map((id) => `TOOL.ID: "tools" has no ${id}`),
  ];
  return {
    ids: ids.filter((id) => Object.hasOwn(tools, id)),
    warnings: missing.map((cause) => ({ message: `${cause}, so it is left out.` })),
  };
}

export function resultsToolbarOf(
  {
    definition,
    results,
    hasForm,
  }: { definition: EnquiryDefinition; results: Results | undefined; hasForm: boolean },
  host: EnquiryScreenOptions,
  say: Say,
): ToolbarOptions {
  const { exportFormats = ['csv', 'html', 'text'] } = host;
  const enabled = results !== undefined;
  const pageCount = results?.isPageView ? results.report.pages.length : 0;
  const paging: Record<string, ToolSpec> =
    pageCount > 1 ? { PAGES: { kind: 'pageRange', pageIndex: results!.pageIndex, pageCount } } : {};
  // Without its page range, the later pages of a page view could not be reached.
  if (definition.attributes?.some((attribute) => /^NO\.TOOLBAR$/i.test(attribute)))
    return { toolbarId: undefined, tools: paging };
  const own: Record<string, ToolSpec> = {
    ...paging,
    REFRESH: { kind: 'command', text: say('refresh'), icon: 'refresh' },
    ...(hasForm && {
      SELECTION: { kind: 'command', text: say('selection'), icon: 'filter_list' },
    }),
    PRINT: { kind: 'command', text: say('print'), icon: 'print', enabled },
    ...(exportFormats.length > 0 && {
      EXPORT: {
        kind: 'combo',
        text: say('export'),
        icon: 'download',
        enabled,
        choices: exportFormats.map((value) => ({ value, text: say(value) })),
      },
    }),
  };
  return toolbarOf(RESULTS, own, addedToolsOf(definition, host).ids, host);
}
