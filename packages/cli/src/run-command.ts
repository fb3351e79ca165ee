import { parseEnquiry, reportToText, runEnquiry, type Report } from '@tallygrid/core/enquiry';
import { decodeText } from '@tallygrid/io';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { offerFiles } from './data-files.ts';
import { accessing } from './file-access.ts';
import { tell } from './terminal.ts';

type Pair = readonly [string, string];

interface RunFlags {
  data?: string;
  file?: Pair[];
  var?: Pair[];
  format: keyof typeof WRITERS;
}

const WRITERS = {
  text: reportToText,
  json: ({ rows, pages, warnings }: Report) => `${JSON.stringify({ rows, pages, warnings })}\n`,
};

function addPair(text: string, earlier: Pair[] = []): Pair[] {
  const [, name, value] = /^([^=]+)=([^]*)$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('It needs a name, "=" and a value.');
  return [...earlier, [name, value!]];
}

async function run(path: string, flags: RunFlags): Promise<void> {
  const definition = parseEnquiry(decodeText(await accessing('read', path, () => readFile(path))));
  const report = await runEnquiry(definition, {
    files: await offerFiles(flags.data, flags.file ?? []),
    variables: Object.fromEntries(flags.var ?? []),
  });
  for (const warning of report.warnings) tell('warning', warning.message);
  process.stdout.write(WRITERS[flags.format](report));
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('run an enquiry over data files')
    .argument('<definition>', 'an ENQUIRY listing')
    .option('--data <dir>', 'offer each file of a folder under its base name')
    .option('--file <NAME=PATH>', 'offer one file under a name (repeatable)', addPair)
    .option('--var <NAME=VALUE>', 'set a variable such as TODAY (repeatable)', addPair)
    .addOption(
      new Option('--format <format>', 'what to write')
        .choices(Object.keys(WRITERS))
        .default('text'),
    )
    .action(run);
}
