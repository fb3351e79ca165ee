export { createSqlSource, openSqlTables, type SqlSourceOptions } from './create-sql-source.ts';
