import { nearestName } from '../../errors/nearest-name.ts';
import { Decimal } from '../../values/decimal.ts';
import type { Place } from '../problems.ts';
import { isScalar, mapScalars, scalarAt, type Value } from './value.ts';
import { splitKeyword } from './words.ts';

/** One step that changes a field's value. A LINK is completed once its file is open. */
export type Conversion =
  | { readonly kind: 'function'; readonly convert: (value: Value) => Value }
  | {
      readonly kind: 'link';
      readonly fileName: string;
      readonly fieldName: string;
      readonly place: Place;
    };

interface ConversionDefinition {
  /** Matches the text after the keyword. Its groups go to `build`. */
  readonly form: RegExp;
  readonly example: string;
  build(groups: readonly (string | undefined)[], place: Place): Conversion;
}

function onText(convert: (text: string) => string): Conversion {
  return {
    kind: 'function',
    convert: (value) => mapScalars(value, (scalar) => convert(String(scalar))),
  };
}

const unquoted = (text = '') => /^(["'])(.*)\1$/.exec(text)?.[2] ?? text;

/** Two texts with a comma between them. Either may be quoted, and the first may be a comma. */
const PAIR = /^("[^"]*"|'[^']*'|,(?=,)|[^,]*),(.*)$/;

const CONVERSIONS: Record<string, ConversionDefinition> = {
  LINK: {
    form: /^([^,]+),([^,]+)$/,
    example: 'LINK CUSTOMER,SHORT.NAME',
    build: ([fileName = '', fieldName = ''], place) => ({
      kind: 'link',
      fileName: fileName.trim(),
      fieldName: fieldName.trim(),
      place,
    }),
  },
  FIELD: {
    form: /^(.*?),\s*(\d+)\s*(?:,\s*(\d+))?$/,
    example: 'FIELD /,2,1',
    build([written, first, count = '1']) {
      const delimiter = unquoted(written) || ' ';
      const start = Math.max(Number(first) - 1, 0);
      const end = start + Math.max(Number(count), 1);
      return onText((text) => text.split(delimiter).slice(start, end).join(delimiter));
    },
  },
  EXTRACT: {
    form: /^(\d+)\s*,\s*(\d+)$/,
    example: 'EXTRACT 1,3',
    build([first, count]) {
      const start = Math.max(Number(first) - 1, 0);
      return onText((text) => [...text].slice(start, start + Number(count)).join(''));
    },
  },
  SUBSTITUTE: {
    form: PAIR,
    example: 'SUBSTITUTE PR,Principal',
    build([from, to]) {
      const [wanted, replacement] = [unquoted(from), unquoted(to)];
      return onText((text) => (text === wanted ? replacement : text));
    },
  },
  CONVERT: {
    form: PAIR,
    example: 'CONVERT -,/',
    build([from, to]) {
      const [olds, news] = [[...(unquoted(from) || ' ')], [...unquoted(to)]];
      const swap = (character: string) =>
        olds.includes(character) ? (news[olds.indexOf(character)] ?? '') : character;
      return onText((text) => [...text].map(swap).join(''));
    },
  },
  VALUE: {
    form: /^(\d+)\s*(?:,\s*(\d*))?$/,
    example: 'VALUE 2,1',
    build([position, subPosition]) {
      const [index, subIndex] = [Number(position) - 1, Number(subPosition || 0) - 1];
      const convert = (value: Value): Value => {
        if (index < 0) return value;
        if (subIndex >= 0 || isScalar(value)) return scalarAt(value, index, Math.max(subIndex, 0));
        return [value[index] ?? ['']];
      };
      return { kind: 'function', convert };
    },
  },
  UTIL: {
    form: /^ABS$/i,
    example: 'UTIL ABS',
    build: () => ({
      kind: 'function',
      convert: (value) => mapScalars(value, (scalar) => Decimal.from(scalar)?.abs() ?? scalar),
    }),
  },
};

const SHORT_KEYWORDS: Record<string, string> = { F: 'FIELD', L: 'LINK', V: 'VALUE' };
const NOT_RUN = /^(?:[@$]|OCONV$|ICONV$|JULIAN$|REPEAT$)/;

function definitionOf(keyword: string, place: Place): ConversionDefinition {
  const known = CONVERSIONS[SHORT_KEYWORDS[keyword] ?? keyword];
  if (known) return known;
  const nearest = NOT_RUN.test(keyword)
    ? undefined
    : nearestName(keyword, Object.keys(CONVERSIONS));
  if (nearest === undefined) throw place.unsupported(`the conversion ${keyword}`);
  place.warn(`${keyword} is read as ${nearest}.`);
  return CONVERSIONS[nearest]!;
}

export function parseConversion(text: string, place: Place): Conversion {
  const [keyword, rest] = splitKeyword(text);
  const definition = definitionOf(keyword, place);
  const match = definition.form.exec(rest);
  if (!match) throw place.invalid(`"${text}" should look like "${definition.example}".`);
  return definition.build(match.slice(1), place);
}
