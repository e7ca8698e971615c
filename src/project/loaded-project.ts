import { cached, groupBy } from '../collections.js';
import type { Architecture, Declaration, Instance, Range, SourceFile, Token, Unit } from '../index.js';
import { publicTokens } from '../tokenize.js';
import type { Settings } from './config/configuration.js';
import { bindInstance, bindTop, type Bound } from './design/binding.js';
import { catalogueOf, eachLocated } from './design/catalogue.js';
import type { Design } from './design/design.js';
import { findDuplicates } from './design/duplicates.js';
import { InstanceGraph } from './design/graph.js';
import { buildHierarchy, type Hierarchy } from './design/hierarchy.js';
import { detectTops } from './design/tops.js';
import { inOrder } from './diagnostics.js';
import { absolutePath } from './files/disk.js';
import type { Sources } from './files/sources.js';
import { setSnapshot, snapshotOf } from './internals.js';
import { publicViewOf } from './preprocess/preprocessed.js';
import type {
  HierarchyNode,
  HierarchyOrigin,
  Located,
  Preprocessing,
  Project,
  ProjectDiagnostic,
  Span,
} from './project.js';
import type { ProjectMember } from './trees/compilation.js';
import type { Workspace } from './workspace.js';

/** The look-ups that few callers need, made on first use and dropped by an update. */
interface Indexes {
  hierarchy: Hierarchy;
  located?: Map<Declaration, Located>;
  instances?: Map<Unit | undefined, Located<Instance>[]>;
  nodes?: Map<HierarchyNode, number>;
}

const cachedViewOf = cached(publicViewOf);

/** The public view of a workspace. */
export class LoadedProject implements Project {
  readonly root: string;
  files: readonly SourceFile[] = [];
  hierarchy: readonly HierarchyNode[] = [];
  diagnostics: readonly ProjectDiagnostic[] = [];
  readonly #sources: Sources;
  readonly #workspace: Workspace;
  #indexes: Indexes;

  constructor(
    sources: Sources,
    readonly settings: Settings,
    workspace: Workspace,
    readonly warnings: string[],
  ) {
    this.root = sources.root;
    this.#sources = sources;
    this.#workspace = workspace;
    this.#indexes = this.#refresh();
  }

  fileAt(path: string): SourceFile | undefined {
    return this.#memberAt(path)?.file;
  }

  textOf(path: string): string | undefined {
    return this.#memberAt(path)?.input.text;
  }

  tokensOf(path: string): Token[] {
    return [...this.eachTokenOf(path)];
  }

  eachTokenOf(path: string): Iterable<Token> {
    const lexed = this.#memberAt(path)?.input.lexed;
    return lexed ? publicTokens(lexed.text, lexed.allTokens(), lexed.language) : [];
  }

  rangeOf(path: string, { start, end }: Span): Range {
    const member = this.#memberAt(path);
    if (!member) throw new RangeError(`The project has no file '${path}'.`);
    return member.input.range(start, end);
  }

  preprocessingOf(path: string): Preprocessing {
    const member = this.#memberAt(path);
    return member ? cachedViewOf(member.preprocessed) : { includes: [], macroUses: [], inactive: [], unknown: [] };
  }

  isLibrary(path: string): boolean {
    return this.#memberAt(path)?.isLibrary ?? false;
  }

  vhdlLibraryOf(path: string): string | undefined {
    const member = this.#memberAt(path);
    return member && this.#design.factsOf(member.file).library;
  }

  findUnit(name: string): Located<Unit> | undefined {
    const { unit, configured } = bindTop(this.#design, name);
    return configured ? undefined : unit;
  }

  architecturesOf(entity: Unit): readonly Located<Architecture>[] {
    return this.#design.architecturesOf(entity);
  }

  unitOf(instance: Instance): Located<Unit> | undefined {
    return this.#bind(instance).unit;
  }

  candidatesOf(instance: Instance): readonly Located<Unit>[] {
    return this.#bind(instance).candidates;
  }

  instancesOf(unit: Unit): readonly Located<Instance>[] {
    this.#indexes.instances ??= groupBy(
      this.files.flatMap((file) => catalogueOf(file).instances),
      (instance) => bindInstance(this.#design, instance).unit?.declaration,
    );
    return this.#indexes.instances.get(unit) ?? [];
  }

  originOf(node: HierarchyNode): HierarchyOrigin {
    const { nodes, targets } = this.#indexes.hierarchy;
    this.#indexes.nodes ??= nodes.reduce(
      (indexes, one, index) => indexes.set(one, index),
      new Map<HierarchyNode, number>(),
    );
    const target = targets[this.#indexes.nodes.get(node) ?? -1];
    if (!target) return {};
    const { unit, body } = target;
    const origin: HierarchyOrigin = unit ? { unit } : {};
    if (body?.declaration.kind === 'architecture') origin.architecture = body as Located<Architecture>;
    if ('instance' in target) origin.instance = target.instance;
    return origin;
  }

  locate(declaration: Declaration): Located | undefined {
    if (!this.#indexes.located) {
      const located = (this.#indexes.located = new Map());
      for (const file of this.files)
        eachLocated(file, (one) => {
          located.set(one.declaration, one);
          return true;
        });
    }
    return this.#indexes.located.get(declaration);
  }

  update(path: string, text: string): void {
    const member = this.#memberAt(path);
    this.#workspace.change(member?.input.absolute ?? absolutePath(this.root, path), text, member === undefined);
    this.#indexes = this.#refresh();
  }

  remove(path: string): boolean {
    const member = this.#memberAt(path);
    if (!member) return false;
    this.#workspace.remove(member.input.absolute);
    this.#indexes = this.#refresh();
    return true;
  }

  get #design(): Design {
    return snapshotOf(this).design;
  }

  #bind(instance: Instance): Bound {
    const located = this.locate(instance) as Located<Instance> | undefined;
    return located ? bindInstance(this.#design, located) : bindTop(this.#design, instance.of);
  }

  #memberAt(path: string): ProjectMember | undefined {
    const { members } = snapshotOf(this);
    if (members.has(path)) return members.get(path);
    const input = this.#sources.opened(absolutePath(this.root, path));
    return members.get(input?.path ?? this.#sources.nameOf(absolutePath(this.root, path.replaceAll('\\', '/'))));
  }

  #refresh(): Indexes {
    const { members, design, diagnostics } = this.#workspace.compile();
    setSnapshot(this, { members: new Map(members.map((member) => [member.file.path, member])), design });
    const graph = new InstanceGraph(design);
    const named = this.settings.tops.map((name) => bindTop(design, name)).filter(({ unit }) => unit);
    const tops = named.length > 0 ? named : detectTops(graph).map((unit) => ({ name: unit.declaration.name, unit }));
    const targets = tops.map((top) => graph.targetOf(top));
    const hierarchy = buildHierarchy(graph, targets);
    this.files = members.map(({ file }) => file);
    this.hierarchy = hierarchy.roots;
    this.diagnostics = inOrder(
      [
        ...members.flatMap(({ input }) => input.problem ?? []),
        ...this.files.flatMap(({ path, diagnostics: own }) => own.map((one) => ({ path, ...one }))),
        ...diagnostics,
        ...findDuplicates(design),
        ...hierarchy.diagnostics,
      ],
      this.files.map(({ path }) => path),
    );
    return { hierarchy };
  }
}
