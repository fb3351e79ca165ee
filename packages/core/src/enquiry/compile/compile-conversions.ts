import { isBlank } from '../../values/blank.ts';
import { fieldReader } from '../../values/record.ts';
import { after, mapInTurn, type Eventually } from '../eventually.ts';
import type { Conversion } from '../language/conversions.ts';
import {
  inLanguage,
  isScalar,
  mapScalars,
  scalarsOf,
  unpacked,
  valueOfField,
  type Scalar,
  type Value,
} from '../language/value.ts';
import { recordWarner, type Environment, type Frame } from './frame.ts';
import type { FieldPlan } from './plan.ts';

type Convert = (value: Value, frame: Frame) => Eventually<Value>;

/** Applies a change that may have to wait. Among multi-values, several results are joined by spaces. */
function forEachScalar(change: (scalar: Scalar, frame: Frame) => Eventually<Value>): Convert {
  return (value, frame) => {
    if (isScalar(value)) return change(value, frame);
    if (value.length === 1 && value[0]!.length === 1) return change(value[0]![0]!, frame);
    return mapInTurn(value, (parts) =>
      mapInTurn(parts, (part) => after(change(part, frame), joined)),
    );
  };
}

const joined = (value: Value): Scalar => (isScalar(value) ? value : scalarsOf(value).join(' '));

/** Languages are a field's sub-values if it has any, and otherwise its values. */
function pickLanguage(value: Value, languageIndex: number): Value {
  if (isScalar(value)) return value;
  const pick = (texts: readonly Scalar[]) => inLanguage(texts, languageIndex) ?? '';
  return value.some((parts) => parts.length > 1)
    ? value.map((parts) => [pick(parts)])
    : pick(value.flat());
}

function compileLink(
  link: Conversion & { kind: 'link' },
  picksLanguage: boolean,
  environment: Environment,
): Convert {
  const { dictionary, lookup } = environment.linkTo(link.fileName, link.place);
  const read = fieldReader(dictionary.resolve(link.fieldName, link.place));
  const { languageIndex } = environment.variables;
  const textOfRecord = (record: Awaited<ReturnType<typeof lookup>>) => {
    const value = record ? valueOfField(read(record)) : '';
    return joined(picksLanguage ? pickLanguage(value, languageIndex) : value);
  };
  return forEachScalar((id) => (isBlank(id) ? '' : after(lookup(String(id).trim()), textOfRecord)));
}

function compileCode(code: Conversion & { kind: 'code' }, environment: Environment): Convert {
  const warn = recordWarner(code.place, environment);
  const fault = `is not ${code.subject}, so ${code.keepsUnread ? 'it stays as it is' : 'the result is blank'}`;
  return (value, frame) =>
    mapScalars(value, (scalar) => {
      const result = isBlank(scalar) ? '' : code.convert(String(scalar));
      if (result === undefined) warn(frame, String(scalar), fault);
      return result ?? (code.keepsUnread ? scalar : '');
    });
}

function compileConversion(
  conversion: Conversion,
  picksLanguage: boolean,
  environment: Environment,
): Convert | [] {
  const { routines, dictionary } = environment;
  switch (conversion.kind) {
    case 'function':
      return conversion.convert;
    case 'code':
      return compileCode(conversion, environment);
    case 'link':
      return compileLink(conversion, picksLanguage, environment);
    case 'routine':
      return routines ? forEachScalar(routines.conversion(conversion, dictionary)) : () => '';
    case 'selectionRoutine':
      return [];
  }
}

/** One function that applies a field's conversions in order, or undefined if it has none. */
export function compileConversions(
  { conversions, type, isMulti, display }: FieldPlan,
  environment: Environment,
): Convert | undefined {
  // A link joins its values with spaces, so the language is picked before that happens.
  const hasLanguages = type?.kind === 'language';
  const steps = conversions.flatMap((conversion) =>
    compileConversion(conversion, hasLanguages, environment),
  );
  const { languageIndex } = environment.variables;
  if (environment.dictionary.hasPackedIds && (isMulti || display)) steps.push(unpacked);
  if (hasLanguages) steps.push((value) => pickLanguage(value, languageIndex));
  if (steps.length === 0) return undefined;
  return steps.reduce(
    (first, second) => (value, frame) => after(first(value, frame), (next) => second(next, frame)),
  );
}
