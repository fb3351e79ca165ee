import * as z from 'zod/mini';
import { operandCountProblem } from '../../query/operators.ts';
import { OPERANDS } from '../language/selection.ts';

export const criterionSchema = z
  .strictObject({
    fieldName: z.string().check(z.minLength(1)),
    operator: z.enum(OPERANDS),
    values: z.readonly(z.array(z.union([z.string(), z.number()]))),
  })
  .check(({ value, issues }) => {
    const message = operandCountProblem(value.operator, value.values.length);
    if (message)
      issues.push({
        code: 'custom',
        path: ['values'],
        input: value,
        message,
        params: { isSentence: true },
      });
  });

export const selectionSchema = z.readonly(z.array(z.union([z.string(), criterionSchema])));
