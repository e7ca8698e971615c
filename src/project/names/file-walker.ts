import { Code } from '../../code/code.js';
import type { Scope } from '../../semantic/scope.js';
import type { Segment } from '../splice/splice.js';
import type { Reading } from '../trees/reading.js';
import { stepAt, type Macros } from './macros.js';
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
      onMacro: (token, around) => isFirst && this.noteMacro(reading, token, around),
    };
    const stops = isFirst ? this.doubtsIn(reading) : [];
    if (wantsLinks) for (const stop of argumentsOfExpanded(walk, listener)) stops.push(stop);
    (scope.isVhdl ? new VhdlUses(walk, scope) : new VerilogUses(walk, scope)).walkFile(stops);
  }

  private noteMacro(reading: Reading, token: number, scope: Scope): void {
    const { kinds, starts } = reading.outline.tokens;
    const { path, offset } = reading.placeOf(starts[token]);
    const from = this.scopes.snapshot.members.get(path)?.preprocessed;
    const step = from && stepAt(from, offset);
    if (!step || step.isInactive || BEFORE_OPERAND.has(kinds[token - 1])) return;
    if (step.isUnknown) scope.isOpen = true;
    else this.macros.noteUse(scope, { step, from });
  }

  /** A syntax error may have swallowed a declaration, and an unknown include or an encrypted region may hold one. */
  private doubtsIn(reading: Reading): Stop[] {
    const stops: Stop[] = [];
    const openScope = (scope: Scope): void => void (scope.isOpen = true);
    const openUnit = (scope: Scope): void =>
      scope.parent?.parent && !isTopLevel(scope) ? openUnit(scope.parent) : openScope(scope);
    const isTopLevel = (scope: Scope): boolean => scope.parent === this.scopes.scopeOfReading(reading);
    for (const { severity, range } of reading.source.diagnostics)
      if (severity === 'error') stops.push({ offset: range.start.offset, run: openUnit });
    const { kinds, starts } = reading.parsed.lexed.others;
    for (let i = kinds.indexOf('encrypted'); i >= 0; i = kinds.indexOf('encrypted', i + 1))
      stops.push({ offset: starts[i], run: openScope });
    const { segments } = reading.spliced;
    for (const { path } of [reading.file, ...reading.spliced.fragments]) {
      for (const { include, isInactive, isUnknown, inner, directive } of this.scopes.snapshot.members.get(path)
        ?.preprocessed.steps ?? []) {
        // An included file with code has its own doubts.
        if (directive.kind !== 'include' || isInactive || !isUnknown || (include?.path && inner?.hasCode)) continue;
        stops.push({ offset: splicedOffsetOf(segments, path, directive.start), run: openScope });
      }
    }
    return stops;
  }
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
