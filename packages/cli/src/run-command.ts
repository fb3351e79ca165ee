import {
  parseEnquiry,
  streamEnquiry,
  type EnquiryDefinition,
  type EnquiryFile,
  type ReportPage,
  type ReportStream,
} from '@tallygrid/core/enquiry';
import { findName, formatPages } from '@tallygrid/core/internal-enquiry';
import { writeXlsx } from '@tallygrid/io';
import { htmlFormatter } from '@tallygrid/ui/paper';
import type { Command } from 'commander';
import { offerFiles, type FileFlags } from './data-files.ts';
import { withTables } from './database.ts';
import { readBytes } from './file-access.ts';
import { addPair, addText, type Pair } from './flags.ts';
import { loadHostModule } from './host-module.ts';
import { addOutputFlags, writeInFormat, type OutputFlags } from './output-flags.ts';
import type { Pieces } from './output.ts';
import { addReadFlags } from './read-flags.ts';
import { showProgress, tell } from './terminal.ts';

interface RunFlags extends FileFlags, OutputFlags {
  select?: string[];
  var?: Pair[];
  routines?: string;
  database?: string;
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
  html: (stream) => formatPages(stream.pages(), htmlFormatter(stream.layout)),
  xlsx: writeXlsx,
  ofs: ofsOf,
} satisfies Record<string, (stream: ReportStream) => Pieces>;

async function run(path: string, flags: RunFlags): Promise<void> {
  const definition = parseEnquiry(await readBytes(path), { fileName: path });
  const files = await offerFiles(flags);
  if (flags.database === undefined) return report(definition, files, flags);
  await withTables(flags.database, (tables) => {
    const isOffered = (name: string) => findName(name, Object.keys(files)) !== undefined;
    const others = Object.entries(tables).filter(([name]) => !isOffered(name));
    return report(definition, { ...Object.fromEntries(others), ...files }, flags);
  });
}

async function report(
  definition: EnquiryDefinition,
  files: Record<string, EnquiryFile>,
  flags: RunFlags,
): Promise<void> {
  const stream = await streamEnquiry(definition, {
    ...(flags.routines && (await loadHostModule(flags.routines))),
    files,
    selection: flags.select ?? [],
    variables: Object.fromEntries(flags.var ?? []),
    onProgress: ({ done, total }) => showProgress('Records', done, total),
  });
  try {
    await writeInFormat<ReportStream>(WRITERS, stream, flags);
  } finally {
    for (const warning of stream.warnings) tell('warning', warning.message);
  }
}

const EXAMPLES = `
Examples:
  tallygrid run balances.txt --data extracts
  tallygrid run balances.txt --file ACCOUNT=accounts.csv --select 'BALANCE GT 1.5M'
  tallygrid run statement --data extracts --var TODAY=20260105 --routines routines.mjs
  tallygrid run balances.txt --data extracts --output balances.xlsx
  tallygrid run balances.txt --database postgres://reader@localhost/bank`;

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('run an enquiry over data files')
    .argument('<definition>', 'an ENQUIRY as a listing, a record dump or JSON')
    .option('--data <dir>', 'offer each file of a folder under its base name')
    .option(
      '--file <NAME=PATH>',
      'offer a file, or - for standard input; repeat a name to join parts',
      addPair,
    )
    .option('--database <url>', 'offer the tables of a PostgreSQL database, which is only read')
    .option('--dictionary <NAME=PATH>', "a directory file's dictionary (repeatable)", addPair)
    .option(
      '--select <criterion>',
      "narrow the selection, as in 'CURRENCY EQ USD' (repeatable)",
      addText,
    )
    .option('--var <NAME=VALUE>', 'set a variable such as TODAY (repeatable)', addPair)
    .option(
      '--routines <module>',
      'a JavaScript module that exports routines and other host options',
    );
  addReadFlags(addOutputFlags(command, WRITERS)).addHelpText('after', EXAMPLES).action(run);
}
