import { looseName } from '../errors/nearest-name.ts';

/** The names that `name` may mean: itself, or else those that differ in case and separators. */
export function namesMatching(name: string, names: readonly string[]): string[] {
  if (names.includes(name)) return [name];
  const loose = looseName(name);
  return names.filter((candidate) => looseName(candidate) === loose);
}

/** The one name that `name` means, if there is exactly one. */
export function findName(name: string, names: readonly string[]): string | undefined {
  const matches = namesMatching(name, names);
  return matches.length === 1 ? matches[0] : undefined;
}

/** Says that a name fits several, or returns undefined if it does not. */
export function ambiguityOf(name: string, names: readonly string[]): string | undefined {
  const matches = namesMatching(name, names).map((match) => `"${match}"`);
  if (matches.length < 2) return undefined;
  return `"${name}" could mean ${matches.join(' or ')}. Spell it exactly.`;
}
