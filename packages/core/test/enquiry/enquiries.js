import { runEnquiry } from '@tallygrid/core/enquiry';

/** A field as `[name, operation, more]`. It is shown unless `more` says otherwise. */
const fieldOf = ([name, operation = name, more], i) => ({
  name,
  operation,
  column: String(i + 1),
  ...more,
});

/** A work field's attributes. */
export const WORK = { column: undefined };

export const define = (fields, more) => ({
  formatVersion: 1,
  fileName: 'MAIN',
  fields: fields.map(fieldOf),
  ...more,
});

/** Runs some fields over records, which get an id if they have none. */
export function run(fields, records, { options, ...more } = {}) {
  const main = records.map((record, i) =>
    'id' in record ? record : { id: `R${i + 1}`, ...record },
  );
  return runEnquiry(define(fields, more), { ...options, files: { MAIN: main, ...options?.files } });
}

/** Each row as its cells joined by a bar, with a break's name in front. */
export const linesOf = ({ rows }) =>
  rows.map((row) => (row.break ? `${row.break}: ` : '') + Object.values(row.cells).join('|'));

export const lines = async (...given) => linesOf(await run(...given));

export const warningsOf = ({ warnings }) => warnings.map((warning) => warning.message);

/** The cell of one value, and any warnings. */
export async function cellOf(value, attributes, options) {
  const report = await run([['V', 'V', attributes]], [{ V: value }], { options });
  return { text: report.rows[0].cells.V, warnings: warningsOf(report) };
}
