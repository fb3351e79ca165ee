import { isBlank } from '../../values/blank.ts';
import type { Conversion } from '../language/conversions.ts';
import { mapScalars, scalarsOf, valueOfField, type Scalar, type Value } from '../language/value.ts';
import type { Environment } from './frame.ts';

type Convert = (value: Value) => Value;

function compileLink(link: Conversion & { kind: 'link' }, environment: Environment): Convert {
  const file = environment.fileNamed(link.fileName);
  const read = file.readerOf(link.fieldName, link.place);
  const find = file.lookup(link.place);
  const follow = (id: Scalar): string => {
    const record = isBlank(id) ? undefined : find(String(id));
    return record ? scalarsOf(valueOfField(read(record))).join(' ') : '';
  };
  return (value) => mapScalars(value, follow);
}

/** One function that applies a field's conversions in order. */
export function compileConversions(
  conversions: readonly Conversion[],
  environment: Environment,
): Convert {
  const steps = conversions.map((conversion) =>
    conversion.kind === 'link' ? compileLink(conversion, environment) : conversion.convert,
  );
  return (value) => steps.reduce((result, convert) => convert(result), value);
}
