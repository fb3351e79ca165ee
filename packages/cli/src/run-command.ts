import {
  parseEnquiry,
  streamEnquiry,
  type ReportPage,
  type ReportStream,
} from '@tallygrid/core/enquiry';
import type { Command } from 'commander';
import { offerFiles } from './data-files.ts';
import { readBytes } from './file-access.ts';
import { addPair, addText, formatOption, type Pair } from './flags.ts';
import { loadHostModule } from './host-module.ts';
import { writeOutput, type Pieces } from './output.ts';
import { showProgress, tell } from './terminal.ts';

interface RunFlags {
  data?: string;
  file?: Pair[];
  select?: string[];
  var?: Pair[];
  routines?: string;
  format?: keyof typeof WRITERS;
  output?: string;
}

async function* jsonOf(stream: ReportStream): AsyncIterable<string> {
  const pages: ReportPage[] = [];
  let rowCount = 0;
  let held = '{"rows":[';
  for await (const { rows, number, ...page } of stream.pages()) {
    pages.push(page);
    held += rows.map((row) => (rowCount++ > 0 ? ',' : '') + JSON.stringify(row)).join('');
    if (held.length < 1_000_000) continue;
    yield held;
    held = '';
  }
  yield `${held}],"pages":${JSON.stringify(pages)},"warnings":${JSON.stringify(stream.warnings)}}\n`;
}

async function* ofsOf(stream: ReportStream): AsyncIterable<string> {
  yield* stream.format('ofs');
  yield '\n';
}

const WRITERS = {
  text: (stream) => stream.format('text'),
  json: jsonOf,
  csv: (stream) => stream.format('csv'),
  ofs: ofsOf,
} satisfies Record<string, (stream: ReportStream) => Pieces>;

async function run(path: string, flags: RunFlags): Promise<void> {
  const definition = parseEnquiry(await readBytes(path), { fileName: path });
  const stream = await streamEnquiry(definition, {
    ...(flags.routines && (await loadHostModule(flags.routines))),
    files: await offerFiles(flags.data, flags.file ?? []),
    selection: flags.select ?? [],
    variables: Object.fromEntries(flags.var ?? []),
    onProgress: ({ done, total }) => showProgress('Records', done, total),
  });
  try {
    await writeOutput(WRITERS[flags.format ?? 'text'](stream), flags.output);
  } finally {
    for (const warning of stream.warnings) tell('warning', warning.message);
  }
}

const EXAMPLES = `
Examples:
  tallygrid run balances.txt --data extracts
  tallygrid run balances.txt --file ACCOUNT=accounts.csv --select 'BALANCE GT 1.5M'
  tallygrid run statement --data extracts --var TODAY=20260105 --routines routines.mjs
  tallygrid run balances.txt --data extracts --format csv --output balances.csv`;

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('run an enquiry over data files')
    .argument('<definition>', 'an ENQUIRY as a listing, a record dump or JSON')
    .option('--data <dir>', 'offer each file of a folder under its base name')
    .option('--file <NAME=PATH>', 'offer one file under a name (repeatable)', addPair)
    .option(
      '--select <criterion>',
      "narrow the selection, as in 'CURRENCY EQ USD' (repeatable)",
      addText,
    )
    .option('--var <NAME=VALUE>', 'set a variable such as TODAY (repeatable)', addPair)
    .option(
      '--routines <module>',
      'a JavaScript module that exports routines and other host options',
    )
    .addOption(formatOption(Object.keys(WRITERS)))
    .option('--output <path>', 'write to a file, which is replaced only on success')
    .addHelpText('after', EXAMPLES)
    .action(run);
}
