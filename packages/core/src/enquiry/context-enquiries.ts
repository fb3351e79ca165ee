import * as z from 'zod/mini';
import { validate } from '../errors/validate.ts';
import { readField, type DataRecord } from '../values/record.ts';
import { textOf } from '../values/text.ts';
import type { SelectionCriterion } from './host/routines.ts';
import { OPERANDS } from './language/selection.ts';
import { findName } from './names.ts';

const entrySchema = z.strictObject({
  /** The enquiry's name. */
  enquiry: z.string(),
  description: z.optional(z.string()),
  /** Each compares the enquiry's `fieldName` with the field `from` of the record in hand. */
  criteria: z.optional(
    z.readonly(
      z.array(
        z.strictObject({
          fieldName: z.string(),
          operator: z.optional(z.enum(OPERANDS)),
          from: z.string(),
        }),
      ),
    ),
  ),
});

const contextSchema = z.strictObject({
  application: z.string(),
  version: z.optional(z.string()),
  field: z.optional(z.string()),
  record: z.optional(
    z.custom<object>((value) => typeof value === 'object' && value !== null, 'a record'),
  ),
});

/** Enquiries by where they are offered: `APPLICATION`, `APPLICATION,VERSION`, or either with `-FIELD` after it. */
export type ContextEnquiries = Readonly<Record<string, readonly z.input<typeof entrySchema>[]>>;

/** The enquiries for an application or one of its fields, a version's own first, each with its selection. */
export function findContextEnquiries(
  all: ContextEnquiries,
  context: z.input<typeof contextSchema>,
): { enquiry: string; description: string; selection: SelectionCriterion[] }[] {
  const entries = Object.entries(
    validate(z.record(z.string(), z.array(entrySchema)), all, 'INVALID_ARGUMENT', [
      'contextEnquiries',
    ]),
  );
  const {
    application,
    version,
    field,
    record = {},
  } = validate(contextSchema, context, 'INVALID_ARGUMENT', ['context']);
  const tidy = (id: string) => id.replace(/\s/g, '').toUpperCase();
  const ids = [...(version ? [`${application},${version}`] : []), application].map((id) =>
    tidy(field ? `${id}-${field}` : id),
  );
  const found = ids.flatMap((id) =>
    entries.filter(([own]) => tidy(own) === id).flatMap(([, listed]) => listed),
  );
  const valueOf = (name: string) =>
    textOf(readField(record as DataRecord, findName(name, Object.keys(record)) ?? name));
  return found
    .filter(({ enquiry }, i) => found.findIndex((other) => other.enquiry === enquiry) === i)
    .map(({ enquiry, description = enquiry, criteria = [] }) => ({
      enquiry,
      description,
      selection: criteria.map(({ fieldName, operator = 'EQ', from }) => ({
        fieldName,
        operator,
        values: [valueOf(from)],
      })),
    }));
}
