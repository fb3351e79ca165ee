import { messageOf } from '../../errors/tallygrid-error.ts';
import { check, describeValue } from '../../errors/validate.ts';
import type { Problems } from '../problems.ts';
import type { Entry } from './attributes.ts';
import { definitionSchema } from './definition.ts';
import { listEntries } from './list-entries.ts';
import { readPackage } from './read-package.ts';

const TOKEN = /"(?:[^"\\]|\\.)*"\s*:?|[{}[\],\n]/g;

const lineAt = (text: string, position: number) => text.slice(0, position).split('\n').length;

/** The line of each key and element of valid JSON, by a path such as `fields.3.name`. */
function linesOfJson(text: string, problems: Problems): Map<string, number> {
  const lines = new Map<string, number>();
  const path: (string | number)[] = [];
  let line = 1;
  for (const [token] of text.matchAll(TOKEN)) {
    const step = path.at(-1);
    const isKey = token.endsWith(':');
    if (isKey) path[path.length - 1] = JSON.parse(token.slice(0, -1)) as string;
    if (isKey && lines.has(path.join('.'))) {
      problems
        .at(String(path.at(-1)), line)
        .warn('it is given twice, and the earlier one is ignored.');
    }
    if (/^["{[]/.test(token)) lines.set(path.join('.'), line);
    if (token === '{' || token === '[') path.push(token === '[' ? 0 : '');
    else if (token === '}' || token === ']') path.pop();
    else if (token === ',' && typeof step === 'number') path[path.length - 1] = step + 1;
    else line += token.split('\n').length - 1;
    if (path.length > 20) throw problems.at('', line).invalid('The JSON is nested too deeply.');
  }
  return lines;
}

function parseJson(text: string, problems: Problems): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch (cause) {
    const position = /at position (\d+)/.exec(messageOf(cause))?.[1];
    const line = position === undefined ? undefined : lineAt(text, Number(position));
    throw problems.at('', line).invalid(`The JSON cannot be read: ${messageOf(cause)}`);
  }
}

/** Reads a package export, or Tallygrid's own JSON form. */
export function readJson(written: string, problems: Problems): Entry[] {
  const text = written.replace(/\r\n?/g, '\n');
  const { $schema, ...json } = parseJson(text, problems);
  const lines = linesOfJson(text, problems);
  if ('body' in json) return readPackage(json, lines, problems);

  if (typeof json.formatVersion === 'number' && json.formatVersion > 1) {
    throw problems
      .at('formatVersion', lines.get('formatVersion'))
      .invalid(`${describeValue(json.formatVersion)} is from a later release. This one reads 1.`);
  }
  const checked = check(definitionSchema, json);
  if (!checked.problems) return listEntries(checked.data, lines);
  const [problem = ''] = checked.problems;
  const path = problem.split(':')[0]!.replace(/\[(\d+)\]/g, '.$1');
  const line = lines.get(path) ?? lines.get(path.replace(/\.?\w+$/, ''));
  throw problems.at('', line).invalid(problem);
}
