import type { Command } from 'commander';
import type { OutputFormat } from '../../render/index.js';
import { choice, SOURCE_URL } from '../flags.js';
import { addInputs, loadInputs } from '../inputs.js';
import { checkOutputFolder, runSite } from '../site/run.js';

interface Flags {
  output?: string;
  format: OutputFormat;
  sourceUrl?: string;
  title?: string;
  author?: string;
  projectVersion?: string;
  assets?: string;
  force?: boolean;
  quiet?: boolean;
}

/** Gives `hdldoc site` its options and its action. */
export function define(command: Command): void {
  command
    .option('-o, --output <folder>', 'where to write (default: "site")')
    .addOption(choice('--format <format>', 'what to write', ['html', 'markdown', 'rst']).default('html'))
    .option('--title <name>', "the project's name")
    .option('--author <name>', "the project's author")
    .option('--project-version <version>', "the project's version")
    .option('--assets <folder>', 'files to copy into assets/; its style sheets are linked')
    .option(...SOURCE_URL)
    .option('--force', 'replace files that hdldoc did not write, or that were changed since')
    .option('-q, --quiet', 'show no progress');
  addInputs(command).action(() => run(command));
}

async function run(command: Command): Promise<void> {
  const flags = command.opts<Flags>();
  const { output, format, author, force, sourceUrl, quiet = false } = flags;
  const { title: project, projectVersion: version, assets: assetsDir } = flags;
  checkOutputFolder(output);
  const options = { output, format, project, author, version, assetsDir, force, sourceUrl };
  await runSite(() => loadInputs(command, quiet ? { onFile: undefined } : {}), options, quiet);
}
