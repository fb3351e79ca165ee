import type { DataRecord } from '../../values/record.ts';
import { compileStep } from '../compile/compile-step.ts';
import { blankFrame, runSteps, type Environment } from '../compile/frame.ts';
import type { FieldPlan } from '../compile/plan.ts';
import { scheduleStage, turnsNeededFor } from '../compile/schedule.ts';
import type { OpenFile } from '../sources/open-file.ts';
import { SourceFile } from '../sources/source-file.ts';

/**
 * Gives a function that reads ahead what a batch of records will link to, with one request for each
 * file and each link in a chain. It rehearses the fields that lead to a link and notes the ids that are
 * not at hand. An id that a rehearsal cannot know, such as a routine's, is read when it is met.
 */
export function createReadAhead(
  planned: readonly FieldPlan[],
  linked: ReadonlyMap<string, OpenFile>,
  real: Environment,
): (records: readonly DataRecord[]) => Promise<void> {
  const sources = [...new Set(linked.values())].filter((file) => file instanceof SourceFile);
  const linksOf = ({ conversions }: FieldPlan) =>
    conversions.filter(
      (step) => step.kind === 'link' && linked.get(step.fileName) instanceof SourceFile,
    );
  const environment: Environment = {
    ...real,
    routines: undefined,
    linkTo(fileName, place) {
      const file = linked.get(fileName)!;
      return {
        dictionary: file.dictionary,
        lookup: file instanceof SourceFile ? file.expect : file.lookup(place),
      };
    },
  };

  // A break row links by the last record of its group, so its fields are rehearsed for every record.
  const fields = planned.map((field): FieldPlan => ({ ...field, moment: 'RECORD' }));
  const linking = fields.filter((field) => linksOf(field).length > 0);
  const steps = turnsNeededFor(
    linking.map((field) => field.index),
    scheduleStage('RECORD', fields),
    fields,
  )
    .filter(({ field }) => field.operation.kind !== 'total')
    .map((turn) => compileStep('RECORD', { ...turn, fields, environment }));
  const linkCount = linking.flatMap(linksOf).length;

  return async (records) => {
    for (const source of sources) source.makeRoom();
    for (let round = 0; round < linkCount; round++) {
      const frame = blankFrame(fields.length);
      for (frame.record of records) void runSteps(steps, frame);
      const expecting = sources.filter((source) => source.isExpecting);
      if (expecting.length === 0) return;
      for (const source of expecting) await source.readExpected();
    }
  };
}
