import { posix, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Project, ProjectDiagnostic } from '../../project/index.js';
import { OutputFolder } from '../files/output-folder.js';
import { htmlDocument } from '../html/document.js';
import { markdownPage } from '../markdown/page.js';
import { figureFiles } from '../page/figures.js';
import type { Label, Page } from '../page/page.js';
import { subjectPage } from '../subject/subject-page.js';
import { placeOf } from '../subject/subject.js';
import { writeAssets } from './assets.js';
import { frameOf } from './frame.js';
import { frontPage } from './front-page.js';
import { indexPage } from './indexes.js';
import { checkSiteOptions, type SiteOptions } from './options.js';
import { Site } from './site.js';
import { sourcePages } from './source-pages.js';

/** What `writeSite` did. */
export interface SiteResult {
  /** The folder, absolute. */
  output: string;
  /** The paths in it that belong to the site, sorted. */
  files: string[];
  /** Images, custom sections, assets and sources that were not found or may not be published, and diagrams that could not be drawn. */
  warnings: ProjectDiagnostic[];
}

interface PlacedPage {
  path: string;
  page: Page;
  /** The file that it comes from. */
  source?: string;
  related?: Label[];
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

/** One at a time, so that a large project's pages are never all in memory. */
async function* pagesOf(site: Site): AsyncGenerator<PlacedPage> {
  const { overviews, subjects, sources, subjectsByFile } = site.plan;
  for (const [name, path] of overviews) {
    yield { path, page: name === 'front' ? frontPage(site, path) : indexPage(site, name, path) };
  }
  for (const [subject, path] of subjects) {
    const source = subject.owner ? placeOf(subject.owner).path : subject.file.path;
    yield { path, page: await subjectPage(subject, site.surroundings(path)), source };
  }
  for (const [source, paths] of sources) {
    const related = subjectsByFile.get(source)?.map((subject) => site.subjectLabel(paths[0], subject));
    for (const [index, page] of sourcePages(site, source, paths).entries()) {
      yield { path: paths[index], page, source, related: index === 0 ? related : undefined };
    }
  }
}

/** A comment that documents several names is shown, and would be reported, once for each. */
function distinct(warnings: ProjectDiagnostic[]): ProjectDiagnostic[] {
  const keyed = warnings.map(
    (warning) => [`${warning.path}:${warning.range.start.offset}:${warning.message}`, warning] as const,
  );
  return [...new Map(keyed).values()];
}
