import { posix, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Project, ProjectDiagnostic } from '../../project/index.js';
import { OutputFolder } from '../files/output-folder.js';
import { htmlDocument } from '../html/document.js';
import { markdownPage } from '../markdown/page.js';
import { figureFiles } from '../page/figures.js';
import { writeAssets } from './assets.js';
import { frameOf } from './frame.js';
import { checkSiteOptions, type SiteOptions } from './options.js';
import { pagesOf } from './pages.js';
import { Site } from './site.js';

/** What `writeSite` did. */
export interface SiteResult {
  /** The folder, absolute. */
  output: string;
  /** The paths in it that belong to the site, sorted. */
  files: string[];
  /** Images, custom sections, assets and sources that were not found or may not be published, and diagrams that could not be drawn. */
  warnings: ProjectDiagnostic[];
}

/**
 * Writes a project's documentation into a folder, and removes what is left of the last build there. If a page would
 * replace a file that hdldoc did not write, or that was changed since, it throws and changes nothing.
 */
export async function writeSite(project: Project, options: SiteOptions = {}): Promise<SiteResult> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings: SiteOptions = { ...project.settings.site, ...Object.fromEntries(given) };
  checkSiteOptions(settings);
  const folder = resolve(project.root, settings.output ?? 'site');
  const output = new OutputFolder(folder, settings.force ?? false);
  try {
    const site = new Site(project, settings, folder, output);
    await writePages(site, output);
    return { output: folder, files: output.commit(), warnings: distinct(site.warnings) };
  } finally {
    output.close();
  }
}

async function writePages(site: Site, output: OutputFolder): Promise<void> {
  const settings = site.options;
  const styleSheets = writeAssets(site, output);
  const { overviews, subjects, sources } = site.plan;
  const total = overviews.size + subjects.size + [...sources.values()].flat().length;
  let done = 0;
  for await (const { path, page, source, related } of pagesOf(site)) {
    settings.onProgress?.({ done: done++, total, path });
    const frame = { ...frameOf(site, path, styleSheets, source), related };
    const isMarkdown = settings.format === 'markdown';
    const text = isMarkdown ? markdownPage(page, frame.navigation) : htmlDocument(page, frame);
    output.write(path, settings.compress ? gzipSync(text) : text);
    for (const [name, svg] of isMarkdown ? figureFiles(page) : []) output.write(`${posix.dirname(path)}/${name}`, svg);
  }
}

/** A comment that documents several names is shown, and would be reported, once for each. */
function distinct(warnings: ProjectDiagnostic[]): ProjectDiagnostic[] {
  const keyed = warnings.map(
    (warning) => [`${warning.path}:${warning.range.start.offset}:${warning.message}`, warning] as const,
  );
  return [...new Map(keyed).values()];
}
