import { basename } from 'node:path';
import { isIncludeFile } from '../../language.js';
import { MOST_NAMESAKES, searchOrderOf, type SearchOrder } from '../../semantic/links.js';
import { scopesOf } from '../../semantic/lookup.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import type { Member } from '../trees/compilation.js';
import type { Reading } from '../trees/reading.js';
import type { Macros } from './macros.js';
import type { ProjectScopes } from './project-scopes.js';

const STANDALONE_KINDS = ['module', 'interface', 'program', 'package'];

/** Decides whether a name that was not found is certain to be absent, or may come from something unknown. */
export class Certainty {
  private readonly leaning = new Map<Member, boolean>();
  private readonly walked = new Set<Member>();
  private includes: { names: Set<string>; isAnyMissing: boolean } | undefined;

  /** `walk` makes sure that a parse has been walked, which finds its implicit nets, macros and errors. */
  constructor(
    private readonly scopes: ProjectScopes,
    private readonly macros: Macros,
    private readonly walk: (reading: Reading) => void,
  ) {}

  isAbsentAround(name: string, from: Scope): boolean {
    const orders: SearchOrder[] = [];
    for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
      const order = searchOrderOf(scope, true);
      if (isInDoubt(name, order)) return false;
      orders.push(order);
    }
    const member = this.scopes.memberOf(from);
    return !(member && this.leansOnOthers(member)) && this.isAbsentFromAll(name, orders);
  }

  isAbsentFrom(name: string, owner: Definition): boolean {
    const orders = scopesOf(owner).map((scope) => searchOrderOf(scope, false));
    if (orders.length === 0 || (owner.namesakes?.length ?? 0) > MOST_NAMESAKES) return false;
    return !orders.some((order) => isInDoubt(name, order)) && this.isAbsentFromAll(name, orders);
  }

  private isAbsentFromAll(name: string, orders: readonly SearchOrder[]): boolean {
    const scopes = orders.flatMap((order) => order.scopes);
    for (const scope of scopes) {
      const member = this.scopes.memberOf(scope);
      if (!member || this.walked.has(member)) continue;
      this.walked.add(member);
      for (const reading of member.reading.withAttached()) this.walk(reading);
    }
    return !orders.some((order) => isInDoubt(name, order)) && !scopes.some((one) => this.macros.mayDeclare(one, name));
  }

  /** Whether a file may use what another declares without saying so, where that other file is not known. */
  private leansOnOthers(member: Member): boolean {
    if (member.file.language === 'vhdl') return false;
    const leans = this.leaning.get(member) ?? this.seemsPartOfMore(member);
    this.leaning.set(member, leans);
    return leans;
  }

  private seemsPartOfMore({ file: { path, declarations } }: Member): boolean {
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

function isInDoubt(name: string, { isIncomplete, scopes }: SearchOrder): boolean {
  const key = scopes[0].keyOf(name);
  return isIncomplete || scopes.some(({ isOpen, mentions }) => isOpen || mentions?.has(key));
}
