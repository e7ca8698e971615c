import { join, relative } from 'node:path';
import { ConfigurationError, type Project } from '../../project/index.js';
import { writeSite, type SiteOptions, type WithRst } from '../../render/index.js';
import { printMessage, reportErrors, showProgress } from '../output.js';
import { limitHeapGrowth } from '../tuning.js';

/** An empty name is most often a shell variable that is not set, and would put the site among the sources. */
export function checkOutputFolder(name: string | undefined): void {
  if (name?.trim() === '')
    throw new ConfigurationError('-o needs the name of a folder. For the working folder, give "."');
  if (name === '-') throw new ConfigurationError('-o needs the name of a folder: a site cannot go to standard output');
}

/** Loads a project, writes its site and reports on it. Only a terminal gets progress and the closing line, and not when it is `quiet`. */
export async function runSite(
  load: () => Promise<Project>,
  options: WithRst<SiteOptions>,
  quiet: boolean,
): Promise<void> {
  await limitHeapGrowth();
  const project = await load();
  const { output, files, warnings } = await writeSite(project, {
    ...options,
    onProgress: quiet ? undefined : ({ done, total, path }) => showProgress(`Writing ${done + 1}/${total} ${path}`),
  });
  showProgress('');
  reportErrors([...project.diagnostics, ...warnings], { warnings: true });
  if (!quiet && process.stderr.isTTY) {
    const start = join(output, files.find((path) => /^index\.(?:html|md|rst)$/.test(path)) ?? '');
    const way = relative(process.cwd(), start) || '.';
    printMessage(`Wrote ${files.length} files: ${way.startsWith('..') ? start : way}`);
  }
}
