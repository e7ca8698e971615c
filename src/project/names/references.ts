import { isPlainName } from '../../../grammar/verilog.js';
import { getOrMake } from '../../collections.js';
import type { Declaration, SourceFile } from '../../index.js';
import { findVisible, memberOf } from '../../semantic/lookup.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import { isPredefined } from '../../semantic/standard.js';
import type { Located } from '../project.js';
import type { Reading } from '../trees/reading.js';
import type { Certainty } from './certainty.js';
import type { FileWalker } from './file-walker.js';
import type { Macros } from './macros.js';
import type { ProjectScopes } from './project-scopes.js';

/** How far a path could be followed from one of the things that its first name may stand for. */
interface Trail {
  last: Definition;
  /** The first name that was not found, if there is one. */
  missing: string | undefined;
}

/** Past this many names, walking every file is faster than searching all of them for each name. */
const MOST_SEARCHED_NAMES = 200;

/** sphinx-vhdl declares a name in a comment: `.. vhdl:enum:: ROUNDING`. */
const SPHINX_DECLARATION = /\.\. +vhdl:\w+:: +(\w+)/g;

/** Follows the targets of links in documentation, which may say more, or less, than code would. */
export class References {
  private readonly children = new Map<Declaration, Map<string, Declaration>>();
  /** The names that are used and not found in the files that `isForeign` has walked so far. */
  private readonly foreign = new Set<string>();
  private readonly searched = new Set<string>();
  private unwalked: Set<Reading> | undefined;
  private declaredInComments: Set<string> | undefined;

  constructor(
    private readonly scopes: ProjectScopes,
    private readonly macros: Macros,
    private readonly walker: FileWalker,
    private readonly certainty: Certainty,
  ) {}

  find(target: string, from: Located | SourceFile): Declaration | undefined {
    const path = pathOf(target);
    const scope = this.scopeOf(from);
    const found = scope && this.trailsOf(path, from, scope).find(({ missing }) => missing === undefined);
    if (found) return found.last.declaration;
    return path.length === 1 ? this.macros.find(path[0])?.declaration : undefined;
  }

  isBroken(target: string, from: Located | SourceFile): boolean {
    const path = pathOf(target);
    const [head] = path;
    const scope = this.scopeOf(from);
    if (!scope || (path.length === 1 && this.macros.find(head))) return false;
    const trails = this.trailsOf(path, from, scope);
    const endsForCertain = ({ last, missing }: Trail): boolean =>
      missing !== undefined && !isPredefined(missing, last.scope) && this.certainty.isAbsentFrom(missing, last);
    if (!trails.every(endsForCertain) || this.isDeclaredInComment(path[path.length - 1])) return false;
    if (trails.length > 0) return true;
    return !isPredefined(head, scope) && this.certainty.isAbsentAround(head, scope) && !this.isForeign(head, scope);
  }

  private scopeOf(from: Located | SourceFile): Scope | undefined {
    return 'file' in from ? this.scopes.scopeAt(from) : this.scopes.scopeOfFile(from.path);
  }

  /** A local name may hide the unit or package that an absolute path starts with, so that is tried next. */
  private trailsOf([head, ...rest]: string[], from: Located | SourceFile, scope: Scope): Trail[] {
    const near = this.near(head, from, scope);
    const trail = near && this.follow(near, rest);
    if (trail && trail.missing === undefined) return [trail];
    const unit = this.scopes.findUnit(head, scope);
    return [trail, unit && this.follow(unit, rest)].filter((one) => one !== undefined);
  }

  /** What code would see comes first; then what lies deeper in the declarations around the comment. */
  private near(name: string, from: Located | SourceFile, scope: Scope): Definition | undefined {
    const visible = findVisible(name, scope);
    if (visible?.declaration || visible?.isLibrary || !('file' in from)) return visible;
    for (const declaration of [from.declaration, ...from.ancestors.toReversed()]) {
      const child = this.childOf(declaration, name, scope);
      if (child) return child;
    }
    return visible;
  }

  private follow(start: Definition, names: readonly string[]): Trail {
    let last = start;
    for (const name of names) {
      const member = memberOf(last, name);
      const child =
        !member?.declaration && last.declaration ? this.childOf(last.declaration, name, last.scope) : undefined;
      const next = child ?? member;
      if (!next) return { last, missing: name };
      last = next;
    }
    return { last, missing: undefined };
  }

  /** Unlike a scope, the tree also has buses, and what architectures and generate blocks hold. */
  private childOf(parent: Declaration, name: string, scope: Scope): Definition | undefined {
    const child = getOrMake(this.children, parent, () => this.childrenByName(parent, scope)).get(scope.keyOf(name));
    const located = child && this.scopes.project.locate(child);
    return located && this.scopes.definitionOf(located);
  }

  /** A bus is no declaration, so its name leads to the parent. */
  private childrenByName(parent: Declaration, scope: Scope): Map<string, Declaration> {
    const architectures = parent.kind === 'entity' ? this.scopes.project.architecturesOf(parent) : [];
    const all = [...parent.children, ...architectures.map(({ declaration }) => declaration)];
    for (const { kind, children: inner } of all)
      if (kind === 'generate' || kind === 'architecture') for (const child of inner) all.push(child);
    const children = new Map<string, Declaration>();
    for (const bus of 'buses' in parent ? parent.buses : []) children.set(scope.keyOf(bus.name), parent);
    // Of two with one name, the active one stays, and then the first.
    for (const child of all.reverse().sort((a, b) => Number(!a.inactive) - Number(!b.inactive)))
      children.set(scope.keyOf(child.name), child);
    return children;
  }

  private isDeclaredInComment(name: string): boolean {
    this.declaredInComments ??= new Set(
      this.scopes.project.files
        .flatMap(({ language, comments }) => (language === 'vhdl' ? comments : []))
        .flatMap(({ raw }) => Array.from(raw.matchAll(SPHINX_DECLARATION), (match) => match[1].toLowerCase())),
    );
    return this.declaredInComments.has(name.toLowerCase());
  }

  /** Whether the code uses the name for something that the project does not have: a unit, package or base class. */
  private isForeign(name: string, scope: Scope): boolean {
    const key = scope.keyOf(name);
    this.unwalked ??= new Set(Array.from(this.scopes.snapshot.members.values(), ({ reading }) => reading));
    if (this.foreign.has(key) || this.searched.has(name)) return this.foreign.has(key);
    const walksAll = this.searched.add(name).size > MOST_SEARCHED_NAMES;
    for (const reading of this.unwalked) {
      if (!walksAll && reading.file.language !== 'vhdl' && !hasWord(reading, name)) continue;
      this.unwalked.delete(reading);
      this.walker.walk(reading, true, (use) => {
        if (!use.found && use.role === 'other') this.foreign.add(use.scope.keyOf(use.name));
      });
      if (this.foreign.has(key)) return true;
    }
    return false;
  }
}

/** Whether a name is among the code of a file. Most files then need no walk. */
function hasWord({ source: { text }, outline: { tokens } }: Reading, name: string): boolean {
  for (let at = name === '' ? -1 : text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const index = tokens.indexAt(at);
    if (tokens.starts[index] === at && tokens.ends[index] === at + name.length) return true;
  }
  return false;
}

/** The names of `` `MAX ``, `pool.get()` or `util::pool`. */
function pathOf(target: string): string[] {
  if (isPlainName(target)) return [target];
  const [name] = target.slice(target.startsWith('`') ? 1 : 0).split('(', 1);
  return name.replaceAll('::', '.').split('.');
}
