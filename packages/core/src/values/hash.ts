/** It differs from run to run, so that no data can be made to collide. It changes no result. */
const SEED = (Math.random() * 2 ** 32) | 0;

/** Spreads a whole number's bits upward. The high bits are the best. */
export const hashOfInteger = (integer: number): number =>
  Math.imul(integer ^ (integer >>> 15), 0x9e3779b1);

/** FNV-1a. The high bits are the best. */
export function hashOfText(text: string): number {
  let hash = SEED;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hashOfInteger(hash);
}
