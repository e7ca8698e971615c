#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { print, printMessage, showProgress } from './output.js';

interface Subcommand {
  summary: string;
  load(): Promise<{ define(command: Command): void }>;
}

/** Only the command that runs is loaded, which keeps the start short. */
const COMMANDS: Record<string, Subcommand> = {
  doc: {
    summary: 'print the page of a unit, or parts of it, as one document',
    load: () => import('./commands/doc.js'),
  },
  json: {
    summary: 'print the declarations, their documentation and the hierarchy',
    load: () => import('./commands/json.js'),
  },
  lint: { summary: 'check documentation and connections', load: () => import('./commands/lint.js') },
  site: {
    summary: 'write the documentation as HTML, Markdown or reStructuredText',
    load: () => import('./commands/site.js'),
  },
  sync: { summary: 'fill and check the tables in your own documents', load: () => import('./commands/sync.js') },
  template: {
    summary: 'print an instantiation or a testbench for a unit',
    load: () => import('./commands/template.js'),
  },
  v2html: { summary: 'write the site from a v2html command line', load: () => import('./commands/v2html.js') },
};

async function run(args: string[]): Promise<void> {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  const { version, description } = JSON.parse(manifest) as { version: string; description: string };
  const program = new Command('hdldoc').description(description).version(version);
  program.enablePositionalOptions().exitOverride();
  let help = '';
  program.configureOutput({ writeOut: (text) => (help += text), writeErr: printMessage });
  const wanted = args[0] === 'help' ? args[1] : args[0];
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary).description(summary).version(version, '--version');
    if (name === wanted) (await load()).define(command);
  }
  try {
    await program.parseAsync(args, { from: 'user' });
  } finally {
    if (help !== '') await print(help);
  }
}

function fail(error: unknown): void {
  showProgress('');
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) process.exitCode = 2;
    return;
  }
  printMessage(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}

// Whatever goes wrong ends as one line on standard error and an exit status.
process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
  // The reader of standard error has closed the pipe, and has all that it wants.
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});
// Once all is written, the system frees the memory faster than Node would, page by page.
process.on('beforeExit', () => process.exit());
await run(process.argv.slice(2)).catch(fail);
