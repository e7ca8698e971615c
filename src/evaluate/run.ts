import { wordSet } from '../../grammar/words.js';
import type { Code } from '../code/code.js';
import type { Expression, Tree } from '../code/expression.js';
import type { AssignmentStatement, Case, Loop, Statement, Variables } from '../code/statement.js';
import { unknown } from './effort.js';
import type { ExpressionPlace } from './place.js';
import { parsed } from './written.js';

/** What the statements of a function mean in one language. */
export interface Dialect {
  isTrue(condition: Tree, place: ExpressionPlace): boolean;
  declare(variables: Variables, place: ExpressionPlace): void;
  assign(assignment: AssignmentStatement, place: ExpressionPlace): void;
  /** Gives the test for the labels of a `case`. */
  matcherOf(statement: Case, place: ExpressionPlace): (label: Tree) => boolean;
  /** For a loop whose rounds are counted beforehand: sets its variables before each. */
  roundsOf(loop: Loop, place: ExpressionPlace, code: Code): Iterable<unknown> | undefined;
}

/** How some statements were left early. For a `return` the value is the result, and otherwise the label of a loop. */
export interface Exit {
  kind: 'return' | 'break' | 'continue';
  value: Tree | undefined;
  place: ExpressionPlace;
}

/** The first words of the statements that change no value. */
const HARMLESS = wordSet('assert assume cover report null $display $write $info $warning $error');

/** Runs the body of a function. It gives up at any statement whose effect it cannot follow. */
export class Runner {
  constructor(
    private readonly dialect: Dialect,
    private readonly code: Code,
  ) {}

  run(statements: readonly Statement[], place: ExpressionPlace): Exit | undefined {
    for (const statement of statements) {
      const exit = place.effort.nested(() => this.runOne(statement, place));
      if (exit) return exit;
    }
    return undefined;
  }

  private runOne(statement: Statement, place: ExpressionPlace): Exit | undefined {
    const { dialect, code } = this;
    switch (statement.kind) {
      case 'block':
        return this.run(statement.body, statement.body.some(declares) ? place.block() : place);
      case 'variables':
        return void dialect.declare(statement, place);
      case 'assignment':
        return void dialect.assign(statement, place);
      case 'if':
        return this.run(statement.arms.find(({ labels }) => this.holds(labels.at(0), place))?.body ?? [], place);
      case 'case': {
        const matches = dialect.matcherOf(statement, place);
        const arm =
          statement.arms.find(({ labels }) => labels.some((label) => matches(parsed(label)))) ??
          statement.arms.find(({ labels }) => labels.length === 0);
        return this.run(arm?.body ?? [], place);
      }
      case 'loop':
        return this.runLoop(statement, place.block());
      case 'imports':
        return undefined;
      case 'call':
      case 'other': {
        const first = statement.first + (code.kindAt(statement.first + 1) === ':' ? 2 : 0);
        if (!HARMLESS.has(code.name(first))) unknown();
        const actions = statement.kind === 'other' ? statement.body : [];
        return actions.every(({ kind }) => kind === 'call') ? undefined : unknown();
      }
      default: {
        const { kind, value, condition } = statement;
        return this.holds(condition, place) ? { kind, value: value && parsed(value), place } : undefined;
      }
    }
  }

  private holds(condition: Expression | undefined, place: ExpressionPlace): boolean {
    return !condition || this.dialect.isTrue(parsed(condition), place);
  }

  private runLoop(loop: Loop, place: ExpressionPlace): Exit | undefined {
    const rounds = (this.dialect.roundsOf(loop, place, this.code) ?? this.roundsWhile(loop, place))[Symbol.iterator]();
    while (!rounds.next().done) {
      place.effort.spend(1);
      const exit = this.run(loop.body, place);
      if (exit && !this.isFor(exit, loop)) return exit;
      if (exit?.kind === 'break') break;
    }
    return undefined;
  }

  private *roundsWhile({ keyword, start, control, step }: Loop, place: ExpressionPlace): Generator<void> {
    this.run(start, place);
    if (keyword === 'do') yield;
    while (this.holds(control, place)) {
      yield;
      this.run(step, place);
    }
  }

  /** Whether an exit ends this loop or its round, and not something further out. */
  private isFor({ kind, value }: Exit, { label }: Loop): boolean {
    return kind !== 'return' && (!value || (label >= 0 && this.code.name(label) === this.code.name(value.first)));
  }
}

function declares({ kind }: Statement): boolean {
  return kind === 'variables';
}
