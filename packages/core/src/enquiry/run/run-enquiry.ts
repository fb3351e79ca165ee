import { validate } from '../../errors/validate.ts';
import { compileProgram } from '../compile/compile-program.ts';
import { planEnquiry } from '../compile/plan-enquiry.ts';
import { definitionSchema, type EnquiryDefinition } from '../definition/definition.ts';
import { origins } from '../definition/origin.ts';
import { Variables } from '../language/variables.ts';
import { Problems } from '../problems.ts';
import type { Report } from '../report.ts';
import { openFiles } from './open-file.ts';
import { ReportWriter } from './report-writer.ts';
import { runOptionsSchema, type RunOptions } from './run-options.ts';
import { selectionQuery } from './selection-query.ts';

/** Runs an enquiry over the host's files, and gives its rows, pages and warnings. */
export async function runEnquiry(
  definition: EnquiryDefinition,
  options: RunOptions,
): Promise<Report> {
  const checked = validate(definitionSchema, definition, 'INVALID_DEFINITION', ['definition']);
  const { files: offered, ...settings } = validate(runOptionsSchema, options, 'INVALID_OPTIONS', [
    'options',
  ]);
  const origin = origins.get(definition);
  const problems = new Problems();
  const plan = planEnquiry(checked, origin?.lines, problems);

  const files = await openFiles(plan, offered);
  const mainFile = files.get(plan.file.name)!;
  const variables = new Variables(settings.variables ?? {});
  const query = selectionQuery(plan, mainFile.dictionary, variables);
  const program = compileProgram(plan, {
    mainFile,
    fileNamed: (name) => files.get(name)!,
    variables,
    currencyDecimals: settings.currencyDecimals ?? {},
  });

  const { records } = await mainFile.source.query(query);
  const writer = new ReportWriter(program, plan.layout, (record) => mainFile.idOf(record));
  for (const record of records) writer.writeRecord(record);
  writer.finish();

  const warnings = [...(origin?.warnings ?? []), ...problems.warnings];
  return { rows: writer.rows, pages: writer.pages, warnings, layout: plan.layout };
}
