import { suggestName } from '../../errors/nearest-name.ts';
import type { DrillDownDefinition } from '../definition/definition.ts';
import { findName } from '../names.ts';
import type { Place } from '../problems.ts';
import { parseSelectionLine, type SelectionLine } from './selection.ts';
import { splitWords, type Word } from './words.ts';

/** A word of a drill-down. With a `fieldName`, it stands for that field's value in the row. */
export interface RowWord extends Word {
  readonly fieldName?: string;
}

/** An ENQUIRY.NAME with its associated attributes. */
export interface DrillDown {
  /** The next enquiry's name, or an application command. */
  readonly target: { readonly enquiry: RowWord } | { readonly command: readonly RowWord[] };
  readonly criteria: readonly SelectionLine<RowWord>[];
  /** `NAME>FIELD`: a variable if the name begins with CURRENT., and otherwise a default value. */
  readonly assignments: readonly { readonly name: string; readonly value: RowWord }[];
  /** The field whose cell offers it. */
  readonly labelField: string | undefined;
  readonly description: string | undefined;
  readonly icon: string | undefined;
}

const ASSIGNMENT = /^([^\s>]+)>([^=>].*)$/;

function labelFieldOf(written: string, fieldNames: readonly string[], place: Place) {
  const name =
    findName(written, fieldNames) ?? findName(written.replace(/[\s,]\d+$/, '').trim(), fieldNames);
  if (name === undefined && written !== '') {
    place.warn(
      `"${written}" names no field, so the whole row offers it. ${suggestName(written, fieldNames)}`,
    );
  }
  return name;
}

export function parseDrillDown(
  written: DrillDownDefinition,
  description: string | undefined,
  fieldNames: readonly string[],
  placeOf: (label: string, path: string) => Place,
): DrillDown {
  function rowWordOf(word: Word): RowWord {
    // A loose match would take the I of "ACCOUNT I F3" for a field named i.
    return !word.isQuoted && fieldNames.includes(word.text)
      ? { ...word, fieldName: word.text }
      : word;
  }
  function valueOf(word: Word): RowWord {
    const fieldName =
      word.isQuoted || /^[\d.]+$/.test(word.text) ? undefined : findName(word.text, fieldNames);
    return fieldName === undefined ? word : { ...word, fieldName };
  }

  const words = splitWords(written.target, placeOf('ENQUIRY.NAME', 'target'));
  const [first, ...rest] = words;
  const named = first?.text === 'ENQ' && rest.length === 1 ? rest : words;
  const isEnquiry = named.length === 1 && !named[0]!.text.includes(',');
  // The application is never replaced, since CUSTOMER is as likely the name of a field.
  const target = isEnquiry
    ? { enquiry: rowWordOf(named[0]!) }
    : { command: words.map((word, i) => (i > 0 ? rowWordOf(word) : word)) };

  const [criteria, assignments]: [SelectionLine<RowWord>[], DrillDown['assignments'][number][]] = [
    [],
    [],
  ];
  written.criteria?.forEach((text, i) => {
    const place = placeOf('SEL.CRIT', `criteria.${i}`);
    const [, name, source] = ASSIGNMENT.exec(text) ?? [];
    if (name === undefined)
      return void criteria.push(parseSelectionLine(text, place, valueOf, fieldNames));
    const parts = splitWords(source!, place);
    assignments.push({
      name,
      value: valueOf(parts.length === 1 ? parts[0]! : { text: source!.trim(), isQuoted: false }),
    });
  });

  const [, text = description, icon] =
    /^(.*)\[([^[\]\s]+\.\w{3})\]?$/.exec(description ?? '') ?? [];
  return {
    target,
    criteria,
    assignments,
    labelField: labelFieldOf(
      written.labelField ?? '',
      fieldNames,
      placeOf('LABEL.FIELD', 'labelField'),
    ),
    description: text?.trim() || undefined,
    icon,
  };
}

/** The words of a drill-down that may stand for a field or a variable. */
export function wordsOfDrillDown({ target, criteria, assignments }: DrillDown): RowWord[] {
  return [
    ...('enquiry' in target ? [target.enquiry] : target.command),
    ...criteria.flatMap((line) => line.alternatives.flat()).flatMap(({ values }) => values),
    ...assignments.map(({ value }) => value),
  ];
}
