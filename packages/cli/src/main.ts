#!/usr/bin/env node
import { TallygridError } from '@tallygrid/core';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addCheckCommand } from './check-command.ts';
import { addRunCommand } from './run-command.ts';
import { addTableCommand } from './table-command.ts';
import { tell } from './terminal.ts';

const EXIT_BAD_INPUT = 1;
const EXIT_BAD_USAGE = 2;

const EXAMPLES = `
Examples:
  tallygrid table orders.csv --group bank --sum amount
  tallygrid check enquiries
  tallygrid run balances.txt --data extracts`;

const program = new Command('tallygrid')
  .description('Runs enquiries over data files, and sorts, groups and totals them exactly.')
  .addHelpText('after', EXAMPLES)
  .version(manifest.version)
  .showHelpAfterError('Add --help for the options and some examples.')
  // An unknown option is quoted in full, and may hold a database's address.
  .configureOutput({ outputError: (text, write) => write(text.replace(/:\/\/\S*/g, '://…')) })
  .exitOverride();

addRunCommand(program);
addCheckCommand(program);
addTableCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT_BAD_USAGE;
  else if (error instanceof TallygridError) {
    tell('error', error.message);
    process.exitCode = EXIT_BAD_INPUT;
  } else throw error;
}
