import { TallygridError } from '../../errors/tallygrid-error.ts';

/** A piece of a tooltip template: its own text, or a reference to a field. */
export type TemplatePart =
  | { readonly kind: 'text'; readonly text: string }
  | {
      readonly kind: 'field';
      readonly fieldName: string;
      /** Whether the value is HTML. */
      readonly html?: true;
      /** What goes before the value to make its lookup key. */
      readonly translationLookupKeyPrefix?: string;
    };

const PREFIX_QUALIFIER = 'translationLookupKeyPrefix';

/** Walks a template from left to right. */
class Scanner {
  position = 0;

  constructor(readonly text: string) {}

  /** Takes the text up to the first match of `stop`, or to the end. */
  takeUntil(stop: RegExp): string {
    const start = this.position;
    stop.lastIndex = start;
    this.position = stop.exec(this.text)?.index ?? this.text.length;
    return this.text.slice(start, this.position);
  }

  /** Steps over `mark` if it comes next. */
  skip(mark: string): boolean {
    const isNext = this.text.startsWith(mark, this.position);
    if (isNext) this.position += mark.length;
    return isNext;
  }

  error(position: number, cause: string): TallygridError {
    return new TallygridError('INVALID_TEMPLATE', `At character ${position + 1}: ${cause}.`);
  }
}

function parsePrefix(scanner: Scanner): string {
  if (!scanner.skip('=')) {
    throw scanner.error(scanner.position, `expected "=" after ${PREFIX_QUALIFIER}`);
  }
  scanner.takeUntil(/\S/g);
  const start = scanner.position;
  const quote = ['"', "'"].find((mark) => scanner.skip(mark));
  if (!quote) return scanner.takeUntil(/\}|@\{/g).trim();
  const prefix = scanner.takeUntil(quote === '"' ? /"/g : /'/g);
  if (!scanner.skip(quote)) throw scanner.error(start, 'this quote is not closed');
  scanner.takeUntil(/\S/g);
  return prefix;
}

function parseQualifier(scanner: Scanner): { html: true } | { translationLookupKeyPrefix: string } {
  const start = scanner.position;
  const name = scanner.takeUntil(/[=}]|@\{/g).trim();
  if (name === 'html') return { html: true };
  if (name === PREFIX_QUALIFIER) return { translationLookupKeyPrefix: parsePrefix(scanner) };
  throw scanner.error(start, `expected html or ${PREFIX_QUALIFIER}="…", but got "${name}"`);
}

/** Reads what follows `@{`. */
function parseReference(scanner: Scanner): TemplatePart {
  const start = scanner.position;
  const fieldName = scanner.takeUntil(/[:}]|@\{/g).trim();
  const qualifier = scanner.skip(':') ? parseQualifier(scanner) : {};
  if (!scanner.skip('}')) throw scanner.error(start - 2, 'this "@{" is not closed by "}"');
  if (fieldName === '') throw scanner.error(start, 'expected a field name');
  return { kind: 'field', fieldName, ...qualifier };
}

/** Splits a tooltip template into text and `@{field}` references. Errors name the character. */
export function parseTooltipTemplate(template: string): TemplatePart[] {
  const scanner = new Scanner(template);
  const parts: TemplatePart[] = [];
  while (scanner.position < template.length) {
    const text = scanner.takeUntil(/@\{/g);
    if (text !== '') parts.push({ kind: 'text', text });
    if (scanner.skip('@{')) parts.push(parseReference(scanner));
  }
  return parts;
}
