import { basename } from 'node:path';
import { getOrMake } from '../../collections.js';
import { isIncludeFile } from '../../language.js';
import { MOST_NAMESAKES, searchOrderOf, type SearchOrder } from '../../semantic/links.js';
import { scopesOf } from '../../semantic/lookup.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import type { ProjectMember } from '../trees/compilation.js';
import type { Reading } from '../trees/reading.js';
import type { Macros } from './macros.js';
import type { ProjectScopes } from './project-scopes.js';

/** A longer search order is not scanned for each name. `doubtfulScopesIn` narrows it down first. */
const FEW_SCOPES = 50;
const STANDALONE_KINDS = ['module', 'interface', 'program', 'package'];

/** Decides whether a name that was not found is certain to be absent, or may come from something unknown. */
export class Certainty {
  private readonly leaning = new Map<ProjectMember, boolean>();
  private readonly walked = new Set<ProjectMember>();
  private readonly doubtful = new Map<SearchOrder, Scope[]>();
  private includes: { names: Set<string>; isAnyMissing: boolean } | undefined;

  /** `walk` makes sure that a parse has been walked, which finds its implicit nets, macros and errors. */
  constructor(
    private readonly scopes: ProjectScopes,
    private readonly macros: Macros,
    private readonly walk: (reading: Reading) => void,
  ) {}

  /** Whether it is certain that code in a scope cannot see the name. */
  isAbsentAround(name: string, from: Scope): boolean {
    const orders: SearchOrder[] = [];
    for (let scope: Scope | undefined = from; scope; scope = scope.parent) orders.push(searchOrderOf(scope, true));
    const member = this.scopes.memberOf(from);
    return !(member && this.leansOnOthers(member)) && this.isAbsentFromAll(name, orders);
  }

  /** Whether it is certain that there is no `owner::name`. */
  isAbsentFrom(name: string, owner: Definition): boolean {
    const orders = scopesOf(owner).map((scope) => searchOrderOf(scope, false));
    return orders.length > 0 && (owner.namesakes?.length ?? 0) <= MOST_NAMESAKES && this.isAbsentFromAll(name, orders);
  }

  private isAbsentFromAll(name: string, orders: readonly SearchOrder[]): boolean {
    if (orders.some(({ isIncomplete }) => isIncomplete)) return false;
    const key = orders[0].scopes[0].keyOf(name);
    // Most such names are those of VHDL's standard packages, which need no other file to be walked.
    const isMentioned = ({ mentions }: Scope): boolean => mentions?.has(key) === true;
    if (orders.some(({ scopes }) => scopes.length < FEW_SCOPES && scopes.some(isMentioned))) return false;
    const mayDeclare = (scope: Scope): boolean =>
      scope.isOpen || isMentioned(scope) || this.macros.mayDeclare(scope, name);
    return !orders.some((order) => this.doubtfulScopesIn(order).some(mayDeclare));
  }

  /** The few scopes that may declare more than they show, so that no name has to be asked of thousands. */
  private doubtfulScopesIn(order: SearchOrder): Scope[] {
    let doubtful = this.doubtful.get(order);
    if (doubtful) return doubtful;
    for (const scope of order.scopes) {
      const member = this.scopes.memberOf(scope);
      if (!member || this.walked.has(member)) continue;
      this.walked.add(member);
      for (const reading of member.reading.withAttached()) this.walk(reading);
    }
    doubtful = order.scopes.filter((scope) => scope.isOpen || scope.mentions || this.macros.areUsedIn(scope));
    this.doubtful.set(order, doubtful);
    return doubtful;
  }

  /** Whether a file may use what another declares without saying so, where that other file is not known. */
  private leansOnOthers(member: ProjectMember): boolean {
    if (member.file.language === 'vhdl') return false;
    return getOrMake(this.leaning, member, () => this.seemsPartOfMore(member));
  }

  /** Matches a header, a file of loose items, and a file of classes that something includes. */
  private seemsPartOfMore({ file: { path, declarations } }: ProjectMember): boolean {
    if (isIncludeFile(path)) return true;
    const { names, isAnyMissing } = (this.includes ??= this.findIncludes());
    const kinds = new Set<string>(declarations.map(({ kind }) => kind));
    if (!STANDALONE_KINDS.some((kind) => kinds.has(kind))) return !kinds.has('class') || names.has(basename(path));
    // A type outside the units shows that the files share one compilation unit, of which a part is missing.
    return isAnyMissing && kinds.has('type');
  }

  private findIncludes(): { names: Set<string>; isAnyMissing: boolean } {
    const steps = [...this.scopes.snapshot.members.values()].flatMap(({ preprocessed }) => preprocessed.steps);
    const includes = steps.flatMap(({ include }) => include ?? []);
    return {
      names: new Set(includes.map(({ name }) => basename(name))),
      isAnyMissing: includes.some(({ path, inactive }) => !path && !inactive),
    };
  }
}
