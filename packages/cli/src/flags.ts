import { InvalidArgumentError, Option } from 'commander';

export type Pair = readonly [name: string, value: string];

/** For a flag that may be repeated. */
export const addText = (text: string, earlier: string[] = []) => [...earlier, text];

/** For a repeated flag of the form NAME=VALUE. */
export function addPair(text: string, earlier: Pair[] = []): Pair[] {
  const [, name, value] = /^([^=]+)=([^]*)$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('It needs a name, "=" and a value.');
  return [...earlier, [name, value!]];
}

export const formatOption = (formats: readonly string[], description = 'what to write') =>
  new Option('--format <format>', description).choices(formats);
