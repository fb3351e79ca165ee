import { TallygridError } from '@tallygrid/core';
import type { Command } from 'commander';
import { extname } from 'node:path';
import { formatOption } from './flags.ts';
import { writeOutput, type Pieces } from './output.ts';

export interface OutputFlags {
  format?: string;
  output?: string;
}

type Writers<Source> = Readonly<Record<string, (source: Source) => Pieces>>;

export function addOutputFlags(command: Command, writers: Writers<never>): Command {
  return command
    .addOption(
      formatOption(
        Object.keys(writers),
        'what to write; if absent, as --output ends, or else text',
      ),
    )
    .option('--output <path>', 'write to a file, which is replaced only on success');
}

export async function writeInFormat<Source>(
  writers: Writers<Source>,
  source: Source,
  { format, output }: OutputFlags,
): Promise<void> {
  const ending = extname(output ?? '')
    .slice(1)
    .toLowerCase();
  const chosen = format ?? (Object.hasOwn(writers, ending) ? ending : 'text');
  if (chosen === 'xlsx' && output === undefined && process.stdout.isTTY) {
    throw new TallygridError(
      'INVALID_ARGUMENT',
      'A workbook cannot be shown on a terminal. Add --output with a file name.',
    );
  }
  await writeOutput(writers[chosen]!(source), output);
}
