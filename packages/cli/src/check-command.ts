import { TallygridError } from '@tallygrid/core';
import { checkEnquiry, type EnquiryCheck } from '@tallygrid/core/enquiry';
import { decodeText } from '@tallygrid/core/internal';
import type { Command } from 'commander';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { accessing, readBytes } from './file-access.ts';
import { formatOption } from './flags.ts';
import { writeOutput } from './output.ts';
import { harmless } from './terminal.ts';

type FileCheck = { readonly file: string } & EnquiryCheck;

interface Findings {
  readonly definitions: FileCheck[];
  /** The files of a folder that hold no definition. */
  readonly skipped: string[];
}

const OTHER_KINDS = /\.(?:csv|tsv|jsonl|xlsx|md|[cm]?[jt]s)$/i;
const SIGNS_OF_DEFINITION = /\bFI(?:LE|ELD)\.N|"(?:formatVersion|fileName)"|^\s*\d+,\d+\s*[\r\nþ]/i;
const MOST_BYTES = 2_000_000;

const countOf = (severity: string, checks: readonly EnquiryCheck[]) =>
  checks.flatMap(({ problems }) => problems).filter((problem) => problem.severity === severity)
    .length;

async function checkPath(path: string, isNamed: boolean, findings: Findings): Promise<void> {
  const found = await accessing('read', path, () => stat(path));
  if (found.isDirectory()) {
    const entries = await accessing('read', path, () => readdir(path, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const inner = join(path, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      // A link to a folder could lead in a circle.
      const isFollowed =
        !entry.isSymbolicLink() || (await stat(inner).catch(() => undefined))?.isFile();
      if (isFollowed) await checkPath(inner, false, findings);
      else findings.skipped.push(inner);
    }
    return;
  }
  if (!isNamed && (OTHER_KINDS.test(path) || !found.isFile() || found.size > MOST_BYTES))
    return void findings.skipped.push(path);
  const bytes = await readBytes(path);
  const check = checkEnquiry(bytes, { fileName: path });
  const isDefinition =
    isNamed || countOf('error', [check]) === 0 || SIGNS_OF_DEFINITION.test(decodeText(bytes).text);
  if (isDefinition) findings.definitions.push({ file: path, ...check });
  else findings.skipped.push(path);
}

function linesOf({ file, problems, needs }: FileCheck): string[] {
  const lists = {
    files: needs.files,
    variables: needs.variables,
    routines: needs.routines.map(({ kind, name }) => `${name} (${kind})`),
    'required selection': needs.selection,
    'access check': needs.accessCheck ? [needs.accessCheck] : [],
    'drills down to': needs.enquiries,
  };
  const needed = Object.entries(lists).filter(([, names]) => names.length > 0);
  return [
    ...problems.map(
      ({ line, severity, message }) => `${file}:${line ?? 1}: ${severity}: ${message}`,
    ),
    ...(needed.length > 0 ? [`${file} needs`] : []),
    ...needed.map(([what, names]) => `  ${what}: ${names.join(', ')}`),
  ];
}

function textOf({ definitions, skipped }: Findings): string {
  const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const counts = ['error', 'warning'].map((severity) =>
    counted(countOf(severity, definitions), severity),
  );
  const lines = [
    ...definitions.flatMap(linesOf),
    ...(skipped.length > 0 ? [`Not definitions, so skipped: ${skipped.join(', ')}`] : []),
    `${counted(definitions.length, 'definition')}: ${counts.join(', ')}`,
  ];
  return `${harmless(lines.join('\n'))}\n`;
}

async function check(paths: string[], { format }: { format?: string }): Promise<void> {
  const findings: Findings = { definitions: [], skipped: [] };
  for (const path of paths) await checkPath(path, true, findings);
  if (findings.definitions.length === 0) {
    throw new TallygridError(
      'INVALID_DEFINITION',
      `There is no definition in ${paths.join(' or ')}.`,
    );
  }
  await writeOutput([
    format === 'json' ? `${JSON.stringify(findings, null, 2)}\n` : textOf(findings),
  ]);
  if (countOf('error', findings.definitions) > 0) process.exitCode = 1;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('find the problems in definitions, and list what each needs; it reads no data')
    .argument('<paths...>', 'definitions, or folders of them')
    .addOption(formatOption(['text', 'json']))
    .addHelpText(
      'after',
      '\nExamples:\n  tallygrid check balances.txt\n  tallygrid check enquiries --format json',
    )
    .action(check);
}
