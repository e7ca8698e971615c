import { parse, posix } from 'node:path';
import type { Declaration } from '../index.js';
import { createResolver, evaluate } from '../project/index.js';
import type { Evaluation, Located, Project, ProjectDiagnostic, Resolver } from '../project/index.js';
import { runGraphviz } from './diagrams/graphviz.js';
import { AttachedFiles } from './files/attached-files.js';
import { encodePath, FileNames } from './files/file-names.js';
import type { SourceUrl } from './files/hosted-sources.js';
import type { Page } from './page/page.js';
import { drawGraphs } from './subject/graphs.js';
import type { Surroundings } from './subject/page-builder.js';
import { subjectPage } from './subject/subject-page.js';
import { subjectOf, type Subject } from './subject/subject.js';

/** What stands in for a site around a page. */
export interface LoneSetting {
  inlineFigures: boolean;
  /** For a declaration that the page does not show. */
  urlOf?(target: Located): string | undefined;
  sourceUrl?: SourceUrl;
  /** Default: true. Without them, Graphviz is never loaded. */
  withGraphs?: boolean;
}

/** Describes pages that belong to no site, and gathers what they need. */
export class LonePages {
  /** The images that comments name, by their path from the pages. */
  readonly images = new Map<string, Uint8Array>();
  readonly warnings: ProjectDiagnostic[] = [];
  readonly evaluation: Evaluation;
  private readonly names = new FileNames();
  private readonly pageNames = new Map<Declaration, string>();

  constructor(
    readonly project: Project,
    readonly resolver: Resolver = createResolver(project),
  ) {
    this.evaluation = evaluate(project);
  }

  subjectOf(declaration: Declaration): Subject {
    const owner = this.project.locate(declaration);
    if (!owner) throw new TypeError(`The declaration "${declaration.name}" is not in the project.`);
    return subjectOf(this.project, owner);
  }

  /** A name that is fit for files and anchors, and that no other of these pages has. */
  nameOf(declaration: Declaration): string {
    const name = this.pageNames.get(declaration) ?? posix.basename(this.names.claim('units', declaration.name, ''));
    this.pageNames.set(declaration, name);
    return name;
  }

  async pageOf(subject: Subject, setting: LoneSetting): Promise<Page> {
    const { project, resolver, evaluation } = this;
    const pageName = subject.owner ? this.nameOf(subject.owner.declaration) : subject.name;
    const imageNames = new FileNames();
    const attachments = new AttachedFiles(project, (file, bytes) => {
      const { name, ext } = parse(file);
      const path = imageNames.claim(`${pageName}.images`, name, ext);
      this.images.set(path, bytes);
      return path;
    });
    const around: Surroundings = {
      project,
      resolver,
      evaluation,
      attachments,
      pageName,
      inlineFigures: setting.inlineFigures,
      urlOf: (target) => {
        const id = target.declaration.kind === 'class' ? undefined : subject.ids.get(target.declaration);
        return id === undefined ? setting.urlOf?.(target) : `#${id}`;
      },
      outputUrl: encodePath,
      sourceUrl: (path, line) => (project.textOf(path) === undefined ? undefined : setting.sourceUrl?.(path, line)),
      originOf: () => undefined,
      subclassesOf: () => [],
      warn: (warning) => this.warnings.push(warning),
    };
    const graphs = setting.withGraphs === false ? new Map() : await drawGraphs(subject, around, runGraphviz);
    return subjectPage(subject, around, graphs);
  }
}
