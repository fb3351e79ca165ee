import type { DrillDown, RowWord } from '../language/drill-down.ts';
import type { SelectionLine } from '../language/selection.ts';
import type { Word } from '../language/words.ts';
import type { ReportRow } from '../report.ts';

/** An application command, such as `ACCOUNT,OPEN I F3`, with a row's values in place of its field names. */
export interface Command {
  readonly command: string;
  /** The same, word by word. A row's value is one word, whatever it holds. */
  readonly words: readonly string[];
  /** By the application's field names, from SEL.CRIT. */
  readonly defaults: Readonly<Record<string, string>>;
}

/** Where a drill-down leads from one row. */
export type Destination = { readonly variables: Readonly<Record<string, string>> } & (
  { readonly enquiryName: string; readonly criteria: readonly SelectionLine[] } | Command
);

export function commandOf(words: readonly string[], defaults: Command['defaults'] = {}): Command {
  return {
    command: words.map((word) => (/^[^\s"]+$/.test(word) ? word : JSON.stringify(word))).join(' '),
    words,
    defaults,
  };
}

export function followDrillDown(
  { target, criteria, assignments }: DrillDown,
  row: ReportRow,
  variableOf: (reference: string) => string,
): Destination {
  /** A row's value is marked as quoted, so that it is never taken for a variable or a keyword. */
  const wordOf = (word: RowWord): Word =>
    word.fieldName === undefined
      ? word
      : { text: row.values[word.fieldName] ?? '', isQuoted: true };
  const textOf = (given: RowWord) => {
    const { text, isQuoted } = wordOf(given);
    return !isQuoted && text.startsWith('!') ? variableOf(text) : text;
  };
  const assigned = assignments.map(({ name, value }) => [name, textOf(value)] as const);
  const isVariable = ([name]: readonly [string, string]) =>
    !('command' in target) || /^!?CURRENT\./i.test(name);
  const variables = Object.fromEntries(assigned.filter(isVariable));

  if ('command' in target) {
    const equalities = criteria
      .flatMap(({ alternatives }) => alternatives.flat())
      .filter(({ operator }) => operator === 'EQ');
    const defaults = [
      ...equalities.map(
        ({ fieldName, values }) => [fieldName, values.map(textOf).join(' ')] as const,
      ),
      ...assigned.filter((pair) => !isVariable(pair)),
    ];
    return { variables, ...commandOf(target.command.map(textOf), Object.fromEntries(defaults)) };
  }
  return {
    variables,
    enquiryName: textOf(target.enquiry),
    criteria: criteria.map((line) => ({
      ...line,
      alternatives: line.alternatives.map((conditions) =>
        conditions.map((condition) => ({ ...condition, values: condition.values.map(wordOf) })),
      ),
    })),
  };
}
