import { TallygridError, type Query } from '@tallygrid/core';
import { suggestName, valueTypeOf, type GroupKey } from '@tallygrid/core/internal';
import { sql } from 'kysely';
import { whereOf } from './conditions.ts';
import { decode, identityOf, nativeTypeOf, outputOf, type Field, type Sql } from './field.ts';
import { orderTermsOf, type TextOrder } from './ordering.ts';
import type { TextRow } from './snapshot.ts';
import type { SqlTable } from './sql-table.ts';

/** One level of groups. */
export interface Level {
  readonly field: Field;
  /** What GROUP BY needs. */
  readonly keys: readonly Sql[];
  readonly terms: readonly Sql[];
}

/** Names results by their place, so no name of the host's is ever an alias. */
export const selectList = (expressions: readonly Sql[]): Sql =>
  sql.join(expressions.map((it, i) => sql`${it} as ${sql.raw(`c${i}`)}`));

/** The parts of SQL that all of one query's statements share. */
export class Statements {
  readonly textOrder: TextOrder;
  readonly levels: readonly Level[];
  /** FROM and WHERE. */
  readonly from: Sql;

  constructor(
    private readonly table: SqlTable,
    readonly query: Query,
    where?: Sql,
  ) {
    const foremost: Sql[] = [];
    this.textOrder = table.textOrderOf(query.locale);
    this.levels = (query.groups ?? []).map((key) => this.#levelOf(key, foremost));
    const matches = sql`from ${table.name} as t where ${where ?? whereOf(query, this.fieldOf)}`;
    this.from =
      foremost.length > 0 ? sql`from (select t.*, ${sql.join(foremost)} ${matches}) as t` : matches;
  }

  readonly fieldOf = (name: string): Field => {
    const field = this.table.fields.get(name);
    if (field) return { ...field, valueType: valueTypeOf(this.query, name) ?? field.valueType };
    throw new TallygridError(
      'UNKNOWN_FIELD',
      `There is no field "${name}". ${suggestName(name, [...this.table.fields.keys()])}`,
    );
  };

  /** The records in the query's window. The order ends on the key, so no two windows overlap. */
  get records(): Sql {
    const { sort = [], window } = this.query;
    const terms = [
      ...this.levels.flatMap((level) => level.terms),
      ...sort.flatMap(({ fieldName, direction }) =>
        orderTermsOf(this.fieldOf(fieldName), direction, this.textOrder),
      ),
      ...this.table.keyTerms,
    ];
    const limit = window ? sql`limit ${window.end - window.start} offset ${window.start}` : sql``;
    const fields = [...this.table.fields.values()];
    const chosen = sql`select ${selectList(fields.map(({ raw }) => raw))} ${this.from} order by ${sql.join(terms)} ${limit}`;
    // In one select, PostgreSQL would write every match as text before it picked the window.
    const texts = fields.map((field, i) => outputOf({ ...field, raw: sql.id('chosen', `c${i}`) }));
    return sql`select ${selectList(texts)} from (${chosen}) as chosen`;
  }

  recordsOf(rows: readonly TextRow[]): Record<string, unknown>[] {
    const fields = [...this.table.fields].map(([name, field], i) => ({
      name,
      field,
      alias: `c${i}`,
    }));
    return rows.map((row) =>
      Object.fromEntries(fields.map(({ name, field, alias }) => [name, decode(field, row[alias])])),
    );
  }

  #levelOf({ fieldName, orderFieldName, direction }: GroupKey, foremost: Sql[]): Level {
    const field = this.fieldOf(fieldName);
    const identity = identityOf(field);
    const termsOf = (own: Field) => orderTermsOf(own, direction, this.textOrder);
    // Values such as 007 and 7 sort alike, and each must still keep to its own group.
    const mayTie =
      !nativeTypeOf(identity) && (field.valueType !== 'text' || this.textOrder.collation);
    const terms = [...termsOf(identity), ...(mayTie ? [sql`${identity.raw} collate "C"`] : [])];
    if (orderFieldName === fieldName) return { field, keys: [identity.raw], terms };

    const [order, name] = [this.fieldOf(orderFieldName), `tallygrid_order_${foremost.length}`];
    foremost.push(
      sql`first_value(${order.raw}) over (partition by ${identity.raw} order by ${sql.join(termsOf(order))}) as ${sql.id(name)}`,
    );
    const raw = sql.id('t', name);
    return {
      field,
      keys: [identity.raw, raw],
      terms: [sql`${identity.raw} is null`, ...termsOf({ ...order, raw }), ...terms],
    };
  }
}
