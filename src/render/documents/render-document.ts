import { dirname, join, resolve } from 'node:path';
import type { Declaration } from '../../index.js';
import type { Located, Project, ProjectDiagnostic } from '../../project/index.js';
import { markupOfName } from '../files/file-kinds.js';
import { hostedSources } from '../files/hosted-sources.js';
import { realFile } from '../files/paths.js';
import { replaceFile } from '../files/replace-file.js';
import { LonePages } from '../lone-page.js';
import { blocksToMarkdown, markdownPage } from '../markdown/page.js';
import { anchor } from '../markdown/prose.js';
import { checkOutputFormat, type OutputFormat } from '../page/formats.js';
import type { Page } from '../page/page.js';
import { distinctWarnings } from '../page/warnings.js';
import { loneLinks } from '../rst/manual.js';
import { blocksToRst, rstPage } from '../rst/page.js';
import { anchorsIn, embedded, inFolder, placePictures, renameAnchors, type PlacePicture } from './excerpt.js';
import { htmlFile } from './html-file.js';
import { needsGraphs, selectParts } from './parts.js';
import { pictureFolderOf, writePictures, type Pictures } from './picture-folder.js';

/** How `renderDocument` and `writeDocument` show their units. */
export interface DocumentOptions {
  /** Default: `markdown`, or what the extension of the file stands for. */
  format?: OutputFormat;
  /** The parts to show, such as `description` and `ports`. Default: the whole page. */
  only?: readonly string[];
  /** Links names to a hosted repository: an address with `{path}` and `{line}`. */
  sourceUrl?: string;
  /** Where Markdown and reStructuredText have their images and diagrams. Default: `embed`, as `data:` addresses. */
  pictures?: 'embed' | 'omit' | { folder: string };
}

/** One document, and what it needs. */
export interface RenderedDocument {
  /** The document, in the format that was asked for. */
  text: string;
  /** The images and diagrams that are not in the text, by their path in the folder of `pictures`. */
  files: Map<string, string | Uint8Array>;
  /** Images and custom sections that were not found, and diagrams that could not be drawn. */
  warnings: ProjectDiagnostic[];
}

/** The pages of units, packages or classes, or some parts of them, as one document. As HTML it needs no other file. */
export async function renderDocument(
  project: Project,
  declarations: readonly Declaration[],
  options: DocumentOptions = {},
): Promise<RenderedDocument> {
  const format = checkOutputFormat(options.format ?? 'markdown');
  const { only, pictures = 'embed' } = options;
  const lone = new LonePages(project);
  const units = [...new Set(declarations)];
  const hasTitles = format === 'html' || only === undefined || units.length > 1;
  const files: Pictures = new Map();
  const place = picturePlacer(format === 'html' ? 'embed' : pictures, files);
  const pages = (await pagesOf(lone, units, format, options)).map(({ id, page }) => {
    const shown = only ? { ...page, blocks: selectParts(page, only, hasTitles) } : page;
    return { id, page: placePictures(shown, lone.images, format === 'html' ? undefined : page.figures, place) };
  });
  const { present, linked } = anchorsIn(pages);
  // An anchor that nothing leads to would only clutter a text that people read and edit.
  const kept = renameAnchors(pages, (id) =>
    present.has(id) && (format === 'html' || linked.has(id)) ? id : undefined,
  );
  const text = format === 'html' ? htmlFile(kept) : kept.map((one) => markupOf(one, format, hasTitles)).join('\n');
  return { text, files, warnings: distinctWarnings(lone.warnings) };
}

/** The pictures that are not embedded are gathered in `files`. */
function picturePlacer(pictures: NonNullable<DocumentOptions['pictures']>, files: Pictures): PlacePicture {
  if (pictures === 'embed') return embedded;
  if (pictures === 'omit') return (path, picture) => void files.set(path, picture);
  return inFolder(pictures.folder, files);
}

/** The page of each unit. Each anchor starts with its unit's name, as in `uart.port.rx`, so that those of all pages differ. */
async function pagesOf(
  lone: LonePages,
  units: readonly Declaration[],
  format: OutputFormat,
  { only, sourceUrl }: DocumentOptions,
): Promise<{ id?: string; page: Page }[]> {
  const anchors = new Map<unknown, string>();
  const subjects = units.map((unit) => ({ name: lone.nameOf(unit), subject: lone.subjectOf(unit) }));
  for (const { name, subject } of subjects) {
    for (const [shown, id] of subject.ids) {
      subject.ids.set(shown, `${name}.${id}`);
      anchors.set(shown, `${name}.${id}`);
    }
  }
  for (const unit of units) anchors.set(unit, lone.nameOf(unit));
  const setting = {
    inlineFigures: format === 'html',
    urlOf: ({ declaration }: Located) => (anchors.has(declaration) ? `#${anchors.get(declaration)}` : undefined),
    sourceUrl: hostedSources(sourceUrl),
    withGraphs: needsGraphs(only),
  };
  const taken = new Set(anchors.values());
  const pages = [];
  for (const { name, subject } of subjects) {
    const page = await lone.pageOf(subject, setting);
    pages.push({ id: name, page: renameAnchors(page, (id) => (taken.has(id) ? id : `${name}.${id}`)) });
  }
  return pages;
}

function markupOf({ id, page }: { id?: string; page: Page }, format: OutputFormat, hasTitle: boolean): string {
  if (format === 'rst') {
    const links = loneLinks((own) => (own || id) && `hdl-doc-${own || id}`);
    return hasTitle ? rstPage(page, links) : blocksToRst(page.blocks, 1, links).replace(/(?<=.)$/, '\n');
  }
  const start = anchor(id).map(({ value }) => `${value}\n\n`);
  return start.join('') + (hasTitle ? markdownPage(page) : blocksToMarkdown(page.blocks, 1));
}

/** Writes what `renderDocument` gives to a file, and its pictures into the folder `FILE.images`. Gives the warnings. */
export async function writeDocument(
  project: Project,
  declarations: readonly Declaration[],
  path: string,
  options: Omit<DocumentOptions, 'pictures'> = {},
): Promise<ProjectDiagnostic[]> {
  const file = resolve(project.root, path);
  const real = realFile(file);
  if (real !== undefined && project.files.some((source) => realFile(resolve(project.root, source.path)) === real)) {
    throw new Error(`Cannot write ${path}: it is one of the sources.`);
  }
  const format = options.format ?? (/\.html?$/i.test(path) ? 'html' : markupOfName(path));
  const folder = pictureFolderOf(path);
  const { text, files, warnings } = await renderDocument(project, declarations, {
    ...options,
    format,
    pictures: { folder },
  });
  writePictures(join(dirname(file), folder), files);
  replaceFile(file, text);
  return warnings;
}
