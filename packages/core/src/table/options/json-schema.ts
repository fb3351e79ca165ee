import * as z from 'zod/mini';
import { jsonForms } from './schema-parts.ts';
import { tableSpecSchema } from './table-spec.ts';

/** The JSON Schema (draft 2020-12) of a `tableSpec` without functions. */
export function tableSpecJsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(tableSpecSchema, {
    io: 'input',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      Object.assign(jsonSchema, jsonForms.get(zodSchema));
      delete jsonSchema.readOnly;
    },
  });
  return { ...schema, title: 'Tallygrid tableSpec' };
}
