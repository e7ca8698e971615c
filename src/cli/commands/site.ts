import { Option, type Command } from 'commander';
import type { OutputFormat } from '../../render/index.js';
import { addInputs, loadInputs } from '../inputs.js';
import { checkOutputFolder, runSite } from '../site/run.js';
import { SOURCE_URL } from '../site/source-url.js';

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

export function define(command: Command): void {
  command
    .option('-o, --output <folder>', 'where to write (default: "site")')
    .addOption(new Option('--format <format>', 'what to write').choices(['html', 'markdown', 'rst']).default('html'))
    .option('--title <name>', "the project's name")
    .option('--author <name>', "the project's author")
    .option('--project-version <version>', "the project's version")
    .option('--assets <folder>', 'files to copy into assets/; its style sheets are linked')
    .option(...SOURCE_URL)
    .option('--force', 'replace files that hdldoc did not write, or that were changed since')
    .option('-q, --quiet', 'show no progress');
  addInputs(command).action(async () => {
    const {
      output,
      format,
      title,
      author,
      projectVersion,
      assets,
      force,
      sourceUrl,
      quiet = false,
    } = command.opts<Flags>();
    checkOutputFolder(output);
    const options = {
      output,
      format,
      project: title,
      author,
      version: projectVersion,
      assetsDir: assets,
      force,
      sourceUrl,
    };
    await runSite(() => loadInputs(command, quiet ? { onFile: undefined } : {}), options, quiet);
  });
}
