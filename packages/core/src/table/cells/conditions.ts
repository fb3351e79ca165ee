import type { Condition, Query } from '../../query/query.ts';
import { createRecordTest } from '../../query/record-test.ts';
import type { DataRecord } from '../../values/record.ts';
import { FAILED, type Warnings } from '../warnings.ts';

/** What compiling a part of a row needs. */
export interface ConditionScope {
  readonly warnings: Warnings;
  readonly valueTypes: Query['valueTypes'];
}

/** A test of records. No condition always holds, and one that throws does not. */
export function compileCondition(
  condition: ((record: object) => unknown) | readonly Condition[] | undefined,
  place: string,
  { warnings, valueTypes }: ConditionScope,
): (record: DataRecord) => boolean {
  if (typeof condition === 'function') {
    return (record) => {
      const result = warnings.attempt(place, () => condition(record));
      return result !== FAILED && Boolean(result);
    };
  }
  return createRecordTest({ criteria: condition, valueTypes });
}
