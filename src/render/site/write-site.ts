import { posix, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Project, ProjectDiagnostic } from '../../project/index.js';
import { OutputFolder } from '../files/output-folder.js';
import { htmlDocument } from '../html/document.js';
import { markdownPage } from '../markdown/page.js';
import { figureFiles } from '../page/figures.js';
import type { WithRst } from '../page/formats.js';
import { distinctWarnings } from '../page/warnings.js';
import { writeAssets } from './assets.js';
import { frameOf, navigationOf } from './frame.js';
import { checkSiteOptions, isHtml, type AnySiteOptions, type SiteOptions } from './options.js';
import { pagesOf, type PlacedPage } from './pages.js';
import { Site } from './site.js';
import { sphinxPages } from './sphinx.js';

/** What `writeSite` did. */
export interface SiteResult {
  /** The folder, absolute. */
  output: string;
  /** The paths in it that belong to the site, sorted. */
  files: string[];
  /** Images, custom sections, assets and sources that were not found or may not be published, and diagrams that could not be drawn. */
  warnings: ProjectDiagnostic[];
}

/** As with the other formats, for `rst` too. */
export function writeSite(project: Project, options: WithRst<SiteOptions>): Promise<SiteResult>;
/**
 * Writes a project's documentation into a folder, and removes what is left of the last build there. If a page would
 * replace a file that hdldoc did not write, or that was changed since, it throws and changes nothing.
 */
export function writeSite(project: Project, options?: SiteOptions): Promise<SiteResult>;
export async function writeSite(project: Project, options: AnySiteOptions = {}): Promise<SiteResult> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings: AnySiteOptions = { ...project.settings.site, ...Object.fromEntries(given) };
  checkSiteOptions(settings);
  const folder = resolve(project.root, settings.output ?? 'site');
  const output = new OutputFolder(folder, settings.force ?? false);
  try {
    const site = new Site(project, settings, folder, output);
    await writePages(site, output);
    return { output: folder, files: output.commit(), warnings: distinctWarnings(site.warnings) };
  } finally {
    output.close();
  }
}

async function writePages(site: Site, output: OutputFolder): Promise<void> {
  const settings = site.options;
  const textOf = pageWriter(site, output, writeAssets(site, output));
  const { overviews, subjects, sources } = site.plan;
  const total = overviews.size + subjects.size + [...sources.values()].flat().length;
  let done = 0;
  for await (const placed of pagesOf(site)) {
    const { path, page } = placed;
    settings.onProgress?.({ done: done++, total, path });
    const text = textOf(placed);
    output.write(path, settings.compress ? gzipSync(text) : text);
    if (isHtml(settings)) continue;
    for (const [name, svg] of figureFiles(page)) output.write(`${posix.dirname(path)}/${name}`, svg);
  }
}

function pageWriter(site: Site, output: OutputFolder, styleSheets: string[]): (placed: PlacedPage) => string {
  if (isHtml(site.options)) return (placed) => htmlDocument(placed.page, frameOf(site, placed, styleSheets));
  if (site.options.format === 'rst') return sphinxPages(site, output);
  return ({ page, path }) => markdownPage(page, navigationOf(site, path));
}
