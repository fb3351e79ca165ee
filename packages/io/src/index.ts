export { readRecords, type ReadOptions } from './read/read-records.ts';
export type { RecordSet } from './read/record-set.ts';
