import type { RootContent } from 'mdast';
import type { Declaration, Doc, Range, SourceFile } from '../../index.js';
import type { Evaluation, Located, Project, ProjectDiagnostic, Resolver } from '../../project/index.js';
import type { Drawing } from '../diagrams/index.js';
import type { AttachedFiles } from '../files/attached-files.js';
import { note, plain, section, slug } from '../page/build.js';
import { FigureList } from '../page/figures.js';
import type { Block, Neighbours, PageSection } from '../page/page.js';
import { resolveProse } from '../page/prose.js';
import { blocksWithTags } from '../page/tags.js';
import { UniqueNames } from '../page/unique-names.js';
import { ancestorsOf } from './classes.js';
import type { Graphs } from './graphs.js';
import type { MemberHeading } from './members.js';
import { placeOf, type Subject } from './subject.js';

/** The world around one page. Addresses are relative to the page. */
export interface Surroundings {
  project: Project;
  resolver: Resolver;
  evaluation: Evaluation;
  attachments: AttachedFiles;
  /** The page's file name without its extension, which its diagrams are named after. */
  pageName: string;
  /** True for HTML, where diagrams stand in the page itself with links that work, and where blocks can be folded. */
  inlineFigures: boolean;
  urlOf(target: Located): string | undefined;
  /** For a path from the root of the output. */
  outputUrl(path: string): string;
  sourceUrl(path: string, line?: number): string | undefined;
  /** The library or folder that tells a unit from others of its name, if there are any. */
  originOf(declaration: Declaration): string | undefined;
  subclassesOf(base: Located): readonly Located[];
  neighboursOf?(owner: Located): Neighbours | undefined;
  warn(warning: ProjectDiagnostic): void;
}

/** A place in the sources, for a warning and for the files that are named there. */
export interface SourcePlace {
  path: string;
  range: Range;
}

export function placeAt(range: Range, file: SourceFile): SourcePlace {
  return { path: range.path ?? file.path, range };
}

/** What the parts of a page share while it is described. */
export class PageBuilder {
  readonly figures: FigureList;
  /** On the page of a class, its base, then the base of that, and so on. */
  readonly ancestors: readonly Located[];
  /** Whether a table so far has a width or a value that was worked out. */
  hasNumbers = false;
  private hasNumbersNote = false;
  private readonly anchors = new UniqueNames();
  private readonly shownProse = new Set<MemberHeading>();
  /** What each name stands for in each declaration. The same few types are named on most rows of a page. */
  private readonly targets = new Map<Declaration | SourceFile, Map<string, Located | undefined>>();

  constructor(
    readonly subject: Subject,
    readonly around: Surroundings,
    readonly graphs: Graphs,
  ) {
    this.figures = new FigureList(around.pageName);
    this.ancestors = subject.owner ? ancestorsOf(around.resolver, subject.owner) : [];
  }

  /** `name` is for a section whose title differs from page to page. */
  section(title: string, blocks: Block[], name?: string): PageSection[] {
    if (blocks.length === 0) return [];
    const stem = slug(title);
    return section(title, blocks, this.anchors.claim(stem), name ?? stem);
  }

  /** Says what the numbers hold for, once: before the first table that has any, on a page with parameters. */
  numbersNote(): Block[] {
    if (!this.hasNumbers || this.hasNumbersNote) return [];
    this.hasNumbersNote = true;
    const { members, file } = this.subject;
    if (!members.some(({ declaration }) => declaration.kind === 'parameter')) return [];
    return [
      note(plain(`Widths and values hold for the default ${file.language === 'vhdl' ? 'generics' : 'parameters'}.`)),
    ];
  }

  sourceUrlOf(located: Located): string | undefined {
    const { path, line } = placeOf(located);
    return this.around.sourceUrl(path, line);
  }

  /** The address of what a name such as `pkg::word_t` stands for, seen from a declaration or a file. */
  urlOfName(name: string, from: Located | SourceFile): string | undefined {
    const found = this.around.resolver.reference(name, from);
    return found && this.around.urlOf(found);
  }

  /** The doc of a declaration, or of something in it that has one, such as a bus. */
  doc(from: Located, doc: Doc | undefined = from.declaration.doc): RootContent[] {
    if (!doc) return [];
    const origin = placeAt(doc.parts[0]?.range ?? from.declaration.range, from.file);
    return this.prose(blocksWithTags(doc, from.declaration.children), from, origin);
  }

  /** The prose under a heading, which `member` stands beside. A heading over several tables has it in the first. */
  headingProse(heading: MemberHeading, member: Located): RootContent[] {
    if (!heading.doc || this.shownProse.has(heading)) return [];
    this.shownProse.add(heading);
    return this.doc(member, heading.doc);
  }

  /** What a name stands for in the type or the value of a declaration. */
  lookUp(name: string, from: Located): Located | undefined {
    const { declaration, file, ancestors } = from;
    const { resolver } = this.around;
    if (declaration.children.some((child) => child.name === name)) return resolver.reference(name, from);
    const parent = ancestors.at(-1);
    const known = this.targets.get(parent ?? file) ?? new Map<string, Located | undefined>();
    if (!known.has(name)) {
      const scope = parent ? { declaration: parent, file, ancestors: ancestors.slice(0, -1) } : file;
      this.targets.set(parent ?? file, known.set(name, resolver.reference(name, scope)));
    }
    return known.get(name);
  }

  /** `writtenIn` is the file that relative paths start from, where that is not the origin's. */
  prose(
    blocks: RootContent[],
    from: Located | SourceFile,
    origin: SourcePlace,
    writtenIn = origin.path,
  ): RootContent[] {
    const { around } = this;
    const reference = (target: string): string | undefined => this.urlOfName(target, from);
    return resolveProse(blocks, {
      reference,
      file: (path) => around.sourceUrl(around.attachments.projectPath(path, writtenIn)) ?? reference(path),
      image: (path) => {
        const found = around.attachments.image(path, writtenIn);
        if ('path' in found) return around.outputUrl(found.path);
        this.warn('image-not-found', `The image "${path}" ${found.fault}.`, origin);
        return undefined;
      },
      wave: (node) =>
        this.figures.addWave(node, (reason) =>
          this.diagramFailed(reason, writtenIn === origin.path ? { ...origin, range: node.range } : origin),
        ),
      anchor: (name) => this.anchors.claim(name),
    });
  }

  figure(kind: string, drawing: Drawing | undefined, { declaration, file }: Located): RootContent[] {
    if (!drawing) return [];
    const origin = placeAt(declaration.nameRange, file);
    const figure = this.figures.add(kind, drawing, (reason) => this.diagramFailed(reason, origin));
    return figure ? [figure] : [];
  }

  warn(code: string, message: string, origin: SourcePlace): void {
    this.around.warn({ code, severity: 'warning', message, ...origin });
  }

  private diagramFailed(reason: string, origin: SourcePlace): void {
    this.warn('diagram-failed', `A diagram was left out: ${reason}.`, origin);
  }
}
