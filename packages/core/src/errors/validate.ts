import * as z from 'zod/mini';
import { nearestName, suggestName } from './nearest-name.ts';
import { TallygridError, type ErrorCode } from './tallygrid-error.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const MOST_PROBLEMS_LISTED = 8;

const TYPE_NAMES: Record<string, string> = {
  array: 'an array',
  boolean: 'true or false',
  int: 'a whole number',
  null: 'null',
  object: 'an object',
  record: 'an object',
};

/** A path as it would be written in code: `tableSpec.columnSpecs[2].label`. */
function pathText(path: Path): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');
}

/** A short description of a value that was refused. */
export function describeValue(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}...` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Words each issue while its schema is at hand. Most become the phrase after "expected". */
function wordIssue(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`;
    case 'invalid_value':
      return issue.values.map(describeValue).join(' or ');
    case 'too_small':
      return issue.origin === 'number'
        ? `a number ${issue.inclusive ? 'of at least' : 'above'} ${issue.minimum}`
        : `a non-empty ${issue.origin}`;
    case 'too_big':
      return `a number of at most ${issue.maximum}`;
    case 'unrecognized_keys': {
      const known = Object.keys((issue.inst as z.ZodMiniObject).shape);
      return issue.keys.map((key) => suggestName(key, known)).join('\n');
    }
    case 'invalid_union':
      return Array.isArray(issue.options) ? issue.options.map(describeValue).join(' or ') : '';
    default:
      return 'a valid value';
  }
}

/** Whether a union's branch is for another kind of value altogether. */
function isOtherKind(branch: readonly Issue[]): boolean {
  return branch.every((issue) =>
    issue.code === 'invalid_union'
      ? issue.path.length === 0 && issue.errors.every(isOtherKind)
      : issue.path.length === 0 && ['invalid_type', 'invalid_value', 'custom'].includes(issue.code),
  );
}

function leavesOf(issue: Issue): Issue[] {
  const branches = issue.code === 'invalid_union' ? issue.errors.flat() : [];
  return branches.length > 0 ? branches.flatMap(leavesOf) : [issue];
}

/** The refused value. A union that goes by one key reports the whole object. */
function inputOf(issue: Issue): unknown {
  const key = issue.code === 'invalid_union' ? issue.discriminator : undefined;
  return key === undefined ? issue.input : (issue.input as Record<string, unknown>)[key];
}

function describeIssue(issue: Issue, parent: Path): string[] {
  const path = [...parent, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    const hints = issue.message.split('\n');
    return issue.keys.map((key, i) => `${pathText([...path, key])}: unknown key. ${hints[i]}`);
  }
  if (issue.code === 'custom' && issue.params?.isSentence) {
    return [`${pathText(path)}: ${issue.message}.`];
  }
  if (issue.code === 'invalid_union') {
    const [closest] = issue.errors
      .filter((branch) => !isOtherKind(branch))
      .sort((a, b) => a.length - b.length);
    if (closest) return closest.flatMap((inner) => describeIssue(inner, path));
  }
  const leaves = leavesOf(issue);
  const expected = [...new Set(leaves.map((leaf) => leaf.message))].join(' or ');
  const choices = leaves.flatMap((leaf) => (leaf.code === 'invalid_value' ? leaf.values : []));
  const input = inputOf(issue);
  const nearest = typeof input === 'string' && nearestName(input, choices.map(String));
  const place = path.length > 0 ? `${pathText(path)}: ` : '';
  const hint = nearest ? ` Did you mean "${nearest}"?` : '';
  return [`${place}expected ${expected}, but got ${describeValue(input)}.${hint}`];
}

/** Checks a value, and describes each problem with its path and what was expected. */
export function check<Schema extends z.ZodMiniType>(
  schema: Schema,
  value: unknown,
  path: Path = [],
): { data: z.output<Schema>; problems?: never } | { problems: string[] } {
  const result = z.safeParse(schema, value, { error: wordIssue, reportInput: true });
  if (result.success) return { data: result.data };
  return { problems: result.error.issues.flatMap((issue) => describeIssue(issue, path)) };
}

/** The value as the schema reads it. Throws a `TallygridError` that lists the problems. */
export function validate<Schema extends z.ZodMiniType>(
  schema: Schema,
  value: unknown,
  code: ErrorCode,
  path: Path = [],
): z.output<Schema> {
  const result = check(schema, value, path);
  if (!result.problems) return result.data;
  const more = result.problems.length - MOST_PROBLEMS_LISTED;
  const lines = result.problems.slice(0, MOST_PROBLEMS_LISTED);
  throw new TallygridError(code, [...lines, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n'));
}
