import type { Style } from './markup.ts';

/** What could end a declaration, or fetch something. Colours and widths may come from records. */
const UNSAFE = /[;{}<>\\!]|\/\*|(?:url|image|image-set|src)\s*\(/i;

/** The declarations that have a value, and one that is only a value. */
export function safeStyle(declarations: Record<string, string | undefined>): Style | undefined {
  const safe = Object.entries(declarations).filter(
    ([name, value]) => value && /^[a-z-]+$/i.test(name) && !UNSAFE.test(value),
  );
  return safe.length > 0 ? (Object.fromEntries(safe) as Style) : undefined;
}

/** The text of a `style` attribute as safe declarations. */
export function parseStyle(text = ''): Style | undefined {
  const pairs = [...text.matchAll(/([^:;]+):([^;]+)/g)];
  return safeStyle(
    Object.fromEntries(pairs.map(([, name, value]) => [name!.trim(), value!.trim()])),
  );
}
