import { sql } from 'kysely';
import type { Kind } from './field.ts';
import type { Read } from './snapshot.ts';

/** One column, as PostgreSQL describes it. */
export interface CatalogColumn {
  readonly name: string;
  readonly kind: Kind;
  readonly isNullable: boolean;
  /** Its place in the primary key, if it has one. */
  readonly keyPosition: number | undefined;
}

const KINDS: Readonly<Record<string, Kind>> = {
  int2: 'integer',
  int4: 'integer',
  int8: 'bigint',
  numeric: 'decimal',
  money: 'money',
  float4: 'float',
  float8: 'float',
  date: 'date',
  timestamp: 'timestamp',
  timestamptz: 'instant',
  bool: 'boolean',
  text: 'text',
  varchar: 'text',
  uuid: 'uuid',
};

/** None if there is no such table. A domain counts as its base type. */
export async function columnsOf(read: Read, path: readonly string[]): Promise<CatalogColumn[]> {
  const name = path.map((part) => `"${part.replaceAll('"', '""')}"`).join('.');
  const rows = await read(sql`
    select a.attname::text as name, b.typname::text as type, t.typcategory::text as category,
      a.attnotnull::text as filled, array_position(k.conkey, a.attnum)::text as position
    from pg_attribute a
    join pg_type t on t.oid = a.atttypid
    join lateral (
      with recursive chain as (
        select t.typname, t.typbasetype union all
        select p.typname, p.typbasetype from pg_type p join chain on p.oid = chain.typbasetype
      ) select typname from chain where typbasetype = 0
    ) b on true
    left join pg_constraint k on k.conrelid = a.attrelid and k.contype = 'p'
    where a.attrelid = to_regclass(${name}) and a.attnum > 0 and not a.attisdropped
    order by a.attnum`);
  return rows.map((row) => ({
    name: row.name!,
    kind:
      row.category === 'A'
        ? 'array'
        : Object.hasOwn(KINDS, row.type!)
          ? KINDS[row.type!]!
          : 'other',
    isNullable: row.filled !== 'true',
    keyPosition: row.position ? Number(row.position) : undefined,
  }));
}

/** The tables and views on the search path, without partitions. */
export async function tableNamesOf(read: Read): Promise<string[]> {
  const rows = await read(sql`
    select relname::text as name from pg_class
    where relkind in ('r', 'p', 'v', 'm', 'f') and not relispartition and pg_table_is_visible(oid)
      and relnamespace <> 'pg_catalog'::regnamespace
    order by 1`);
  return rows.map((row) => row.name!);
}

/** The names of the ICU collations that the server was built with. */
export async function icuCollationsOf(read: Read): Promise<Set<string>> {
  const [row] = await read(
    sql`select string_agg(collname, ' ') as names from pg_collation where collname like '%-x-icu'`,
  );
  return new Set(row!.names?.split(' '));
}
