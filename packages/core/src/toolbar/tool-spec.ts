import * as z from 'zod/mini';

const text = z.optional(z.string());
const count = z.int().check(z.gte(0));

/** A browser skips control characters and spaces in a scheme, so they cannot be used to hide one. */
function isSafeAddress(href: string): boolean {
  const scheme = /^([^/?#]*?):/.exec(href.replace(/[\p{Cc} ]/gu, ''))?.[1];
  return scheme === undefined || /^(?:https?|mailto|tel)$/i.test(scheme);
}

const common = {
  text,
  /** A built-in icon's name. A tool with an icon and no text is named by its tooltip. */
  icon: text,
  tooltip: text,
  enabled: z.optional(z.boolean()),
  /** Such as `Alt+R` or `F5`. A letter alone means Alt and that letter. */
  shortcut: z.optional(
    z.custom<string>(
      (value) => typeof value === 'string' && /^(?:(?:Ctrl|Alt|Shift|Meta)\+)*\w+$/i.test(value),
      'keys such as "Alt+R"',
    ),
  ),
  /** A question that the user must say yes to. */
  confirmation: text,
  /** Enter in a field beside the toolbar runs the first such tool. */
  isDefault: z.optional(z.boolean()),
};

export const toolSchema = z.discriminatedUnion('kind', [
  z.strictObject({ ...common, kind: z.literal('command'), command: text }),
  z.strictObject({
    ...common,
    kind: z.literal('script'),
    script: z.string(),
    args: z.optional(z.readonly(z.array(z.unknown()))),
  }),
  z.strictObject({
    ...common,
    kind: z.literal('link'),
    href: z.custom<string>(
      (value) => typeof value === 'string' && isSafeAddress(value),
      'an http, https, mailto, tel or relative address',
    ),
  }),
  z.strictObject({
    ...common,
    kind: z.literal('combo'),
    choices: z.readonly(z.array(z.strictObject({ value: z.string(), text: z.string() }))),
  }),
  z.strictObject({ ...common, kind: z.literal('pageRange'), pageIndex: count, pageCount: count }),
]);

/** One tool. A `script` names one of the toolbar's `scripts`, and is never evaluated. */
export type ToolSpec = Readonly<z.input<typeof toolSchema>>;

const callbackSchema = <Callback>() =>
  z.custom<Callback>((value) => typeof value === 'function', 'a function');

/** Tools and toolbars by id, and the functions that script tools name. */
export const catalogueShape = {
  tools: z.optional(z.record(z.string(), toolSchema)),
  /** `U.NAME` is the annex of NAME: its tools are added to that one's. */
  toolbars: z.optional(
    z.record(z.string(), z.strictObject({ text, toolIds: z.readonly(z.array(z.string())) })),
  ),
  scripts: z.optional(z.record(z.string(), callbackSchema<(...args: never[]) => unknown>())),
};

export const toolbarOptionsSchema = z.strictObject({
  ...catalogueShape,
  /** Which of `toolbars` to show. Absent: all of `tools`. */
  toolbarId: text,
});

/** What a toolbar is made from. */
export type ToolbarOptions = Readonly<z.input<typeof toolbarOptionsSchema>>;
