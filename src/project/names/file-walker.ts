import { Code } from '../../code/code.js';
import type { CodeRange } from '../../code/expression.js';
import type { Scope } from '../../semantic/scope.js';
import { partitionPoint } from '../../source/span.js';
import type { Step } from '../preprocess/preprocessed.js';
import type { Segment } from '../splice/splice.js';
import type { Reading } from '../trees/reading.js';
import type { Macros } from './macros.js';
import type { ProjectScopes } from './project-scopes.js';
import type { Stop, Use, Walk } from './uses.js';
import { VerilogUses } from './verilog-uses.js';
import { VhdlUses } from './vhdl-uses.js';

/** After one of these, a macro is a value and declares nothing. */
const BEFORE_OPERAND = new Set(['[', '#', '@', 'operator', '*', '=', '<=', '?']);

/** Takes a use with the file that it is written in, and its offset there. */
export type UseListener = (use: Use, path: string, offset: number) => void;

/** Walks the parses of a project. The first walk of each also tells its scopes what may declare names unseen. */
export class FileWalker {
  private readonly walked = new Set<Reading>();

  constructor(
    private readonly scopes: ProjectScopes,
    private readonly macros: Macros,
  ) {}

  hasWalked(reading: Reading): boolean {
    return this.walked.has(reading);
  }

  walk(reading: Reading, wantsLinks: boolean, listener: UseListener): void {
    const scope = this.scopes.scopeOfReading(reading);
    if (!scope) return;
    const isFirst = !this.walked.has(reading);
    this.walked.add(reading);
    const isSpliced = reading.spliced.segments.length > 0;
    const walk: Walk = {
      reading,
      locals: this.scopes.localsOf(reading),
      wantsLinks,
      onUse(use) {
        if (!isSpliced) return listener(use, reading.file.path, use.start);
        const { path, offset, isWritten } = reading.placeOf(use.start);
        if (isWritten) listener(use, path, offset);
      },
      onMacro: (call, around) => isFirst && this.noteMacro(reading, call, around),
    };
    const stops = isFirst ? this.doubtsIn(reading, scope) : [];
    if (wantsLinks) for (const stop of argumentsOfExpanded(walk, listener)) stops.push(stop);
    (scope.isVhdl ? new VhdlUses(walk, scope) : new VerilogUses(walk, scope)).walkFile(stops);
  }

  private noteMacro(reading: Reading, call: CodeRange, scope: Scope): void {
    const { kinds, starts } = call.code.tokens;
    if (BEFORE_OPERAND.has(kinds[call.first - 1])) return;
    const { path, offset } = reading.placeOf(starts[call.first]);
    const step = stepAt(this.stepsOf(path), offset);
    if (step?.isUnknown && !step.isInactive) scope.isOpen = true;
    else this.macros.noteUse(scope, call);
  }

  private stepsOf(path: string): readonly Step[] {
    return this.scopes.snapshot.members.get(path)?.preprocessed.steps ?? [];
  }

  /** A syntax error may have swallowed a declaration, and an unknown include or an encrypted region may hold one. */
  private doubtsIn(reading: Reading, topLevel: Scope): Stop[] {
    const stops: Stop[] = [];
    const openScope = (scope: Scope): void => void (scope.isOpen = true);
    const openUnit = (scope: Scope): void =>
      scope === topLevel || scope.parent === topLevel || !scope.parent ? openScope(scope) : openUnit(scope.parent);
    for (const { severity, range } of reading.source.diagnostics)
      if (severity === 'error') stops.push({ offset: range.start.offset, run: openUnit });
    const { kinds, starts } = reading.parsed.lexed.others;
    for (let i = kinds.indexOf('encrypted'); i >= 0; i = kinds.indexOf('encrypted', i + 1))
      stops.push({ offset: starts[i], run: openScope });
    for (const { path } of [reading.file, ...reading.spliced.fragments]) {
      for (const { directive } of this.stepsOf(path).filter(isUnknownInclude))
        stops.push({ offset: splicedOffsetOf(reading.spliced.segments, path, directive.start), run: openScope });
    }
    return stops;
  }
}

/** The include or macro use that holds an offset. */
function stepAt(steps: readonly Step[], offset: number): Step | undefined {
  const step: Step | undefined = steps[partitionPoint(steps.length, (i) => steps[i].directive.start <= offset) - 1];
  return step && offset < (step.call?.end ?? step.directive.end) ? step : undefined;
}

/** An included file with code is walked itself, and so has its own doubts. */
function isUnknownInclude({ directive, include, isInactive, isUnknown, inner }: Step): boolean {
  return directive.kind === 'include' && isUnknown && !isInactive && !(include?.path && inner?.hasCode);
}

function splicedOffsetOf(segments: readonly Segment[], path: string, offset: number): number {
  const segment = segments.findLast(({ file, start }) => file.path === path && start <= offset);
  if (!segment) return offset;
  return segment.at + (segment.isWritten ? Math.min(offset, segment.end) - segment.start : 0);
}

/** The arguments of a macro whose expansion has taken its place are walked in the tokens of their own file. */
function argumentsOfExpanded(walk: Walk, listener: UseListener): Stop[] {
  const expansions = walk.reading.spliced.segments.filter(
    ({ isWritten, file, start }, i, all) =>
      !isWritten && !(all[i - 1]?.file === file && all[i - 1].start === start && !all[i - 1].isWritten),
  );
  return expansions.map(({ at, file, start, end }) => ({
    offset: at,
    run(scope) {
      const code = new Code(file.lexed.source, file.lexed.code, file.language);
      const onUse = (use: Use): void => listener(use, file.path, use.start);
      new VerilogUses({ ...walk, onUse, onMacro: () => undefined }, scope, code).walkFragment({ start, end });
    },
  }));
}
