import * as z from 'zod/mini';
import { TallygridError } from '../../errors/tallygrid-error.ts';
import type { EnquiryDefinition } from '../definition/definition.ts';
import { formatReport } from '../layout/format-report.ts';
import { criterionText, OPERANDS, operatorOf } from '../language/selection.ts';
import { findName } from '../names.ts';
import type { EnquiryWarning } from '../problems.ts';
import { validate } from '../../errors/validate.ts';
import { runEnquiry } from './run-enquiry.ts';
import type { RunOptions } from './run-options.ts';

const FORM = 'ENQUIRY.SELECT,,user/password,NAME,FIELD:EQ=value';

const invalid = (message: string) => new TallygridError('INVALID_SELECTION', message);

/** `FIELD:OP=values` as a line of a selection. */
function lineOf(criterion: string): string {
  const [, fieldName, operand, values] =
    /^([^:=\s]+)(?::(\w*))?=([^]*)$/.exec(criterion.trim()) ?? [];
  const operator = operatorOf({ text: operand || 'EQ', isQuoted: false });
  if (fieldName === undefined || !operator) {
    throw invalid(
      `The criterion "${criterion}" should look like FIELD:EQ=value. The operands are ${OPERANDS.join(', ')}.`,
    );
  }
  return criterionText(fieldName, operator, values!);
}

/**
 * Runs the enquiry that an OFS request names, and gives the reply. The sign-on is ignored. No message
 * quotes the request before its name is found, because a comma in a password would move part of it there.
 */
export async function runOfsRequest(
  request: string,
  definitions: readonly EnquiryDefinition[],
  options: RunOptions = {},
): Promise<{ reply: string; warnings: readonly EnquiryWarning[] }> {
  const [, operation = '', name = '', rest = ''] =
    /^([^,]*),[^,]*,[^,]*,([^,]*),?([^]*)$/.exec(String(request).trim()) ?? [];
  if (operation.toUpperCase() !== 'ENQUIRY.SELECT')
    throw invalid(`An OFS request should look like ${FORM}.`);
  const named = z.array(z.object({ name: z.optional(z.string()) }));
  const names = validate(named, definitions, 'INVALID_ARGUMENT', ['definitions']).map(
    (own) => own.name ?? '',
  );
  const found = name.trim() === '' ? undefined : findName(name.trim(), names);
  if (found === undefined) {
    throw invalid(
      `The request's fourth part names no enquiry. The names are ${names.filter(Boolean).join(', ')}.`,
    );
  }
  const criteria = (rest.match(/(?:"[^"]*"|[^,])+/g) ?? []).filter((part) => part.trim() !== '');
  const selection = [...(options.selection ?? []), ...criteria.map(lineOf)];
  const report = await runEnquiry(definitions[names.indexOf(found)]!, { ...options, selection });
  return { reply: formatReport(report, 'ofs'), warnings: report.warnings };
}
