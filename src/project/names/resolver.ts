import { addTo, getOrMake } from '../../collections.js';
import type { Declaration, SourceFile } from '../../index.js';
import type { Definition } from '../../semantic/scope.js';
import { inSourceOrder } from '../../source/span.js';
import type { Located, Project, Span } from '../project.js';
import type { ProjectMember } from '../trees/compilation.js';
import type { Reading } from '../trees/reading.js';
import { Certainty } from './certainty.js';
import { FileWalker } from './file-walker.js';
import { Macros } from './macros.js';
import { scopesOfProject, type ProjectScopes } from './project-scopes.js';
import { References } from './references.js';
import { mayBeUndeclared, UndeclaredCheck } from './undeclared.js';
import type { Use } from './uses.js';

/** One use of a name. The span of a macro includes its backtick. */
export interface Identifier extends Span {
  /** The name as it is written. That of a macro has no backtick. */
  name: string;
  /** What it stands for, if the tree has that. */
  target?: Located;
  /** Where that name is declared. Locals, labels and loop variables, which have no `target`, have this too. */
  definition?: { path: string; offset: number };
  /** Present when it is certain that nothing declares it. */
  undeclared?: true;
  /** The package that an undeclared name was looked for in, as in `pkg::name`. */
  owner?: Located;
  /** A declared name that an undeclared one is one slip away from. */
  suggestion?: string;
}

/** Says what the names in a project stand for. It reads only what each answer needs. */
export interface Resolver {
  /** The uses of names in a file's text, in order. */
  identifiers(path: string): readonly Identifier[];
  /** Those of `identifiers` that are `undeclared`, found with much less work. */
  undeclared(path: string): readonly Identifier[];
  /** What a link such as `pkg::class.method` in the documentation of `from` points to. */
  reference(target: string, from: Located | SourceFile): Located | undefined;
  /** Whether it is certain that a link points to nothing. */
  isBroken(target: string, from: Located | SourceFile): boolean;
}

/** Makes a resolver for a project. After `project.update`, make a new one. */
export function createResolver(project: Project): Resolver {
  let resolver: Resolver | undefined;
  const get = (): Resolver => (resolver ??= new ProjectResolver(project));
  return {
    identifiers: (path) => get().identifiers(path),
    undeclared: (path) => get().undeclared(path),
    reference: (target, from) => get().reference(target, from),
    isBroken: (target, from) => get().isBroken(target, from),
  };
}

/** A use that was not found. Whether it is a fault is known only when the walk has ended. */
interface MissingUse {
  use: Use;
  path: string;
  identifier: Identifier;
}

const NAMES_MACRO = ['ifdef', 'ifndef', 'elsif', 'undef'];

class ProjectResolver implements Resolver {
  private readonly scopes: ProjectScopes;
  private readonly macros: Macros;
  private readonly walker: FileWalker;
  private readonly check: UndeclaredCheck;
  private readonly references: References;
  /** Of the parses that were walked without links. */
  private readonly missing = new Map<Reading, MissingUse[]>();
  /** One walk also serves the files that were spliced in. Theirs wait here until they are asked for. */
  private readonly waiting = new Map<string, Identifier[]>();
  private readonly places = new Map<Declaration, Definition['place']>();

  constructor(private readonly project: Project) {
    this.scopes = scopesOfProject(project);
    this.macros = new Macros(project);
    this.walker = new FileWalker(this.scopes, this.macros);
    const certainty = new Certainty(this.scopes, this.macros, (reading) => {
      if (!this.walker.hasWalked(reading)) this.missingUsesIn(reading);
    });
    this.check = new UndeclaredCheck(project, certainty);
    this.references = new References(this.scopes, this.macros, this.walker, certainty);
  }

  identifiers(given: string): Identifier[] {
    const member = this.memberAt(given);
    if (!member) return [];
    const { path } = member.file;
    if (!this.waiting.has(path)) this.walkWithLinks(member.reading);
    const identifiers = this.waiting.get(path) ?? [];
    this.waiting.delete(path);
    return onceEach(identifiers.concat(this.macrosIn(member)));
  }

