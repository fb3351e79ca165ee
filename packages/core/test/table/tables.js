import { createTable } from '@tallygrid/core';

/** A table with one column `v` over some values, keyed "0", "1" and so on. */
export function tableOf(values, column = {}, options = {}, spec = {}) {
  const dataRecords = values.map((v, i) => ({ id: String(i), v }));
  const columnSpecs = [{ fieldName: 'v', label: 'V', ...column }];
  return createTable({
    tableSpec: { primaryKeyFieldName: 'id', columnSpecs, dataRecords, ...spec },
    ...options,
  });
}

export const ACCOUNTS = Object.freeze(
  [
    { id: 1, name: 'Ödman', branch: 'North', currency: 'EUR', balance: '10.50' },
    { id: 2, name: 'abel', branch: 'South', currency: 'EUR', balance: '-0.25' },
    { id: 3, name: 'Oakes', branch: 'North', currency: 'JPY', balance: '1200' },
    { id: 4, name: 'Zeller', branch: 'South', currency: 'EUR', balance: '4.75' },
    { id: 5, name: 'Baker', branch: 'North', currency: 'EUR', balance: '0.10' },
  ].map(Object.freeze),
);

/** The accounts, with extra members for columns by field name. */
export function accountTable(options = {}, columns = {}, spec = {}) {
  const columnSpecs = ['name', 'branch', 'currency', 'balance'].map((fieldName) => ({
    fieldName,
    ...columns[fieldName],
  }));
  return createTable({
    tableSpec: { primaryKeyFieldName: 'id', columnSpecs, ...spec },
    dataRecords: ACCOUNTS,
    ...options,
  });
}

export const rowsOf = (table, kind) => table.getView().rows.filter((row) => row.kind === kind);
export const valuesOf = (table) => rowsOf(table, 'record').map((row) => row.record.v);
export const keysOf = (table) => rowsOf(table, 'record').map((row) => row.key);
export const textsOf = (table) => rowsOf(table, 'record').map((row) => row.cells[0].text);
export const namesOf = (columns) => columns.map((column) => column.fieldName);
export const summariesOf = (table) =>
  table.getView().summaryRows.map((row) => row.map((cell) => cell && `${cell.label}|${cell.text}`));
export const by = (direction, fieldName = 'v') => ({ sortSpec: [{ fieldName, direction }] });

/** The details of an event, as they come. */
export function listen(table, name) {
  const details = [];
  table.on(name, (detail) => details.push(detail));
  return details;
}

/** Options that gather a table's warnings in `messages`. */
export function gatherWarnings() {
  const messages = [];
  return { messages, options: { onWarning: ({ message }) => messages.push(message) } };
}
