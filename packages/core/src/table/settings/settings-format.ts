import * as z from 'zod/mini';
import { criterion, listOf, name, sortKey } from '../options/schema-parts.ts';
import type { SETTING_TYPES } from '../options/table-spec.ts';

export const FORMAT_VERSION = 1;

export type SettingType = (typeof SETTING_TYPES)[number];

/** Each part is checked on its own, so that one bad part does not cost the others. */
export const SETTING_SCHEMAS = {
  columnConfig: listOf(
    z.object({
      fieldName: name,
      visible: z.boolean(),
      width: z.optional(z.number().check(z.gt(0))),
      pinned: z.optional(z.enum(['start', 'end'])),
    }),
  ),
  globalFilterText: z.string(),
  globalFilterCaseSensitivity: z.boolean(),
  /** Null is every filterable column. */
  globalFilterTargetColumns: z.nullable(listOf(name)),
  /** Null is unpaged. */
  maxRecordsPerPage: z.nullable(z.int().check(z.gte(1))),
  sortSpec: listOf(sortKey),
  filterCriteria: listOf(criterion),
  groupByFieldNames: listOf(name),
} satisfies Record<SettingType, z.ZodMiniType>;

/** What is stored beside `formatVersion`. */
export type Settings = { [Type in SettingType]: z.output<(typeof SETTING_SCHEMAS)[Type]> };
