import { wordSet } from '../../../grammar/words.js';
import type { Code } from '../../code/code.js';
import type { Expression } from '../../code/expression.js';
import type { OutlineNode } from '../../outline/outline.js';
import type { Scope } from '../../semantic/scope.js';
import type { AssignAction, Action } from './actions.js';
import { Behaviour, type Driver, type Fork, type Way } from './behaviour.js';
import { edgeNamesIn, hasEdge } from './edges.js';
import { flipFlopOfInstance, flipFlopOfMacro, mayBeFlipFlop, type FlipFlop } from './flip-flops.js';
import type { Inliner } from './inliner.js';
import { isStateBit } from './precheck.js';
import { readConcurrent, readSequential } from './read-actions.js';

/** Where statements are being added. */
interface ActionPlace {
  scope: Scope;
  driver: Driver;
  way: Way | undefined;
  /** What `return` assigns to. */
  result?: Expression;
}

/** The text of these is not searched for the concurrent assignments of the unit around them. */
const READ_APART = wordSet(`
  process generate instance function task procedure component class module interface program package
`);

/** No statement between processes is shorter than `a <= b;`. */
const SHORTEST_STATEMENT = 4;

/** Reads the statements of a unit, and of the subroutines and flip-flops that it uses. */
export function collectBehaviour(unit: OutlineNode, scope: Scope, code: Code, inliner: Inliner): Behaviour {
  return new Collector(code, inliner).collect(unit, scope);
}

class Collector {
  private readonly behaviour: Behaviour;
  /** Telling a flip-flop's input from its output needs all other assignments. */
  private readonly flipFlops: { read: () => FlipFlop | undefined; scope: Scope; driver: Driver }[] = [];

  constructor(
    private readonly code: Code,
    private readonly inliner: Inliner,
  ) {
    this.behaviour = new Behaviour(code);
  }

  collect(unit: OutlineNode, scope: Scope): Behaviour {
    this.addRegion(unit, scope);
    for (const { read, scope: own, driver } of this.flipFlops) {
      const flipFlop = read();
      if (flipFlop) this.addFlipFlop(flipFlop, own, driver);
    }
    return this.behaviour;
  }

  private addRegion(region: OutlineNode, scope: Scope): void {
    const { tokens } = this.code;
    let next = tokens.indexAt(region.start);
    for (const child of region.children.filter(({ kind }) => READ_APART.has(kind))) {
      const first = tokens.indexAt(child.start);
      const end = tokens.indexAt(child.end);
      // A process is listed once for each `ifdef` branch of its heading.
      if (first < next) continue;
      this.addConcurrent(next, first, scope);
      next = end;
      if (child.kind === 'process') this.addProcess(child, first, end, scope);
      else if (child.kind === 'generate') this.addRegion(child, insideOf(child, scope));
      else if (child.declaration?.kind === 'instance' && mayBeFlipFlop(child.declaration)) {
        const instance = child.declaration;
        const read = (): FlipFlop | undefined => flipFlopOfInstance(instance, scope, this.behaviour);
        this.flipFlops.push({ read, scope, driver: this.driver('clocked', first, end) });
      }
    }
    this.addConcurrent(next, tokens.indexAt(region.end), scope);
  }

  private driver(timing: Driver['timing'], first: number, end: number, edges: string[] = []): Driver {
    return { timing, edges, start: this.code.tokens.starts[first], end: this.code.tokens.ends[end - 1] };
  }

  private addProcess(process: OutlineNode, first: number, end: number, outer: Scope): void {
    const { code } = this;
    const isClocked = hasEdge({ code, first, last: end - 1 });
    const unclocked = process.details.keyword === 'initial' ? 'initial' : 'combinational';
    const edges = isClocked ? edgeNamesIn({ code, first, last: code.tokens.indexAt(process.bodyStart ?? 0) }) : [];
    const scope = process.children.length > 0 ? insideOf(process, outer) : outer;
    const lastLocal = process.children.at(-1);
    const body = lastLocal ? code.tokens.indexAt(lastLocal.end) : first;
    const driver = this.driver(isClocked ? 'clocked' : unclocked, first, end, edges);
    this.addStatements(readSequential(code, body, end), { scope, driver, way: undefined });
  }

  private addConcurrent(first: number, end: number, scope: Scope): void {
    const { code } = this;
    if (end - first < SHORTEST_STATEMENT) return;
    for (const statement of readConcurrent(code, first, end)) {
      const [from, to] = extentOf(statement) ?? [first, end];
      const isMacro = statement.kind === 'call' && code.kindAt(from) === 'macro';
      const isClocked = isMacro || (statement.kind === 'choice' && hasEdge({ code, first: from, last: to - 1 }));
      const driver = this.driver(isClocked ? 'clocked' : 'combinational', from, to);
      if (isMacro)
        this.flipFlops.push({ read: () => flipFlopOfMacro(statement.call, scope, this.behaviour), scope, driver });
      else this.addStatements([statement], { scope, driver, way: undefined });
    }
  }