  undeclared(given: string): Identifier[] {
    const member = this.memberAt(given);
    if (!member) return [];
    const own = this.missingUsesIn(member.reading).filter(({ path }) => path === member.file.path);
    return onceEach(own.filter((one) => this.judge(one, member.reading)).map(({ identifier }) => identifier));
  }

  reference(target: string, from: Located | SourceFile): Located | undefined {
    const declaration = this.references.find(target, from);
    return declaration && this.project.locate(declaration);
  }

  isBroken(target: string, from: Located | SourceFile): boolean {
    return this.references.isBroken(target, from);
  }

  private memberAt(path: string): ProjectMember | undefined {
    return this.scopes.snapshot.members.get(this.project.fileAt(path)?.path ?? path);
  }

  private walkWithLinks(reading: Reading): void {
    const missing: MissingUse[] = [];
    const byPath = new Map<string, Identifier[]>();
    for (const { path } of reading.spliced.fragments) byPath.set(path, []);
    this.walker.walk(reading, true, (use, path, offset) => {
      const identifier = identifierOf(use, offset);
      if (use.found) this.link(identifier, use.found);
      else if (mayBeUndeclared(use, reading)) missing.push({ use, path, identifier });
      addTo(byPath, path, identifier);
    });
    for (const one of missing) this.judge(one, reading);
    // A file that is included in several places keeps the meaning that it has in the first.
    for (const [path, own] of byPath) if (this.memberAt(path)?.reading === reading) this.waiting.set(path, own);
  }

  private missingUsesIn(reading: Reading): MissingUse[] {
    const known = this.missing.get(reading);
    if (known) return known;
    const missing: MissingUse[] = [];
    this.missing.set(reading, missing);
    this.walker.walk(reading, false, (use, path, offset) => {
      if (mayBeUndeclared(use, reading)) missing.push({ use, path, identifier: identifierOf(use, offset) });
    });
    return missing;
  }

  private link(identifier: Identifier, { declaration, place }: Pick<Definition, 'declaration' | 'place'>): void {
    const target = declaration && this.project.locate(declaration);
    if (target) identifier.target = target;
    const definition = place ?? (target && this.placeOf(target));
    if (definition) identifier.definition = definition;
  }

  /** All uses of a declaration share one object. */
  private placeOf({ declaration, file }: Located): Definition['place'] {
    return getOrMake(this.places, declaration, ({ nameRange }) => ({
      path: nameRange.path ?? file.path,
      offset: nameRange.start.offset,
    }));
  }

  /** Marks the identifier, and returns whether it is undeclared. */
  private judge({ use, identifier }: MissingUse, reading: Reading): boolean {
    if (!this.check.isUndeclared(use, reading)) return false;
    const owner = use.owner?.declaration && this.project.locate(use.owner.declaration);
    const suggestion = this.check.nearMiss(use)?.name;
    Object.assign(identifier, { undeclared: true }, owner && { owner }, suggestion && { suggestion });
    return true;
  }

  /** A macro may be defined many times, and the preprocessor knows which definition held. */
  private macrosIn({ input, file }: ProjectMember): Identifier[] {
    const identify = (name: string, start: number, end: number, place?: Definition['place']): Identifier => {
      const identifier: Identifier = { start, end, name };
      this.link(identifier, { declaration: this.macros.find(name, place)?.declaration, place });
      return identifier;
    };
    const { macroUses } = this.project.preprocessingOf(file.path);
    const held = new Map(macroUses.map(({ start, definition }) => [start, definition]));
    return input.lexed.directives.flatMap(({ kind, operand, operandStart, start, end, terms }) => {
      if (kind === 'use') return identify(operand, start, end, held.get(start));
      const namesMacro = NAMES_MACRO.includes(kind) && !terms && operand !== '' && !operand.startsWith('`');
      return namesMacro ? identify(operand, operandStart, end) : [];
    });
  }
}

function identifierOf({ name, start, end }: Use, offset: number): Identifier {
  return { start: offset, end: offset + end - start, name };
}

/** In source order. A file may be included twice in one unit. */
function onceEach(identifiers: Identifier[]): Identifier[] {
  return inSourceOrder(identifiers).filter(({ start }, i, all) => i === 0 || start !== all[i - 1].start);
}
