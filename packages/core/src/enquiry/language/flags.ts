import { nearestName } from '../../errors/nearest-name.ts';
import type { Place } from '../problems.ts';

/** An attribute that is Y, NO or blank. */
export function isYes(text: string | undefined, place: Place): boolean {
  const answer = text?.trim().toUpperCase() ?? '';
  if (!/^(?:Y|YES|N|NO|)$/.test(answer))
    throw place.invalid(`expected Y or NO, but got "${text}".`);
  return answer.startsWith('Y');
}

/** One of ATTRIBUTES or ATTRIBS in capitals. An unknown one is passed on to the host, with a warning. */
export function attributeOf(text: string, known: readonly string[], place: Place): string {
  const attribute = text.trim().toUpperCase();
  if (known.includes(attribute)) return attribute;
  const nearest = nearestName(attribute, known);
  place.warn(`${text} has no effect in Tallygrid.${nearest ? ` Did you mean ${nearest}?` : ''}`);
  return attribute;
}
