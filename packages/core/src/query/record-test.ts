import { readField, type DataRecord } from '../values/record.ts';
import { createValueTest } from './operators.ts';
import { valueTypeOf, type Criterion, type Query } from './query.ts';
import { createSearchTest } from './search.ts';

type RecordTest = (record: DataRecord) => boolean;

/** Whether one record meets a query's criteria and search. */
export function createRecordTest(query: Query): RecordTest {
  function compile(criterion: Criterion): RecordTest {
    if ('fieldName' in criterion) {
      const { fieldName, operator, values, ignoreCase } = criterion;
      const test = createValueTest(operator, values, {
        valueType: criterion.valueType ?? valueTypeOf(query, fieldName),
        ignoreCase,
      });
      return (record) => test(readField(record, fieldName));
    }
    const tests = ('any' in criterion ? criterion.any : criterion.all).map(compile);
    return (record) => tests['any' in criterion ? 'some' : 'every']((test) => test(record));
  }

  const { criteria = [], search } = query;
  const [meets, contains] = [compile({ all: criteria }), search && createSearchTest(search)];
  return (record) =>
    meets(record) &&
    (search?.fieldNames.some((name) => contains!(readField(record, name))) ?? true);
}
