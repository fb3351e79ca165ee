export { readRecords, type RecordSet } from './read/read-records.ts';
export type { ReadOptions } from './read/reading.ts';
export { writeXlsx } from './write/write-xlsx.ts';
