import { getOrMake } from '../../collections.js';
import { walk, type Declaration } from '../../index.js';
import { findVisible, scopesOf } from '../../semantic/lookup.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import { isPredefined } from '../../semantic/standard.js';
import { spanAround } from '../../source/span.js';
import type { Project } from '../project.js';
import type { Reading } from '../trees/reading.js';
import type { Certainty } from './certainty.js';
import type { Use } from './uses.js';

/** The search for misspellings compares each fault with each name, so it stops after this many. */
const MOST_COMPARISONS = 5_000_000;
/** Shorter names, such as `clk` and `ack`, are too often close by chance. */
const SHORTEST_MISSPELLING = 4;
const MOST_DIGITS_IN_SERIES = 10;
const HIERARCHY_KINDS = ['instance', 'generate', 'process'];
const UNIT_KINDS = ['module', 'interface', 'program'];

/** Whether a use could be a fault, as far as the use alone shows. */
export function mayBeUndeclared({ found, role, name, scope, start }: Use, { outline }: Reading): boolean {
  return !found && role !== 'other' && !isPredefined(name, scope) && !spanAround(outline.branches, start)?.inactive;
}

/** Decides whether a use is certain to have no declaration. */
export class UndeclaredCheck {
  private comparisons = 0;
  /** The names that a module could reach by searching upwards, wherever it is instantiated or bound. */
  private reachable: Set<string> | undefined;
  private readonly faultyLines = new Map<Reading, Set<number>>();

  constructor(
    private readonly project: Project,
    private readonly certainty: Certainty,
  ) {}

  isUndeclared(use: Use, reading: Reading): boolean {
    const { name, scope, role, owner } = use;
    if (role === 'member') {
      if (owner?.declaration?.kind !== 'package' || !this.certainty.isAbsentFrom(name, owner)) return false;
    } else if (!this.certainty.isAbsentAround(name, scope)) return false;
    if (isOfSeries(name, searchedScopeOf(use)) || this.isOnFaultyLine(use, reading)) return false;
    if (role === 'plain' || role === 'member') return true;
    if ((this.reachable ??= reachableNames(this.project)).has(name)) return false;
    // The instance at the head of a path may be in a testbench that was not loaded, so only a misspelling is sure.
    const meant = role === 'head' ? this.nearMiss(use) : undefined;
    return role === 'call' || (meant !== undefined && !HIERARCHY_KINDS.includes(meant.declaration?.kind ?? ''));
  }

  /** A definition in the scopes around a use whose name differs in letter case, or by one slip of the hand. */
  nearMiss(use: Use): Definition | undefined {
    const name = use.name.toLowerCase();
    for (let scope: Scope | undefined = searchedScopeOf(use); scope; scope = scope.parent) {
      for (const definition of scope.names.values()) {
        if (this.comparisons++ > MOST_COMPARISONS) return undefined;
        if (Math.abs(definition.name.length - name.length) > 1 || definition.declaration?.kind === 'macro') continue;
        if (isOneSlipApart(name, definition.name.toLowerCase())) return definition;
      }
    }
    return undefined;
  }

  /** The words of a line that is already a syntax error are no names. */
  private isOnFaultyLine({ start }: Use, reading: Reading): boolean {
    const { source } = reading;
    const lines = getOrMake(this.faultyLines, reading, () => {
      const errors = source.diagnostics.filter(({ code }) => code === 'syntax-error');
      return new Set(errors.map(({ range }) => range.start.line));
    });
    return lines.has(source.position(start).line);
  }
}

function searchedScopeOf({ owner, scope }: Use): Scope {
  return (owner && scopesOf(owner).at(0)) ?? scope;
}

/** `enum { S[3] }` declares `S0`, `S1` and `S2`. */
function isOfSeries(name: string, scope: Scope): boolean {
  const shortest = Math.max(1, name.length - MOST_DIGITS_IN_SERIES);
  for (let end = name.length - 1; end >= shortest && name[end] >= '0' && name[end] <= '9'; end--) {
    if (findVisible(name.slice(0, end), scope)?.isSeries) return true;
  }
  return false;
}

function reachableNames({ files }: Project): Set<string> {
  const names = new Set<string>();
  for (const file of files)
    walk(file, (one, ancestors) => {
      if (isReachable(one, ancestors)) names.add(one.name);
    });
  return names;
}

function isReachable(declaration: Declaration, ancestors: readonly Declaration[]): boolean {
  const { kind } = declaration;
  if (kind !== 'function' && kind !== 'task') return kind === 'instance' || kind === 'generate';
  // A header of imports from C is often compiled on its own as well as included.
  return declaration.qualifiers?.includes('import') || UNIT_KINDS.includes(ancestors.at(0)?.kind ?? '');
}

/** Whether two words are equal but for one character that is added, dropped, changed or swapped with the next. */
function isOneSlipApart(a: string, b: string): boolean {
  if (Math.max(a.length, b.length) < SHORTEST_MISSPELLING) return a === b;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (a.length !== b.length) return a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return a.slice(at + (isSwap ? 2 : 1)) === b.slice(at + (isSwap ? 2 : 1));
}
