import { TallygridError } from '@tallygrid/core';
import { textOf } from '@tallygrid/core/internal';
import { findName } from '@tallygrid/core/internal-enquiry';
import type { RecordSet } from '@tallygrid/io';
import { tell } from './terminal.ts';

type Part = RecordSet & { readonly path: string };

export function fieldNamesOf({ fieldNames, records }: RecordSet): string[] {
  const names = new Set(fieldNames);
  if (!fieldNames) for (const record of records) for (const name in record) names.add(name);
  return [...names];
}

/** A part's fields under the names that the whole has for them. Only JSON may leave fields out. */
function renamingOf(part: Part, first: Part, names: string[]): Map<string, string> {
  const own = fieldNamesOf(part);
  const renaming = new Map(own.map((name) => [name, findName(name, names) ?? name]));
  const extra = own.find((name) => !names.includes(renaming.get(name)!));
  const missing = names.find((name) => ![...renaming.values()].includes(name));
  if (part.fieldNames && first.fieldNames && (extra ?? missing) !== undefined) {
    const [has, lacks] = extra === undefined ? [first, part] : [part, first];
    throw new TallygridError(
      'INVALID_DATA',
      `${has.path} has the field "${extra ?? missing}", but ${lacks.path} does not, so they are not parts of one file.`,
    );
  }
  names.push(...own.filter((name) => !names.includes(renaming.get(name)!)));
  return renaming;
}

/** The parts of a distributed file as one. */
export function joinParts(parts: readonly Part[]): RecordSet {
  const [first] = parts;
  if (parts.length === 1) return first!;
  const names = fieldNamesOf(first!);
  const [records, ambiguities]: [RecordSet['records'], [string, string][]] = [[], []];
  const homes = new Map<string, Part>();

  for (const part of parts) {
    const renaming = renamingOf(part, first!, names);
    const isRenamed = [...renaming].some(([own, common]) => own !== common);
    let shared: string | undefined;
    for (const own of part.records) {
      const record = isRenamed
        ? Object.fromEntries(
            Object.entries(own).map(([name, value]) => [renaming.get(name)!, value]),
          )
        : own;
      const id = textOf(record['@ID'] ?? record[names[0]!]);
      if (!homes.has(id)) homes.set(id, part);
      else if (homes.get(id) !== part) shared ??= id;
      records.push(record);
    }
    if (shared !== undefined)
      tell(
        'warning',
        `${part.path}: the id "${shared}" is also in ${homes.get(shared)!.path}. Both records are kept.`,
      );
    for (const [name, cause] of Object.entries(part.ambiguities ?? {}))
      ambiguities.push([renaming.get(name)!, cause]);
  }
  return {
    records,
    ...(parts.every((part) => part.fieldNames) && { fieldNames: names }),
    warnings: [],
    ambiguities: Object.fromEntries(ambiguities),
  };
}
