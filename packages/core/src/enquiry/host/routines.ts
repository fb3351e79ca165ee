import type { Operator } from '../../query/operators.ts';
import type { DataRecord } from '../../values/record.ts';
import type { AmountTools } from './amount-tools.ts';
import type { DateTools } from './date-tools.ts';

/** One condition of a selection. Its values are plain text, and never variables. */
export interface SelectionCriterion {
  readonly fieldName: string;
  readonly operator: Exclude<Operator, 'IN'>;
  readonly values: readonly (string | number)[];
}

/** What every routine can use. */
export interface RoutineContext {
  readonly enquiryName: string | undefined;
  /** By name in capitals, without the `!`. */
  readonly variables: Readonly<Record<string, string>>;
  readonly signal: AbortSignal | undefined;
  readonly dates: DateTools;
  readonly amounts: AmountTools;
  /** One record of any offered file, by its id. */
  read(fileName: string, id: string | number): Promise<DataRecord | undefined>;
  /** The records of any offered file that meet all the criteria. */
  select(
    fileName: string,
    criteria?: readonly (string | SelectionCriterion)[],
  ): Promise<DataRecord[]>;
}

/** What a routine can use while a record is being worked out. */
export interface RecordContext extends RoutineContext {
  readonly id: string;
  readonly record: DataRecord;
  /** The selection as the build routines left it. */
  readonly selection: readonly SelectionCriterion[];
  /** Sets a field by name or number, for the enquiry fields after this one. The file is not changed. */
  setField(field: string | number, value: RoutineValue): void;
}

type Single = string | number | bigint | null;

/** What a routine can give a field. An array is multi-values, and nested ones are sub-values. */
export type RoutineValue = Single | readonly (Single | readonly Single[])[];

type Awaitable<Result> = Result | PromiseLike<Result>;

/** The host's stand-ins for T24 subroutines, by kind and then by name. */
export interface Routines {
  /** For BUILD.ROUTINE and `$`: gives the selection to use in place of the user's. */
  readonly build?: Readonly<
    Record<
      string,
      (
        selection: SelectionCriterion[],
        context: RoutineContext,
      ) => Awaitable<readonly SelectionCriterion[]>
    >
  >;
  /** For `@`: gives the new value, or nothing to keep it. It is called for each multi-value. */
  readonly conversion?: Readonly<
    Record<string, (value: string, context: RecordContext) => Awaitable<RoutineValue | void>>
  >;
  /** For IDESC: gives a value of the record. */
  readonly descriptor?: Readonly<
    Record<string, (record: DataRecord, context: RecordContext) => Awaitable<RoutineValue>>
  >;
  /** For a FILE.NAME that begins with NOFILE: gives its records, or only their ids. */
  readonly noFile?: Readonly<
    Record<
      string,
      (
        selection: SelectionCriterion[],
        context: RoutineContext,
      ) => Awaitable<readonly (string | object)[]>
    >
  >;
}

/** Says whether the user may see a record of SMS.APPLICATION. Only `true` lets it through. */
export type AccessCheck = (
  subject: { readonly application: string; readonly id: string },
  context: RoutineContext,
) => Awaitable<boolean>;