  private addStatements(statements: readonly Action[], place: ActionPlace): void {
    const { scope, driver, way, result } = place;
    for (const written of statements) {
      const statement = written.kind === 'assignment' && isOneHotEquation(written) ? asChoice(written) : written;
      if (statement.kind === 'assignment') this.addAssignment(statement, place, false);
      else if (statement.kind === 'choice') {
        const fork: Fork = { choice: statement, scope, driver, way };
        this.behaviour.forks.push(fork);
        this.code.budget.enter();
        for (let arm = 0; arm < statement.arms.length; arm++)
          this.addStatements(statement.arms[arm].body, { scope, driver, way: { fork, arm }, result });
        this.code.budget.leave();
      } else if (statement.kind === 'call') {
        this.inliner.inline(statement.call, scope, (body) => this.addStatements(body, place));
      } else if (result) {
        const { value } = statement;
        this.addAssignment({ kind: 'assignment', target: result, value, isImmediate: true }, place, true);
      }
    }
  }

  private addAssignment(assignment: AssignAction, place: ActionPlace, isFinal: boolean): void {
    if (mayCall(assignment.value)) this.addCalling(assignment, place, isFinal);
    else this.behaviour.add({ assignment, scope: place.scope, driver: place.driver, way: place.way, isFinal });
  }

  /** Reads `next = step(state)` as the body of `step`, which sets a variable of that name, and then `next = step`. */
  private addCalling(written: AssignAction, { scope, driver, way }: ActionPlace, isFinal: boolean): void {
    let assignment = written;
    let inner = scope;
    this.inliner.inline(written.value, scope, (body, result) => {
      inner = scope.block();
      for (const name of assignedNames(body, [result.code.name(result.first)])) inner.add({ name, scope: inner });
      this.addStatements(body, {
        scope: inner,
        driver: { ...driver, timing: 'combinational' },
        way: undefined,
        result,
      });
      assignment = { ...written, value: result };
    });
    this.behaviour.add({ assignment, scope: inner, driver, way, isFinal });
  }

  private addFlipFlop({ output, input, enable, reset }: FlipFlop, scope: Scope, driver: Driver): void {
    const store = (value: Expression): Action[] => [{ kind: 'assignment', target: output, value, isImmediate: false }];
    const labels = enable ? [enable] : [];
    this.addStatements([{ kind: 'choice', arms: [{ labels, body: store(input) }] }], { scope, driver, way: undefined });
    if (reset) this.addStatements(store(reset), { scope, driver: { ...driver, timing: 'initial' }, way: undefined });
  }
}

function insideOf({ declaration }: OutlineNode, outer: Scope): Scope {
  return declaration ? outer.inside(declaration) : outer;
}

/** `next[RUN] = state[IDLE] & go` */
function isOneHotEquation({ target, value }: AssignAction): boolean {
  const { source, tokens } = target.code;
  if (target.last !== target.first + 3 || tokens.kinds[target.last] !== ']' || value.code !== target.code) return false;
  for (let i = value.first; i < value.last; i++) if (isStateBit(source.text, tokens, i)) return true;
  return false;
}

/** Reads such an equation as `if (state[IDLE] & go) next[RUN] = 1`. */
function asChoice(equation: AssignAction): Action {
  const body = [{ ...equation, value: equation.value.code.read('1') }];
  return { kind: 'choice', arms: [{ labels: [equation.value], body }] };
}

/** Matches `f(…)` and `p::f(…)`, and in VHDL also an element of an array. */
function mayCall({ code, first, last }: Expression): boolean {
  const { kinds } = code.tokens;
  return (
    kinds[last] === ')' && kinds[first] === 'identifier' && (kinds[first + 1] === '(' || kinds[first + 1] === '::')
  );
}

function assignedNames(statements: readonly Action[], names: string[]): string[] {
  for (const statement of statements) {
    if (statement.kind === 'assignment') names.push(statement.target.code.name(statement.target.first));
    else if (statement.kind === 'choice') for (const { body } of statement.arms) assignedNames(body, names);
  }
  return names;
}

/** The first token of a concurrent statement's expressions, and the one after them. */
function extentOf(statement: Action): [number, number] | undefined {
  if (statement.kind === 'call') return [statement.call.first, statement.call.last + 1];
  if (statement.kind === 'assignment') return [statement.target.first, statement.value.last + 1];
  const arm = statement.kind === 'choice' ? statement.arms.at(-1) : undefined;
  const inner = arm?.body[0] && extentOf(arm.body[0]);
  return inner && [inner[0], Math.max(inner[1], (arm.labels.at(-1)?.last ?? 0) + 1)];
}
