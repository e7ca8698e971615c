import type { Declaration } from '../index.js';
import type { Located, Project, ProjectDiagnostic, Resolver } from '../project/index.js';
import { articleToHtml } from './html/blocks.js';
import { LonePages } from './lone-page.js';
import { markdownPage } from './markdown/page.js';
import { figureFiles } from './page/figures.js';
import { checkOutputFormat, type WithRst } from './page/formats.js';
import type { Format } from './page/page.js';
import { loneLinks } from './rst/manual.js';
import { rstPage } from './rst/page.js';

/** Where a callback is absent or gives nothing, the name is shown without a link. */
export interface RenderUnitOptions {
  /** Default: `html`. */
  format?: Format;
  /** The address of a declaration that this page does not show. */
  urlOf?(target: Located): string | undefined;
  /** The address of a source file, or of a line in it. */
  sourceUrl?(path: string, line?: number): string | undefined;
  /** One to share between calls, which saves its work. */
  resolver?: Resolver;
}

/** One page, and what it needs. */
export interface RenderedUnit {
  /** An `<article>`, or a document in Markdown or reStructuredText. */
  text: string;
  /** Images, and the diagrams of Markdown, by their path from the page's folder. */
  files: Map<string, string | Uint8Array>;
  /** Images and custom sections that were not found, and diagrams that could not be drawn. */
  warnings: ProjectDiagnostic[];
}

/** As with the other formats, for `rst` too. */
export function renderUnit(
  project: Project,
  declaration: Declaration,
  options: WithRst<RenderUnitOptions>,
): Promise<RenderedUnit>;
/** The page of one module, entity, interface, program, package or class, without a site around it. */
export function renderUnit(
  project: Project,
  declaration: Declaration,
  options?: RenderUnitOptions,
): Promise<RenderedUnit>;
export async function renderUnit(
  project: Project,
  declaration: Declaration,
  options: WithRst<RenderUnitOptions> = {},
): Promise<RenderedUnit> {
  const format = checkOutputFormat(options.format);
  const isHtml = format === 'html';
  const pages = new LonePages(project, options.resolver);
  const page = await pages.pageOf(pages.subjectOf(declaration), {
    inlineFigures: isHtml,
    urlOf: (target) => options.urlOf?.(target),
    sourceUrl: (path, line) => options.sourceUrl?.(path, line),
  });
  const links = loneLinks((id) => `hdl-${pages.nameOf(declaration)}${id && `.${id}`}`);
  const writers = { html: articleToHtml, markdown: markdownPage, rst: () => rstPage(page, links) };
  return {
    text: writers[format](page),
    files: new Map<string, string | Uint8Array>([...(isHtml ? [] : figureFiles(page)), ...pages.images]),
    warnings: pages.warnings,
  };
}
