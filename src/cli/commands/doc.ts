import type { Command } from 'commander';
import { findDocumented, renderDocument, writeDocument, type OutputFormat } from '../../render/index.js';
import { chooseUnit } from '../choose-unit.js';
import { addValue, addWords, choice, SOURCE_URL } from '../flags.js';
import { addInputs, loadInputs } from '../inputs.js';
import { print, printMessage, reportErrors } from '../output.js';

interface Flags {
  unit?: string[];
  only?: string[];
  format?: OutputFormat;
  output?: string;
  sourceUrl?: string;
}

/** Gives `hdldoc doc` its options and its action. */
export function define(command: Command): void {
  const formats = ['markdown', 'rst', 'html'];
  command
    .option('--unit <name>', 'a unit, package or class; repeatable (default: the only unit, or the only top)', addValue)
    .option('--only <parts>', 'such as description,symbol,parameters,ports (default: the whole page)', addWords)
    .addOption(choice('--format <format>', "what to write (default: by the output's extension, or markdown)", formats))
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .option(...SOURCE_URL);
  addInputs(command).action(() => run(command));
}

async function run(command: Command): Promise<void> {
  const { unit: names = [undefined], only, format, output = '-', sourceUrl } = command.opts<Flags>();
  if (output.trim() === '') command.error('error: -o needs the name of a file.');
  if (only?.length === 0) command.error('error: --only needs the name of a part.');
  const project = await loadInputs(command);
  reportErrors(project.diagnostics);
  const units = names.map((name) => ((name && findDocumented(project, name)) || chooseUnit(project, name)).declaration);
  if (output !== '-') {
    return reportErrors(await writeDocument(project, units, output, { format, only, sourceUrl }), { warnings: true });
  }
  // An embedded picture fills a terminal with letters, so pictures are left out unless the symbol was asked for.
  const pictures = only?.includes('symbol') ? 'embed' : 'omit';
  const { text, files, warnings } = await renderDocument(project, units, { format, only, sourceUrl, pictures });
  await print(text);
  reportErrors(warnings, { warnings: true });
  if (files.size > 0) printMessage('note: Diagrams and images were left out. With -o FILE they are written beside it.');
}
