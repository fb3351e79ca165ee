import { nearestName } from '../../errors/nearest-name.ts';
import { isBlank } from '../../values/blank.ts';
import { compactIfDay, dayOf, serialOf } from '../../values/dates.ts';
import { Decimal } from '../../values/decimal.ts';
import type { Coder } from '../codes/code.ts';
import { parseCode } from '../codes/parse-code.ts';
import { charactersOf, partsOf } from '../codes/text-codes.ts';
import type { Place } from '../problems.ts';
import {
  isScalar,
  mapScalars,
  scalarAt,
  unpacked,
  withRepeats,
  type Repeats,
  type Value,
} from './value.ts';
import { splitKeyword } from './words.ts';

/** One step that changes a field's value. Links and routines are completed when it is compiled. */
export type Conversion = { readonly place: Place } & ConversionKind;

type ConversionKind =
  | {
      readonly kind: 'function';
      readonly convert: (value: Value) => Value;
      readonly repeats?: Repeats;
    }
  /** A value that the code cannot read gives a warning, and stays or becomes blank. */
  | {
      readonly kind: 'code';
      readonly convert: Coder;
      readonly subject: string;
      readonly keepsUnread: boolean;
    }
  | { readonly kind: 'link'; readonly fileName: string; readonly fieldName: string }
  /** `@` calls a routine for each value, and `$` one for the selection. */
  | { readonly kind: 'routine' | 'selectionRoutine'; readonly name: string };

interface ConversionDefinition {
  /** Matches the text after the keyword. Its groups go to `build`. */
  readonly form: RegExp;
  readonly example: string;
  build(groups: readonly (string | undefined)[], place: Place): ConversionKind;
}

function onText(convert: (text: string) => string): ConversionKind {
  return {
    kind: 'function',
    convert: (value) => mapScalars(value, (scalar) => convert(String(scalar))),
  };
}

