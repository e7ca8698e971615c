import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Declaration } from '../../index.js';
import {
  createResolver,
  evaluate,
  type Evaluation,
  type Located,
  type Project,
  type ProjectDiagnostic,
  type Resolver,
} from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { AttachedFiles } from '../files/attached-files.js';
import { encodePath, urlBetween } from '../files/file-names.js';
import type { OutputFolder } from '../files/output-folder.js';
import { isInside, realFile } from '../files/paths.js';
import type { Label } from '../page/page.js';
import { baseOf } from '../subject/classes.js';
import type { Surroundings } from '../subject/page-builder.js';
import type { Subject } from '../subject/subject.js';
import { Folders } from './folders.js';
import { imageCopier } from './images.js';
import { isHtml, type AnySiteOptions } from './options.js';
import { sharedFolder, SitePlan, urlIn } from './plan.js';

/** Folders that nearly every project has, and that so make no name for one. */
const SOURCE_FOLDERS = ['rtl', 'src', 'hdl', 'source', 'sources'];

/** What all pages of one build share. A `page` is a path from the root of the output. */
export class Site {
  readonly name: string;
  readonly plan: SitePlan;
  readonly resolver: Resolver;
  readonly evaluation: Evaluation;
  readonly folders: Folders;
  readonly attachments: AttachedFiles;
  readonly warnings: ProjectDiagnostic[];
  private readonly subclasses: Map<Declaration | undefined, Located[]>;

  /** `output` is the absolute path of `folder` as the user gave it, which links to the sources start from. */
  constructor(
    readonly project: Project,
    readonly options: AnySiteOptions,
    private readonly output: string,
    folder: OutputFolder,
  ) {
    this.name = options.project || defaultName(project);
    this.plan = new SitePlan(project, options);
    this.warnings = [...this.plan.warnings];
    this.resolver = createResolver(project);
    this.evaluation = evaluate(project);
    this.folders = new Folders(this.plan);
    this.attachments = new AttachedFiles(project, imageCopier(folder));
    this.subclasses = groupBy(this.plan.owners, (owner) => baseOf(this.resolver, owner)?.declaration);
  }

  holdsArchitecture(path: string): boolean {
    return this.project.fileAt(path)?.declarations.some(({ kind }) => kind === 'architecture') ?? false;
  }

  subjectLabel(page: string, subject: Subject): Label {
    const path = this.plan.subjects.get(subject);
    return { text: subject.owner ? subject.name : basename(subject.name), url: path && urlBetween(page, path) };
  }

  /** Markdown has no source view. Where it is written into the project, it links to the file, as a repository shows it. */
  sourceUrl(page: string, path: string, line?: number): string | undefined {
    const hosted = this.plan.hostedUrl(path, line);
    if (hosted !== undefined && this.project.textOf(path) !== undefined) return hosted;
    if (this.options.format !== 'markdown') return urlIn(page, this.plan.sourceAddress(path, line));
    const isTogether =
      this.project.fileAt(path) !== undefined && !path.startsWith('../') && isInside(this.project.root, this.output);
    const url = isTogether ? this.originalUrl(page, path) : undefined;
    return url && line ? `${url}#L${line}` : url;
  }

  originalUrl(page: string, path: string): string | undefined {
    const file = resolve(this.project.root, path);
    return realFile(file) && encodePath(relative(dirname(join(this.output, page)), file).replaceAll(sep, '/'));
  }

  surroundings(page: string): Surroundings {
    return {
      project: this.project,
      resolver: this.resolver,
      evaluation: this.evaluation,
      attachments: this.attachments,
      pageName: basename(page, this.plan.ending),
      inlineFigures: isHtml(this.options),
      urlOf: (target) => urlIn(page, this.plan.addressOf(target)),
      outputUrl: (path) => urlBetween(page, path),
      sourceUrl: (path, line) => this.sourceUrl(page, path, line),
      originOf: (declaration) => this.plan.origins.get(declaration),
      subclassesOf: (base) => this.subclasses.get(base.declaration) ?? [],
      neighboursOf: (owner) => this.folders.neighboursOf(owner, page),
      warn: (warning) => this.warnings.push(warning),
    };
  }
}

/** The `@project` or the name of the only top, or else the sources' folder. Where they are checked out plays no part. */
function defaultName(project: Project): string {
  const { hierarchy, files } = project;
  const tops = hierarchy.length > 1 ? hierarchy.filter(({ children }) => children.length > 0) : hierarchy;
  if (tops.length === 1) {
    const tags = project.originOf(tops[0]).unit?.declaration.doc?.tags;
    return tags?.find(({ name }) => name === 'project')?.text || tops[0].unit;
  }
  const steps = sharedFolder(files.map(({ path }) => path)).split('/');
  const isName = (step: string): boolean => /[^.]/.test(step) && !SOURCE_FOLDERS.includes(step.toLowerCase());
  return steps.findLast(isName) ?? 'Documentation';
}
