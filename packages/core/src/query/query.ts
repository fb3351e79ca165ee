import type { ValueType } from '../values/ordering.ts';
import type { Operator } from './operators.ts';

/** A value in a query. Amounts that a JS number cannot hold travel as decimal text. */
export type QueryValue = string | number | boolean | null;

/** One test of one field. */
export interface Condition {
  readonly fieldName: string;
  readonly operator: Operator;
  readonly values: readonly QueryValue[];
  /** Match text without regard to case and accents. */
  readonly ignoreCase?: boolean | undefined;
  /** How this one condition compares, whatever the query's `valueTypes` say. */
  readonly valueType?: ValueType | undefined;
}

/** A condition, or several joined by OR (`any`) or AND (`all`). */
export type Criterion =
  Condition | { readonly any: readonly Criterion[] } | { readonly all: readonly Criterion[] };

/** Literal text that one of the fields must contain. */
export interface Search {
  readonly text: string;
  readonly fieldNames: readonly string[];
  readonly caseSensitive: boolean;
}

export type SortDirection = 'asc' | 'desc';

/** One level of a sort. */
export interface SortKey<Name extends string = string> {
  readonly fieldName: Name;
  readonly direction: SortDirection;
}

/** One level of grouping. Groups follow the foremost `orderFieldName` among their matches. */
export interface GroupKey extends SortKey {
  readonly orderFieldName: string;
}

export const AGGREGATES = ['sum', 'mean', 'median', 'min', 'max', 'unique-count'] as const;

export type Aggregate = (typeof AGGREGATES)[number];

/** One figure to work out, over all matches and over each group. */
export interface SummaryRequest {
  readonly fieldName: string;
  readonly aggregate: Aggregate;
  /** Give one figure for each value of this field, such as a currency. */
  readonly perFieldName?: string | undefined;
}

/** A stretch of positions, from `start` up to but not including `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** What a table or an enquiry asks of its records, as plain JSON. */
export interface Query {
  /** All must hold. */
  readonly criteria?: readonly Criterion[] | undefined;
  readonly search?: Search | undefined;
  readonly groups?: readonly GroupKey[] | undefined;
  /** The order within the innermost groups. Ties keep the source's order. */
  readonly sort?: readonly SortKey[] | undefined;
  readonly summaries?: readonly SummaryRequest[] | undefined;
  /** Which of the ordered matches to return. Absent: all. */
  readonly window?: Range | undefined;
  /** The asker has the groups and summaries already, so a source may leave them empty. */
  readonly recordsOnly?: boolean | undefined;
  /** Whose collation orders text. Absent: code points. */
  readonly locale?: string | undefined;
  readonly valueTypes?: Readonly<Record<string, ValueType>> | undefined;
}

/** The type that a query declares for a field, if any. */
export function valueTypeOf({ valueTypes = {} }: Query, fieldName: string): ValueType | undefined {
  return Object.hasOwn(valueTypes, fieldName) ? valueTypes[fieldName] : undefined;
}
