/** Edits between two names, where swapping two neighbouring letters counts as one. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? beforeLast[j - 2]! + 1 : Infinity;
      row.push(Math.min(replaced, swapped, last[j]! + 1, row[j - 1]! + 1));
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length]!;
}

/** A name without the letter case and separators that people spell differently. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[._\- ]/g, '');
}

/** The candidate that `name` was most likely meant to be, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = looseName(name).slice(0, 100);
  let nearest: string | undefined;
  let nearestDistance = Infinity;
  for (const candidate of candidates) {
    const known = looseName(candidate).slice(0, 100);
    const distance = editDistance(typed, known);
    const isPart =
      Math.min(typed.length, known.length) >= 3 && (known.includes(typed) || typed.includes(known));
    const isClose =
      isPart || distance <= Math.min(Math.max(1, Math.floor(typed.length / 3)), typed.length - 1);
    if (isClose && distance < nearestDistance) [nearest, nearestDistance] = [candidate, distance];
  }
  return nearest;
}

const MOST_NAMES_LISTED = 16;

/** A sentence to follow an unknown name: the nearest right one, or else the choices. */
export function suggestName(name: string, candidates: readonly string[]): string {
  const nearest = nearestName(name, candidates);
  if (nearest !== undefined) return `Did you mean "${nearest}"?`;
  if (candidates.length === 0) return 'There are none.';
  const more = candidates.length - MOST_NAMES_LISTED;
  const listed = candidates.slice(0, MOST_NAMES_LISTED).join(', ');
  return `The choices are ${listed}${more > 0 ? ` and ${more} more` : ''}.`;
}
