import type { Command } from 'commander';
import { isDocumentName, syncDocuments, type SyncOptions } from '../../render/index.js';
import { SOURCE_URL } from '../flags.js';
import { addInputs, loadInputs, takeInputs } from '../inputs.js';
import { printMessage, reportErrors } from '../output.js';

const MARKERS_HELP = `
The documents are the .md and .rst files among the arguments. Their markers:
  <!-- hdldoc: fifo parameters ports -->   .. hdldoc: fifo ports         start a region to fill
  <!-- hdldoc: end -->                     .. hdldoc: end                end it
  <!-- hdldoc-check: fifo ports -->        .. hdldoc-check: fifo ports   compare the next table`;

/** Gives `hdldoc sync` its options and its action. */
export function define(command: Command): void {
  command
    .usage('[options] <documents...> [inputs...]')
    .option('--check', 'write nothing, and fail if a region is out of date')
    .option(...SOURCE_URL)
    .addHelpText('after', MARKERS_HELP);
  addInputs(command).action(() => run(command));
}

async function run(command: Command): Promise<void> {
  const { check, sourceUrl } = command.opts<SyncOptions>();
  const documents = takeInputs(command, isDocumentName);
  if (documents.length === 0)
    command.error("error: no document. Name a .md or .rst file, or see 'hdldoc sync --help'.");
  const project = await loadInputs(command);
  reportErrors(project.diagnostics);
  const { written, refused, markers, diagnostics } = await syncDocuments(project, documents, { check, sourceUrl });
  reportErrors(diagnostics, { warnings: true, all: true });
  for (const path of written) printMessage(`Updated ${path}`);
  if (refused) process.exitCode = 2;
  else if (markers === 0) printMessage("warning: No document has a marker. See 'hdldoc sync --help'.");
}
