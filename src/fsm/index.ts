import type { Architecture, Declaration, Unit } from '../ast/declaration.js';
import type { Doc } from '../ast/doc.js';
import type { SourceFile } from '../ast/file.js';
import { withoutPartialBranches } from '../code/branches.js';
import { Budget, LimitExceeded } from '../code/budget.js';
import { Code } from '../code/code.js';
import { getOrMake } from '../collections.js';
import type { Outline, OutlineNode } from '../outline/outline.js';
import type { Scope } from '../semantic/scope.js';
import type { Source } from '../source/source.js';
import { firstSpanFrom, type Span } from '../source/span.js';
import type { Tokens } from '../source/tokens.js';
import { collectBehaviour } from './behaviour/collect.js';
import { Inliner, subroutineBodies } from './behaviour/inliner.js';
import { Precheck } from './behaviour/precheck.js';
import { docPlacer, type External } from './externals.js';
import { fileScopeOf } from './file-scope.js';
import { findMachines } from './machine/machine.js';
import { checkMarkedRegions } from './markers.js';

export type { External } from './externals.js';

/** A file whose tree is built, so that each node of its outline has its `declaration`. */
export interface BuiltFile {
  source: Source;
  outline: Outline;
  file: Pick<SourceFile, 'language' | 'declarations'>;
}

/** A unit that is worth reading for state machines. */
interface LikelyUnit {
  node: OutlineNode;
  unit: Unit | Architecture;
  scope: Scope;
}

/** A function of fewer characters than this is read wherever it is called. */
const SHORT_FUNCTION = 200;

/** A project searches a file for the names that it needs and then for its machines. The precheck reads it only once. */
const prechecks = new WeakMap<Outline, Precheck>();

/** Fills the `stateMachines` of a file's units. What is wrong is reported to its source. */
export function addStateMachines(built: BuiltFile, externals: readonly External[] = []): void {
  const search = new Search(built, externals);
  for (const unit of search.likelyUnits()) search.searchUnit(unit);
  prechecks.delete(built.outline);
  checkMarkedRegions(built.source, built.outline.comments, search.places);
}

/**
 * The names that may be states, which the file does not declare; a macro's has its backtick. Gives nothing when no unit
 * of the file may hold a machine.
 */
export function undeclaredStatesOf(built: BuiltFile): Set<string> | undefined {
  const search = new Search(built, []);
  prechecks.set(built.outline, search.precheck);
  const units = search.likelyUnits();
  if (units.length === 0) return undefined;
  const names = new Set<string>();
  for (const { node, scope } of units) search.precheck.addUndeclaredValues(node, scope, names);
  return names;
}

function hasBehaviour(declaration: Declaration | undefined): declaration is Unit | Architecture {
  const kind = declaration?.kind;
  return kind === 'module' || kind === 'architecture' || kind === 'interface' || kind === 'program';
}

/** The search for state machines in one file. */
class Search {
  /** The processes and assignments in which machines were found. */
  readonly places: Span[] = [];
  readonly precheck: Precheck;
  private hasLogicInPackages: boolean | undefined;
  /** For each long function, whether it may test a state. */
  private readonly testsState = new Map<Declaration, boolean>();
  /** The file's tokens, with only the active one of any `ifdef` branches that hold parts of a statement. */
  private tokens: Tokens | undefined;
  private bodies: Map<Declaration, Span> | undefined;
  private placeDoc: ((doc: Doc) => Doc) | undefined;

  constructor(
    private readonly built: BuiltFile,
    private readonly externals: readonly External[],
  ) {
    const { source, outline, file } = built;
    this.precheck = prechecks.get(outline) ?? new Precheck(source.text, outline.tokens, file.language === 'vhdl');
  }

  likelyUnits(): LikelyUnit[] {
    const externals = this.externals.map(({ declaration }) => declaration);
    const scope = fileScopeOf(this.built.file.declarations, externals, this.built.file.language);
    return this.likelyUnitsAmong(this.built.outline.nodes, scope, []);
  }

  private likelyUnitsAmong(nodes: readonly OutlineNode[], outer: Scope, units: LikelyUnit[]): LikelyUnit[] {
    for (const node of nodes) {
      const unit = node.declaration;
      if (!hasBehaviour(unit)) continue;
      const scope = outer.inside(unit);
      // The next state may come from a function in a package.
      this.hasLogicInPackages ??= this.built.outline.nodes.some(
        (other) =>
          (other.kind === 'package' || other.kind === 'function') &&
          this.precheck.mayHoldMachine(other.repeats?.[0] ?? other, outer),
      );
      if (this.hasLogicInPackages || this.precheck.mayHoldMachine(node, scope)) units.push({ node, unit, scope });
      this.likelyUnitsAmong(node.children, scope, units);
    }
    return units;
  }

  searchUnit({ node, unit, scope }: LikelyUnit): void {
    const { source, outline, file } = this.built;
    const size = outline.tokens.indexAt(node.end) - outline.tokens.indexAt(node.start);
    const hasBranches = firstSpanFrom(outline.branches, node.start) < firstSpanFrom(outline.branches, node.end);
    const tokens = hasBranches ? (this.tokens ??= withoutPartialBranches(outline, source.text.length)) : outline.tokens;
    const code = new Code(source, tokens, file.language, new Budget(size), hasBranches ? outline.branches : []);
    try {
      const inliner = new Inliner(code, size, (subroutine) => this.bodyOf(subroutine, scope));
      for (const { machine, places } of findMachines(collectBehaviour(node, scope, code, inliner))) {
        for (const state of machine.states)
          if (state.doc) state.doc = (this.placeDoc ??= docPlacer(this.externals))(state.doc);
        unit.stateMachines.push(machine);
        for (const place of places) this.places.push(place);
      }
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      const message = `${error.message}; the state machines of '${unit.name}' are not read.`;
      source.report('limit-exceeded', message, node.nameStart, node.nameEnd);
    }
  }

  /** Only this file's subroutines have a body to read. A long function that tests no state is a data path, and is left alone. */
  private bodyOf(subroutine: Declaration, scope: Scope): Span | undefined {
    const body = (this.bodies ??= subroutineBodies(this.built.outline)).get(subroutine);
    if (!body || subroutine.kind !== 'function' || body.end - body.start < SHORT_FUNCTION) return body;
    const check = (): boolean => this.precheck.mayHoldMachine(body, scope.inside(subroutine));
    return getOrMake(this.testsState, subroutine, check) ? body : undefined;
  }
}
