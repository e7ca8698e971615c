import { parse, posix } from 'node:path';
import type { Declaration } from '../index.js';
import {
  createResolver,
  evaluate,
  type Located,
  type Project,
  type ProjectDiagnostic,
  type Resolver,
} from '../project/index.js';
import { runGraphviz } from './diagrams/graphviz.js';
import { Attachments } from './files/attachments.js';
import { encodePath, FileNames } from './files/file-names.js';
import { articleToHtml } from './html/blocks.js';
import { markdownPage } from './markdown/page.js';
import { figureFiles } from './page/figures.js';
import type { Format } from './page/page.js';
import { checkFormat } from './site/options.js';
import { drawGraphs } from './subject/graphs.js';
import type { Surroundings } from './subject/page-builder.js';
import { subjectPage } from './subject/subject-page.js';
import { subjectOf } from './subject/subject.js';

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
  /** An `<article>`, or a Markdown document. */
  text: string;
  /** Images, and the diagrams of Markdown, by their path from the page's folder. */
  files: Map<string, string | Uint8Array>;
  /** Images and custom sections that were not found, and diagrams that could not be drawn. */
  warnings: ProjectDiagnostic[];
}

/** The page of one module, entity, interface, program, package or class, without a site around it. */
export async function renderUnit(
  project: Project,
  declaration: Declaration,
  options: RenderUnitOptions = {},
): Promise<RenderedUnit> {
  const isHtml = checkFormat(options.format) === 'html';
  const owner = project.locate(declaration);
  if (!owner) throw new TypeError(`The declaration "${declaration.name}" is not in the project.`);
  const subject = subjectOf(project, owner);
  const pageName = posix.basename(new FileNames().claim('units', declaration.name, ''));
  const images = new Map<string, Uint8Array>();
  const imageNames = new FileNames();
  const attachments = new Attachments(project, (file, bytes) => {
    const { name, ext } = parse(file);
    const path = imageNames.claim(`${pageName}.images`, name, ext);
    images.set(path, bytes);
    return path;
  });
  const warnings: ProjectDiagnostic[] = [];
  const around: Surroundings = {
    project,
    resolver: options.resolver ?? createResolver(project),
    evaluation: evaluate(project),
    attachments,
    pageName,
    inlineFigures: isHtml,
    urlOf: (target) => {
      const id = target.declaration.kind === 'class' ? undefined : subject.ids.get(target.declaration);
      return id === undefined ? options.urlOf?.(target) : `#${id}`;
    },
    outputUrl: encodePath,
    sourceUrl: (path, line) => (project.textOf(path) === undefined ? undefined : options.sourceUrl?.(path, line)),
    originOf: () => undefined,
    subclassesOf: () => [],
    warn: (warning) => warnings.push(warning),
  };
  const page = subjectPage(subject, around, await drawGraphs(subject, around, runGraphviz));
  return {
    text: isHtml ? articleToHtml(page) : markdownPage(page),
    files: new Map<string, string | Uint8Array>([...(isHtml ? [] : figureFiles(page)), ...images]),
    warnings,
  };
}
