import { TallygridError } from '@tallygrid/core';
import { suggestName, type SourceDictionary, type ValueType } from '@tallygrid/core/internal';
import { sql } from 'kysely';
import { columnsOf, icuCollationsOf, type CatalogColumn } from './catalog.ts';
import { numberTypeOf, storable } from './conditions.ts';
import { textOf, typeOfKind, type Field, type Sql } from './field.ts';
import type { TextOrder } from './ordering.ts';
import type { Read } from './snapshot.ts';

/** Which table to read, and how. */
export interface TableDeclaration {
  readonly table: string;
  /** Absent: the search path. */
  readonly schema?: string;
  /** The columns to offer, or their names by field name. Absent: all. */
  readonly fields?: readonly string[] | Readonly<Record<string, string>>;
  /** A field with no repeats. Absent: the primary key, or without one, the first field. */
  readonly keyFieldName?: string;
  /** Declare `text` for columns of words. In any other text column, each value is asked if it is a number. */
  readonly valueTypes?: Readonly<Record<string, ValueType>>;
  /** The collation for a table's sort, or `default` for the column's own. Absent: ICU's for the locale. */
  readonly collation?: string;
}

/** A table, with the host's declarations and the catalogue's put together. */
export interface SqlTable {
  readonly name: Sql;
  readonly fields: ReadonlyMap<string, Field>;
  readonly dictionary: SourceDictionary;
  /** Terms that tell any two records apart. */
  readonly keyTerms: readonly Sql[];
  textOrderOf(locale: string | undefined): TextOrder;
  hasKeyAmong(keys: readonly string[]): Sql;
}

const JOINED_KEY = '@ID';
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

function find<Found>(all: ReadonlyMap<string, Found>, name: string, place: string): Found {
  const found = all.get(name);
  if (found) return found;
  throw new TallygridError(
    'UNKNOWN_FIELD',
    `${place} "${name}". ${suggestName(name, [...all.keys()])}`,
  );
}

/** It compares in the key's own type where it can, so that the key's index serves. */
function amongKeys(key: Field, keys: readonly string[]): Sql {
  if (key.kind === 'uuid')
    return sql`${key.raw} = any(${keys.filter((it) => UUID.test(it))}::uuid[])`;
  if (!['integer', 'bigint', 'decimal'].includes(key.kind))
    return sql`${textOf(key)} = any(${keys.map(storable)}::text[])`;
  const numbers = keys.filter((it) => /^-?\d+(?:\.\d+)?$/.test(it));
  return sql`${key.raw} = any(${numbers}::${numberTypeOf(numbers)}[])`;
}

export async function readTable(read: Read, declared: TableDeclaration): Promise<SqlTable> {
  const { table, schema, valueTypes = {}, collation } = declared;
  const path = schema === undefined ? [table] : [schema, table];
  const columns = await columnsOf(read, path);
  if (columns.length === 0)
    throw new TallygridError('UNKNOWN_FILE', `The database has no table "${path.join('.')}".`);

  const byName = new Map(columns.map((column) => [column.name, column]));
  const given = declared.fields ?? [...byName.keys()];
  const offered = new Map(
    (Array.isArray(given)
      ? given.map((name: string) => [name, name] as const)
      : Object.entries(given)
    ).map(
      ([fieldName, name]) =>
        [fieldName, find(byName, name, `fields: ${table} has no column`)] as const,
    ),
  );
  const fieldOf = ({ name, kind, isNullable }: CatalogColumn): Field => ({
    raw: sql.id('t', name),
    kind,
    isNullable,
    valueType: undefined,
  });
  const fields = new Map([...offered].map(([name, column]) => [name, fieldOf(column)]));
  for (const [name, valueType] of Object.entries(valueTypes))
    fields.set(name, { ...find(fields, name, 'valueTypes: there is no field'), valueType });

  const keyColumns =
    declared.keyFieldName === undefined
      ? columns.filter((it) => it.keyPosition).sort((a, b) => a.keyPosition! - b.keyPosition!)
      : [find(offered, declared.keyFieldName, 'keyFieldName: there is no field')];
  const keyNames = keyColumns.map((column) =>
    [...offered.keys()].find((name) => offered.get(name) === column),
  );
  const isJoined = keyNames.length > 1 && !keyNames.includes(undefined);
  if (isJoined) {
    const raw = sql`concat_ws('*', ${sql.join(keyColumns.map((column) => textOf(fieldOf(column), 'US')))})`;
    fields.set(JOINED_KEY, { raw, kind: 'text', isNullable: false, valueType: 'text' });
  }
  const keyFieldName = isJoined ? JOINED_KEY : (keyNames[0] ?? [...fields.keys()][0]!);
  const icu = collation === undefined ? await icuCollationsOf(read) : undefined;
  const types = [...fields].map(
    ([name, field]) => [name, field.valueType ?? typeOfKind(field.kind)] as const,
  );

  return {
    name: sql.id(...path),
    fields,
    dictionary: {
      fieldNames: [...fields.keys()],
      ...(keyNames.includes(undefined) ? { hidesKey: true } : { keyFieldName }),
      valueTypes: Object.fromEntries(types.filter(([, type]) => type)) as Record<string, ValueType>,
    },
    // Without a key, only records that are alike in every field may change places.
    keyTerms:
      keyColumns.length > 0
        ? keyColumns.map((column) => fieldOf(column).raw)
        : [...fields.values()].map((it) =>
            it.kind === 'other' || it.kind === 'array' ? textOf(it) : it.raw,
          ),
    textOrderOf(locale) {
      if (!locale) return { collation: 'C', hasLocale: false };
      const name =
        collation ??
        [locale, locale.split('-')[0], 'und'].map((it) => `${it}-x-icu`).find((it) => icu!.has(it));
      return { collation: name === 'default' ? undefined : name, hasLocale: true };
    },
    hasKeyAmong: (keys) => amongKeys(fields.get(keyFieldName)!, keys),
  };
}
