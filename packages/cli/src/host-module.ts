import { TallygridError } from '@tallygrid/core';
import type { RunOptions } from '@tallygrid/core/enquiry';
import { messageOf, suggestName } from '@tallygrid/core/internal';
import { access } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { accessing } from './file-access.ts';

const OPTIONS = [
  'routines',
  'checkAccess',
  'calendar',
  'exchangeRates',
  'currencyDecimals',
  'translationProvider',
];
const ROUTINE_KINDS = ['build', 'conversion', 'descriptor', 'noFile'];

async function importModule(path: string): Promise<Record<string, unknown>> {
  await accessing('read', path, () => access(path));
  try {
    return (await import(pathToFileURL(path).href)) as Record<string, unknown>;
  } catch (cause) {
    throw new TallygridError('INVALID_OPTIONS', `Cannot load ${path}: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** The run options that a module exports by name, or in its default export. Kinds of routine may stand alone. */
export async function loadHostModule(path: string): Promise<RunOptions> {
  const { default: main, ...named } = await importModule(path);
  const exported = Object.entries({ ...(main as object), ...named });
  const pick = (names: readonly string[]) =>
    Object.fromEntries(exported.filter(([name]) => names.includes(name)));
  const [options, kinds] = [pick(OPTIONS), pick(ROUTINE_KINDS)];
  if (Object.keys({ ...options, ...kinds }).length === 0) {
    const hint = suggestName('', OPTIONS);
    const example = "export const routines = { conversion: { 'E.NAME': (value) => value } };";
    throw new TallygridError(
      'INVALID_OPTIONS',
      `${path} exports no option. ${hint} For example:\n${example}`,
    );
  }
  return { ...options, routines: { ...kinds, ...(options.routines as object) } };
}
