import { suggestName } from '../errors/nearest-name.ts';
import { messageOf, TallygridError } from '../errors/tallygrid-error.ts';
import { validate } from '../errors/validate.ts';
import { Listeners } from '../events/listeners.ts';
import { isSame } from '../values/sameness.ts';
import {
  toolbarOptionsSchema,
  toolSchema,
  type ToolbarOptions,
  type ToolSpec,
} from './tool-spec.ts';

/** One tool as it stands. */
export type Tool = ToolSpec & { readonly id: string; readonly enabled: boolean };

/** All that is needed to draw a toolbar. */
export interface ToolbarView {
  readonly text: string | undefined;
  readonly tools: readonly Tool[];
  /** A confirmation that waits for its answer. */
  readonly question: string | undefined;
  /** Why the last script failed. */
  readonly error: string | undefined;
}

/** The detail of a toolbar's one event. */
export interface ToolbarEvents {
  /** `value` is a combo's choice, or a page range's index. */
  toolTriggered: {
    readonly toolId: string;
    readonly command?: string;
    readonly href?: string;
    readonly value?: string | number;
  };
}

/** A toolbar without markup. */
export interface Toolbar {
  getView(): ToolbarView;
  subscribe(listener: () => void): () => void;
  on(
    event: 'toolTriggered',
    listener: (detail: ToolbarEvents['toolTriggered']) => void,
  ): () => void;
  /** Replaces the options given. What was added or changed at run time stays. */
  update(options: ToolbarOptions): void;
  /** Runs a tool, or asks its question. A disabled one does nothing. */
  trigger(toolId: string, value?: string | number): void;
  answer(isConfirmed: boolean): void;
  /** Adds one of `tools`, or with a spec, a new tool. */
  addTool(toolId: string, spec?: ToolSpec): void;
  /** Adds the tools of another of `toolbars`, with its annex. */
  addToolbar(toolbarId: string): void;
  changeTool(toolId: string, changes: Partial<ToolSpec>): void;
}

interface State {
  readonly options: ToolbarOptions;
  readonly addedIds: readonly string[];
  readonly changes: ReadonlyMap<string, Partial<ToolSpec>>;
  readonly asked?: { readonly tool: Tool; readonly value: string | number | undefined } | undefined;
  readonly error?: string | undefined;
}

function memberOf<Member>(
  members: Readonly<Record<string, Member>> = {},
  id: string,
  what: string,
): Member {
  if (Object.hasOwn(members, id)) return members[id]!;
  throw new TallygridError(
    'INVALID_OPTIONS',
    `${what} has no "${id}". ${suggestName(id, Object.keys(members))}`,
  );
}

function toolIdsOf({ toolbars }: ToolbarOptions, toolbarId: string): string[] {
  return [
    ...memberOf(toolbars, toolbarId, 'toolbars').toolIds,
    ...(toolbars?.[`U.${toolbarId}`]?.toolIds ?? []),
  ];
}

/** It throws for anything wrong, so a state is taken up only once it has a view. */
function viewOf({ options, addedIds, changes, asked, error }: State): ToolbarView {
  const { toolbarId, tools, scripts } = options;
  const ids = toolbarId === undefined ? Object.keys(tools ?? {}) : toolIdsOf(options, toolbarId);
  const toolOf = (id: string): Tool => {
    const given = changes.get(id)?.kind
      ? changes.get(id)
      : { ...memberOf(tools, id, 'tools'), ...changes.get(id) };
    const spec = validate(toolSchema, given, 'INVALID_OPTIONS', ['tools', id]);
    if (spec.kind === 'script') memberOf(scripts, spec.script, 'scripts');
    const href = spec.kind === 'link' && { href: spec.href.replace(/^www\./i, 'https://$&') };
    return { ...spec, ...href, id, enabled: spec.enabled ?? true };
  };
  return {
    text: toolbarId === undefined ? undefined : options.toolbars?.[toolbarId]?.text,
    tools: [...new Set([...ids, ...addedIds])].map(toolOf),
    question: asked?.tool.confirmation,
    error,
  };
}

function accepts(tool: Tool, value: unknown): boolean {
  if (tool.kind === 'combo') return tool.choices.some((choice) => choice.value === value);
  return (
    tool.kind !== 'pageRange' ||
    (Number.isInteger(value) && (value as number) >= 0 && (value as number) < tool.pageCount)
  );
}

/** Makes a toolbar without markup. Throws a `TallygridError` if an option is wrong. */
export function createToolbar(options: ToolbarOptions): Toolbar {
  const listeners = new Listeners<ToolbarEvents>(['toolTriggered']);
  const read = (given: unknown) => validate(toolbarOptionsSchema, given, 'INVALID_OPTIONS');
  let state: State = { options: read(options), addedIds: [], changes: new Map() };
  let view = viewOf(state);

  function set(changes: Partial<State>): void {
    const next = viewOf({ ...state, ...changes });
    state = { ...state, ...changes };
    if (isSame(next, view)) return;
    view = next;
    listeners.emit('view', undefined);
  }

  async function runScript(tool: Tool & { kind: 'script' }): Promise<void> {
    try {
      await state.options.scripts![tool.script]!(...((tool.args ?? []) as never[]));
    } catch (cause) {
      set({ error: `${tool.text ?? tool.id}: ${messageOf(cause)}` });
    }
  }

  function run(tool: Tool, value: string | number | undefined): void {
    if (tool.kind === 'script') void runScript(tool);
    listeners.emit('toolTriggered', {
      toolId: tool.id,
      ...(tool.kind === 'command' && tool.command !== undefined && { command: tool.command }),
      ...(tool.kind === 'link' && { href: tool.href }),
      ...(value !== undefined && { value }),
    });
  }

  const shown = (toolId: string) =>
    memberOf(Object.fromEntries(view.tools.map((tool) => [tool.id, tool])), toolId, 'The toolbar');

  return {
    getView: () => view,
    subscribe: (listener) => listeners.add('view', () => listener()),
    on: (event, listener) => listeners.add(event, listener),
    update: (given) => set({ options: read({ ...state.options, ...given }) }),
    trigger(toolId, value) {
      const tool = shown(toolId);
      if (!tool.enabled || !accepts(tool, value)) return;
      set({ asked: tool.confirmation ? { tool, value } : undefined, error: undefined });
      if (!tool.confirmation) run(tool, value);
    },
    answer(isConfirmed) {
      const { asked } = state;
      set({ asked: undefined });
      // The tool may have gone, or been disabled, while the question stood.
      const tool = view.tools.find(({ id }) => id === asked?.tool.id);
      if (isConfirmed && tool?.enabled) run(tool, asked!.value);
    },
    addTool: (toolId, spec) =>
      set({
        addedIds: [...state.addedIds, toolId],
        ...(spec && { changes: new Map(state.changes).set(toolId, spec) }),
      }),
    addToolbar: (toolbarId) =>
      set({ addedIds: [...state.addedIds, ...toolIdsOf(state.options, toolbarId)] }),
    changeTool(toolId, changes) {
      const merged = { ...state.changes.get(shown(toolId).id), ...changes } as Partial<ToolSpec>;
      set({ changes: new Map(state.changes).set(toolId, merged) });
    },
  };
}
