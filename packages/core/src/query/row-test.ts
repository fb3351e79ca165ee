import { readField, type DataRecord } from '../values/record.ts';
import { createValueTest, type ValueTest } from './operators.ts';
import { valueTypeOf, type Criterion, type Query } from './query.ts';
import { createSearchTest } from './search.ts';

type RowTest<Row> = (row: Row) => boolean;

function passesAll<Row>(tests: readonly RowTest<Row>[]): RowTest<Row> {
  return tests.reduce(
    (first, second) => (row) => first(row) && second(row),
    () => true,
  );
}

function passesAny<Row>(tests: readonly RowTest<Row>[]): RowTest<Row> {
  return (row) => {
    for (const test of tests) if (test(row)) return true;
    return false;
  };
}

/**
 * Whether a row meets a query's criteria and search. `testField` says how a test of one field's
 * value is applied to a row, which may be a record or an index into encoded columns.
 */
export function createRowTest<Row>(
  query: Query,
  testField: (fieldName: string, test: ValueTest) => RowTest<Row>,
): RowTest<Row> {
  function compile(criterion: Criterion): RowTest<Row> {
    if ('any' in criterion) return passesAny(criterion.any.map(compile));
    if ('all' in criterion) return passesAll(criterion.all.map(compile));
    const { fieldName, operator, values, ignoreCase } = criterion;
    const valueType = valueTypeOf(query, fieldName);
    return testField(fieldName, createValueTest(operator, values, { valueType, ignoreCase }));
  }

  const tests = (query.criteria ?? []).map(compile);
  if (query.search) {
    const contains = createSearchTest(query.search);
    tests.push(passesAny(query.search.fieldNames.map((name) => testField(name, contains))));
  }
  return passesAll(tests);
}

/** Whether a record meets a query's criteria and search. */
export function createRecordTest(query: Query): RowTest<DataRecord> {
  return createRowTest<DataRecord>(
    query,
    (fieldName, test) => (record) => test(readField(record, fieldName)),
  );
}
