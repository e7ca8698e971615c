import type { Code } from '../../code/code.js';
import type { Expression } from '../../code/expression.js';
import { bitsOf, valueOfBits } from '../../code/literal.js';
import { addTo } from '../../collections.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import type { AssignAction, Choice } from './actions.js';
import { formOf } from './form.js';
import { covers, UnitNames, type Variable } from './names.js';

/** A process, concurrent assignment, function call or flip-flop: statements that run together. */
export interface Driver {
  timing: 'clocked' | 'combinational' | 'initial';
  /** The names whose edges start it, among which is any asynchronous reset. */
  edges: readonly string[];
  /** Where it is in the file. */
  start: number;
  end: number;
}

/** A choice, with the process and the arms that it stands in. */
export interface Fork {
  choice: Choice;
  scope: Scope;
  driver: Driver;
  way: Way | undefined;
}

/** The arm that something is in, and through its fork all arms around that. */
export interface Way {
  fork: Fork;
  arm: number;
}

/** An assignment, with the process and the arms that it stands in. */
export interface Write {
  assignment: AssignAction;
  scope: Scope;
  driver: Driver;
  way: Way | undefined;
  /** Whether it is a `return`, so that later ones do not override it. */
  isFinal: boolean;
}

/** A write whose target has been looked up. */
export interface TargetedWrite extends Write {
  target: Variable;
}

/** All assignments and choices of a unit. */
export class Behaviour {
  readonly names: UnitNames;
  readonly forks: Fork[] = [];
  private readonly writes = new Map<string, Write[]>();
  /** Targets are resolved only for the names that are asked for. */
  private readonly resolved = new Map<string, Map<Definition | undefined, TargetedWrite[]>>();

  constructor(readonly code: Code) {
    this.names = new UnitNames(code, this.writes);
  }

  add(write: Write): void {
    const { target, value } = write.assignment;
    if (target.code.kindAt(target.first) === '{') return this.addParts(write, target, value);
    const name = target.code.name(target.first);
    addTo(this.writes, name, write);
    if (this.resolved.size > 0) this.resolved.delete(name);
  }

  /** The assignments to a variable, to what holds it and to its parts, in source order. */
  writesTo(variable: Variable): TargetedWrite[] {
    const writes = this.resolve(variable.name).get(variable.definition) ?? [];
    this.code.budget.spend(writes.length);
    return writes.filter(({ target }) => covers(target, variable) || covers(variable, target));
  }

  /** Whether a name may change between two statements of a driver. */
  changesWithin(name: string, driver: Driver): boolean {
    const writes = this.writes.get(name);
    if (!writes) return false;
    const write = writes[0].driver === driver ? writes[0] : writes[writes.length - 1];
    return write.driver === driver && write.assignment.isImmediate;
  }

  private resolve(name: string): Map<Definition | undefined, TargetedWrite[]> {
    let byDefinition = this.resolved.get(name);
    if (byDefinition) return byDefinition;
    this.resolved.set(name, (byDefinition = new Map()));
    for (const { assignment, scope, driver, way, isFinal } of this.writes.get(name) ?? []) {
      const target = this.names.variable(assignment.target, scope);
      if (!target) continue;
      addTo(byDefinition, target.definition, { assignment, scope, driver, way, isFinal, target });
    }
    return byDefinition;
  }

  /** `{a, b} = {x, y}` */
  private addParts(write: Write, whole: Expression, value: Expression): void {
    const targets = formOf(whole);
    if (targets.kind !== 'concatenate') return;
    const values = formOf(value);
    const parts =
      values.kind === 'concatenate' && values.operands.length === targets.operands.length ? values.operands : [];
    const isZero = values.kind === 'literal' && valueOfBits(bitsOf(values.text)) === 0n;
    targets.operands.forEach((target, i) => {
      const assignment = { ...write.assignment, target, value: parts[i] ?? (isZero ? value : whole) };
      whole.code.budget.nested(() => this.add({ ...write, assignment }));
    });
  }
}

/** The arms that any of the assignments is in, each once. */
export function waysAround(updates: readonly { write: Write }[]): Set<Way> {
  const ways = new Set<Way>();
  for (const { write } of updates) for (let way = write.way; way && !ways.has(way); way = way.fork.way) ways.add(way);
  return ways;
}

/** An arm and all arms around it, from the innermost outwards. */
export function waysOf(way: Way | undefined): Way[] {
  const ways: Way[] = [];
  for (let current = way; current; current = current.fork.way) ways.push(current);
  return ways;
}
