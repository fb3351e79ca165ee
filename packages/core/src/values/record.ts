/** A record as the engine sees it: any object, read by field name. */
export type DataRecord = Readonly<Record<string, unknown>>;

/** Reads one field of any record. */
export type FieldReader = (record: DataRecord) => unknown;

/** Reads a field. Names that every object inherits, such as `constructor`, are ordinary fields. */
export function readField(record: DataRecord, fieldName: string): unknown {
  const isOnlyInherited = fieldName in Object.prototype && !Object.hasOwn(record, fieldName);
  return isOnlyInherited ? undefined : record[fieldName];
}

/** `readField` for a hot loop: the name is examined once. */
export function fieldReader(fieldName: string): FieldReader {
  if (fieldName in Object.prototype) return (record) => readField(record, fieldName);
  return (record) => record[fieldName];
}

/** The index of the first element that is not a record, or -1. */
export function indexOfNonRecord(records: readonly unknown[]): number {
  for (let i = 0; i < records.length; i++)
    if (typeof records[i] !== 'object' || records[i] === null) return i;
  return -1;
}