const unquoted = (text = '') => /^(["'])(.*)\1$/.exec(text)?.[2] ?? text;

/** Two texts with a comma between them. Either may be quoted, and the first may be a comma. */
const PAIR = /^("[^"]*"|'[^']*'|,(?=,)|[^,]*),(.*)$/;

const byCode = (direction: 'input' | 'output', example: string): ConversionDefinition => ({
  form: /^(.+)$/,
  example,
  build([written], place) {
    const code = parseCode(unquoted(written));
    if (!code)
      throw place.unsupported(`the code ${written}. It runs D, MD, MR, ML, MT, MC, MX, G and T`);
    return {
      kind: 'code',
      convert: code[direction],
      subject: code.subject,
      keepsUnread: direction === 'output',
    };
  },
});

const byRoutine = (
  kind: 'routine' | 'selectionRoutine',
  example: string,
): ConversionDefinition => ({
  form: /^(.+)$/,
  example,
  build([name = ''], place) {
    if (/[\s(]/.test(name)) throw place.unsupported(`a routine with arguments, as in ${name}`);
    return { kind, name };
  },
});

const CONVERSIONS: Record<string, ConversionDefinition> = {
  LINK: {
    form: /^([^,]+),(.+)$/,
    example: 'LINK CUSTOMER,SHORT.NAME',
    build([file = '', field = ''], place) {
      if (/[,<]/.test(field)) throw place.unsupported(`a LINK to ${field}. It takes one field`);
      return { kind: 'link', fileName: file.trim(), fieldName: field.trim() };
    },
  },
  FIELD: {
    form: /^(.{0,40}?),\s*(\d+)\s*(?:,\s*(\d+))?$/,
    example: 'FIELD /,2,1',
    build([written, first, count = '1']) {
      const delimiter = unquoted(written?.trim()) || ' ';
      const skipped = Math.max(Number(first) - 1, 0);
      return onText((text) => partsOf(text, delimiter, skipped, Math.max(Number(count), 1)));
    },
  },
  EXTRACT: {
    form: /^(\d+)\s*,\s*(\d+)$/,
    example: 'EXTRACT 1,3',
    build([first, count]) {
      // Definitions count positions in YYYYMMDD, and extracts often hold YYYY-MM-DD.
      const ends = [Number(first) - 1, Number(first) - 1 + Number(count)];
      const fitsDate = ends.every((end) => end % 2 === 0 && end <= 8);
      return onText((text) =>
        charactersOf(fitsDate ? compactIfDay(text) : text, Number(first), Number(count)),
      );
    },
  },
  SUBSTITUTE: {
    form: PAIR,
    example: 'SUBSTITUTE PR,Principal',
    build([from, to]) {
      const [wanted, replacement] = [unquoted(from), unquoted(to)];
      return onText((text) =>
        text === wanted || (isBlank(text) && wanted === '') ? replacement : text,
      );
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
      const convert = (given: Value): Value => {
        const value = unpacked(given);
        if (index < 0) return value;
        if (subIndex >= 0 || isScalar(value)) return scalarAt(value, index, Math.max(subIndex, 0));
        return [value[index] ?? ['']];
      };
      return { kind: 'function', convert };
    },
  },
  UTIL: {
    form: /^(.+)$/,
    example: 'UTIL ABS',
    build([name], place) {
      if (name?.toUpperCase() !== 'ABS') throw place.unsupported(`UTIL ${name}. It runs UTIL ABS`);
      const convert = (value: Value) =>
        mapScalars(value, (scalar) => Decimal.from(scalar)?.abs() ?? scalar);
      return { kind: 'function', convert };
    },
  },
  REPEAT: {
    form: /^(SUB|EVERY|)$/i,
    example: 'REPEAT SUB',
    build([written = '']) {
      const level = written.toUpperCase();
      const repeats = { values: level !== 'SUB', subValues: level !== '' };
      return { kind: 'function', convert: (value) => withRepeats(value, repeats), repeats };
    },
  },
  JULIAN: {
    form: /^$/,
    example: 'JULIAN',
    build() {
      const convert: Coder = (text) => {
        const day = dayOf(text);
        return day ? String(serialOf(day)) : undefined;
      };
      return { kind: 'code', convert, subject: 'a date', keepsUnread: false };
    },
  },
  OCONV: byCode('output', 'OCONV D2/'),
  ICONV: byCode('input', 'ICONV D'),
  FMT: byCode('output', 'FMT R2#10'),
  '@': byRoutine('routine', '@ E.LOCAL.AMOUNT'),
  $: byRoutine('selectionRoutine', '$ E.BUILD.DATES'),
};

const SHORT_KEYWORDS: Record<string, string> = { F: 'FIELD', L: 'LINK', V: 'VALUE' };

/** A slip between OCONV and ICONV would turn a conversion round, so neither is guessed. */
const GUESSABLE = Object.keys(CONVERSIONS).filter((name) => /^\w{4,}$(?<!.CONV)/.test(name));

function definitionOf(keyword: string, place: Place): ConversionDefinition {
  const known = CONVERSIONS[SHORT_KEYWORDS[keyword] ?? keyword];
  if (known) return known;
  const begun = GUESSABLE.filter((name) => name.startsWith(keyword));
  const nearest = begun.length === 1 ? begun[0] : nearestName(keyword, GUESSABLE);
  if (nearest === undefined || keyword.length > nearest.length + 1 || /^.CONV$/.test(keyword)) {
    const choices = Object.keys(CONVERSIONS).join(', ');
    throw place.unsupported(`the conversion ${keyword}. It runs ${choices}`);
  }
  place.warn(`${keyword} is read as ${nearest}.`);
  return CONVERSIONS[nearest]!;
}

export function parseConversion(text: string, place: Place): Conversion {
  const [keyword, rest] = splitKeyword(text.trim().replace(/^[@$]/, '$& '));
  const definition = definitionOf(keyword, place);
  const match = definition.form.exec(rest);
  if (!match) throw place.invalid(`"${text}" should look like "${definition.example}".`);
  return { ...definition.build(match.slice(1), place), place };
}
