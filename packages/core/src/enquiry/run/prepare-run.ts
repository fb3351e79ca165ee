import { validate } from '../../errors/validate.ts';
import type { RecordBatch } from '../../query/record-source.ts';
import type { DataRecord } from '../../values/record.ts';
import { compileProgram } from '../compile/compile-program.ts';
import type { Environment } from '../compile/frame.ts';
import { planEnquiry } from '../compile/plan-enquiry.ts';
import type { Plan, Use } from '../compile/plan.ts';
import { conversionRoutinesOf, linksOf } from '../compile/uses.ts';
import type { EnquiryDefinition } from '../definition/definition.ts';
import { placeDefinition } from '../definition/origin.ts';
import { throwIfAborted } from '../host/abort.ts';
import { createHost, type Host } from '../host/host.ts';
import type { Problems } from '../problems.ts';
import { readSelection, selectRecords } from '../select/select-records.ts';
import { isNoFile } from '../sources/no-file.ts';
import type { OpenFile } from '../sources/open-file.ts';
import { createReadAhead } from './link-batches.ts';
import { ReportWriter } from './report-writer.ts';
import { runOptionsSchema, type RunOptions, type Settings } from './run-options.ts';
import type { SelectionLine } from '../language/selection.ts';

/** A run that is ready for its first record. */
export interface PreparedRun {
  readonly plan: Plan;
  readonly settings: Settings;
  readonly problems: Problems;
  readonly writer: ReportWriter;
  batches(): Iterable<RecordBatch> | AsyncIterable<RecordBatch>;
  readAhead(records: readonly DataRecord[]): Promise<void>;
}

/** Names every missing routine and file at once, before any is used. */
function checkNeeds(
  plan: Plan,
  hasFile: boolean,
  { routines, files }: Host,
  problems: Problems,
): void {
  const checkEach = (uses: readonly Use[], check: (use: Use) => unknown) => {
    for (const use of uses) problems.attempt(() => check(use));
  };
  checkEach(plan.buildRoutines, (use) => routines.require('build', use));
  checkEach(conversionRoutinesOf(plan), (use) => routines.require('conversion', use));
  checkEach([plan.file], (use) => (hasFile ? files.resolve(use) : routines.require('noFile', use)));
  checkEach(linksOf(plan), (use) => files.resolve(use));
  problems.attempt(() => plan.access && routines.access(plan.access));
  problems.throwIfFailed();
}

/** `brought` are the criteria of the drill-down that led here. */
export async function prepareRun(
  definition: EnquiryDefinition,
  options: RunOptions,
  brought: readonly SelectionLine[] = [],
): Promise<PreparedRun> {
  const placed = placeDefinition(definition);
  const { problems } = placed;
  const settings = validate(runOptionsSchema, options, 'INVALID_OPTIONS', ['options']);
  throwIfAborted(settings.signal);
  const host = createHost(settings, definition.name, problems);
  const plan = planEnquiry(placed, host.variables.languageIndex);
  problems.throwIfFailed();

  const hasFile =
    !isNoFile(plan.file.name) ||
    (host.files.has(plan.file.name) && !host.routines.find('noFile', plan.file.name));
  checkNeeds(plan, hasFile, host, problems);
  const selection = readSelection(plan, settings.selection ?? [], brought, host, problems);

  const opened = hasFile ? await host.files.open(plan.file) : undefined;
  const linked = new Map<string, OpenFile>();
  for (const use of linksOf(plan)) linked.set(use.name, await host.files.open(use));
  const { file, query, entered } = await selectRecords(plan, selection, opened, host);

  const environment: Environment = {
    ...host,
    dictionary: file.dictionary,
    entered,
    currencyDecimals: settings.currencyDecimals ?? {},
    linkTo: (name, place) => ({
      dictionary: linked.get(name)!.dictionary,
      lookup: linked.get(name)!.lookup(place),
    }),
  };
  const mayShow = plan.access && host.routines.access(plan.access);
  return {
    plan,
    settings,
    problems,
    writer: new ReportWriter(
      plan,
      compileProgram(plan, environment),
      file.dictionary.idOf,
      mayShow,
    ),
    batches: () => file.batches(query),
    readAhead: createReadAhead(plan.fields, linked, environment),
  };
}
