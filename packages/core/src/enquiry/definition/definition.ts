import * as z from 'zod/mini';

const text = z.optional(z.string());
const texts = z.optional(z.readonly(z.array(z.string())));
const name = z.string().check(z.minLength(1));

const fieldSchema = z.strictObject({
  name,
  operation: text,
  column: text,
  lengthMask: text,
  conversions: texts,
  comments: texts,
  type: text,
  displayBreak: text,
  /** One for each language. */
  labels: texts,
  displayType: text,
  section: text,
  attributes: texts,
  targetField: text,
  columnWidth: text,
  singleMulti: text,
});

const selectionFieldSchema = z.strictObject({
  name,
  openBracket: text,
  /** One for each language. */
  labels: texts,
  operands: text,
  required: text,
  closeBracket: text,
  relationToNext: text,
});

const drillDownSchema = z.strictObject({
  target: name,
  criteria: texts,
  labelField: text,
  /** One for each language. */
  descriptions: texts,
});

export const definitionSchema = z.strictObject({
  formatVersion: z.literal(1),
  name: text,
  pageSize: text,
  fileName: name,
  fixedSelection: texts,
  fixedSort: texts,
  selectionFields: z.optional(z.readonly(z.array(selectionFieldSchema))),
  buildRoutines: texts,
  headers: texts,
  fields: z.readonly(z.array(fieldSchema).check(z.minLength(1))),
  drillDowns: z.optional(z.readonly(z.array(drillDownSchema))),
  smsApplication: text,
  smsId: text,
  smsAbort: text,
  useFieldNumbers: text,
  customerNumberField: text,
  accountNumberField: text,
  spoolBreakFields: texts,
  descriptions: texts,
  attributes: texts,
  shortDescriptions: texts,
  toolIds: texts,
  toolbar: text,
});

/** An enquiry as plain data. Each property holds an attribute's text, as the language spells it. */
export type EnquiryDefinition = z.output<typeof definitionSchema>;
export type FieldDefinition = z.output<typeof fieldSchema>;
export type SelectionFieldDefinition = z.output<typeof selectionFieldSchema>;
export type DrillDownDefinition = z.output<typeof drillDownSchema>;

/** The JSON Schema (draft 2020-12) of a definition. */
export function enquiryJsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(z.extend(definitionSchema, { $schema: text }), {
    override: ({ jsonSchema }) => void delete jsonSchema.readOnly,
  });
  return { ...schema, title: 'Tallygrid enquiry definition' };
}
