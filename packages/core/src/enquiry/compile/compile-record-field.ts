import { fieldReader } from '../../values/record.ts';
import { textOf } from '../../values/text.ts';
import type { Eventually } from '../eventually.ts';
import { valueOfField, type Value } from '../language/value.ts';
import type { Compilation } from './compile-operation.ts';
import type { Evaluate } from './frame.ts';
import { fillerBefore } from './schedule.ts';

function readerOf(fieldName: string, { environment: { dictionary } }: Compilation): Evaluate {
  const read = fieldReader(fieldName);
  const isPacked = dictionary.hasPackedIds && fieldName === dictionary.idFieldName;
  return isPacked
    ? (frame) => textOf(read(frame.record))
    : (frame) => valueOfField(read(frame.record));
}

/** An extract may hold an I-descriptor's values as a column, and then it needs no routine. */
export function compileDescriptor(
  name: string,
  compilation: Compilation,
): Evaluate<Eventually<Value>> {
  const { routines, dictionary } = compilation.environment;
  const stored = routines?.find('descriptor', name) ? undefined : dictionary.find(name);
  if (stored !== undefined) return readerOf(stored, compilation);
  return (
    routines?.descriptor({ name, place: compilation.field.operationPlace }, dictionary) ??
    (() => '')
  );
}

export function compileRecordField(
  name: string,
  isAssumed: boolean,
  compilation: Compilation,
): Evaluate<Eventually<Value>> {
  const { field, fields, environment } = compilation;
  const { dictionary, routines } = environment;
  const isAbsent = dictionary.find(name) === undefined;
  // A rehearsal has no routines, and the real fields have already been checked.
  if (isAbsent && (!routines || routines.find('descriptor', name)))
    return compileDescriptor(name, compilation);
  const mayBeAbsent =
    isAssumed || (fillerBefore(field, fields) !== undefined && dictionary.mayBeFilled(name));
  return readerOf(
    mayBeAbsent ? dictionary.findOrInvent(name) : dictionary.resolve(name, field.operationPlace),
    compilation,
  );
}
