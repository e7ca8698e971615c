import { lex } from '../../lex.js';
import { LIMITS } from '../../limits.js';
import { Branches } from '../../preprocess/branches.js';
import { isConditional, type Directive } from '../../preprocess/directives.js';
import { COST_OF_A_TEXT, Expander, isPlainCall, readCall, RunawayMacro } from '../../preprocess/macro-call.js';
import type { MacroName } from '../../preprocess/macro-call.js';
import { MacroTable, type MacroTraffic } from '../../preprocess/macro-table.js';
import { BUILT_IN_MACROS, Macro } from '../../preprocess/macro.js';
import type { LexedText } from '../../source/lexed.js';
import { Source } from '../../source/source.js';
import { diagnostic, type ProjectDiagnosticCode } from '../diagnostics.js';
import type { IncludeSearch } from '../files/include-search.js';
import type { InputFile } from '../files/input-file.js';
import type { ProjectDiagnostic, Span } from '../project.js';
import { expandedText, expandFully, isSameResult } from './preprocessed.js';
import type { Preprocessed, PreprocessedFile, Step } from './preprocessed.js';

/** Where problems are reported: the directive in a file that led to the current text. */
export interface DirectiveSite extends Span {
  file: InputFile;
}

/** These outlive a run, so that the next one gives the same objects wherever nothing has changed. */
const macrosByDirective = new WeakMap<Directive, Macro>();
const earlierResults = new WeakMap<InputFile, PreprocessedFile[]>();
const replays = new WeakMap<InputFile, { traffic: MacroTraffic; result: PreprocessedFile }>();
const RESULTS_KEPT = 8;

/** A file's name may be made by macros, which may be quoted and made by macros in turn. */
const ROUNDS_OF_QUOTING = 3;

/** One run over the files of a project, in order, carrying macros from one to the next. It changes no text. */
export class Preprocessor {
  /** In the order of their first active include. */
  readonly included = new Set<InputFile>();
  readonly diagnostics: ProjectDiagnostic[] = [];
  /** The first result for each file, where it was active and where it was not. */
  private readonly active = new Map<InputFile, PreprocessedFile>();
  private readonly inactive = new Map<InputFile, PreprocessedFile>();
  private readonly macros: MacroTable;
  /** The macros that have passed a limit, and are not expanded again. */
  private readonly runaways = new Set<Macro>();
  private readonly openFiles: InputFile[] = [];
  /** Present inside a macro's expansion. */
  private expander: Expander | undefined;
  /** The characters that includes and macros have added to the outermost file. Infinite once the limit is reported. */
  private spent = 0;

  constructor(
    private readonly search: IncludeSearch,
    predefined: ReadonlyMap<string, Macro>,
  ) {
    this.macros = new MacroTable(predefined);
  }

  /** A file that has been included is not read again. */
  read(file: InputFile): PreprocessedFile {
    this.spent = 0;
    return this.active.get(file) ?? this.readFile(file, false);
  }

  /** For a file that has been read or included, even if only where it is switched off. */
  firstResultOf(file: InputFile): PreprocessedFile {
    return this.active.get(file) ?? this.inactive.get(file) ?? this.read(file);
  }

  private firstResults(isInactive: boolean): Map<InputFile, PreprocessedFile> {
    return isInactive ? this.inactive : this.active;
  }

  /** Follows a file's directives, or replays its last result if the macros that it looked at are the same. */
  private readFile(file: InputFile, isInactive: boolean): PreprocessedFile {
    const known = this.firstResults(isInactive);
    if (known.has(file)) this.spent += file.text.length + COST_OF_A_TEXT;
    const last = isInactive ? undefined : replays.get(file);
    const result = last && this.macros.replay(last.traffic) ? last.result : this.followFile(file, isInactive);
    if (!known.has(file)) known.set(file, result);
    return result;
  }

  private followFile(file: InputFile, isInactive: boolean): PreprocessedFile {
    const { macros, diagnostics } = this;
    const traffic = macros.startNoting();
    const reported = diagnostics.length;
    this.openFiles.push(file);
    let fresh: PreprocessedFile;
    try {
      fresh = { ...this.follow(file.lexed, isInactive), file };
    } finally {
      this.openFiles.pop();
    }
    fresh.hasUnknown ||= file.problem !== undefined;
    const earlier = earlierResults.get(file) ?? [];
    const result = earlier.find((one) => isSameResult(one, fresh)) ?? fresh;
    if (result === fresh) earlierResults.set(file, [fresh, ...earlier.slice(0, RESULTS_KEPT)]);
    const isUneventful = diagnostics.length === reported && this.runaways.size === 0 && this.spent < Infinity;
    if (macros.traffic === traffic && !isInactive && isUneventful) replays.set(file, { traffic, result });
    macros.traffic = undefined;
    return result;
  }

  /** Without a `site`, the text is that of the innermost open file. */
  private follow(lexed: LexedText, isInactive: boolean, site?: DirectiveSite): Preprocessed {
    const { directives, text } = lexed;
    const file = this.openFiles[this.openFiles.length - 1];
    const siteOf = ({ start, end }: Span): DirectiveSite => site ?? { file, start, end };
    const branches = new Branches(this.macros, text.length, isInactive);
    const unguarded = new Branches(this.macros, text.length);
    const steps: Step[] = [];
    for (let i = 0; i < directives.length; i++) {
      const directive = directives[i];
      const { kind, operand } = directive;
      if (isConditional(directive)) {
        branches.follow(directive, directive.isGuard && this.macros.isGuardElsewhere(operand, file.path));
        unguarded.follow(directive, directive.isGuard);
      } else if (kind === 'include') steps.push(this.include(directive, branches.isInactive, siteOf(directive)));
      else if (kind === 'use' && !BUILT_IN_MACROS.includes(operand)) {
        steps.push(this.use(lexed, i, branches.isInactive, siteOf(directive)));
        i += steps[steps.length - 1].call?.inArguments.length ?? 0;
      } else if (branches.isInactive) continue;
      else if (kind === 'define') this.define(lexed, directive, file, site?.start ?? directive.operandStart);
      else if (kind === 'undef') this.macros.set(operand, undefined);
      else if (kind === 'undefineall') this.macros.reset();
    }
    return {
      lexed,
      steps,
      inactive: branches.inactiveSpans,
      switchedOff: unguarded.inactiveSpans,
      hasCode: lexed.code.count > 0 || steps.some(({ inner }) => inner?.hasCode),
      hasUnknown: steps.some(({ isUnknown }) => isUnknown),
    };
  }

  private define(lexed: LexedText, directive: Directive, { path }: InputFile, offset: number): void {
    const macro = macrosByDirective.get(directive) ?? new Macro(lexed, directive, { path, offset });
    macrosByDirective.set(directive, macro);
    this.macros.set(directive.operand, macro);
  }

  private include(directive: Directive, isInactive: boolean, site: DirectiveSite): Step {
    const step: Step = { directive, isInactive, isUnknown: false };
    // What an includer comes to also depends on other files, so it cannot be replayed.
    this.macros.traffic = undefined;
    const name = this.fileNameOf(step, site);
    const file = name === '' ? undefined : this.search.find(name, this.openFiles);
    const span = { start: directive.operandStart, end: directive.end };
    step.include = { ...span, name, ...(file && { path: file.path }), ...(isInactive && { inactive: true }) };
    const isGuarded = file?.guard !== undefined && this.macros.has(file.guard);
    step.isGuarded = isGuarded;
    const isOpen = file !== undefined && this.openFiles.includes(file);
    const refuse = (code: ProjectDiagnosticCode, message: string): void => {
      step.isUnknown = !isInactive;
      if (!isInactive) this.diagnostics.push(diagnosticAt(site, code, message));
    };
    if (!file) {
      const advice = 'Add its folder with +incdir+ or to include_paths in vl.toml.';
      refuse('include-not-found', `The included file ${name || directive.operand} was not found. ${advice}`);
    } else if (isOpen && !isGuarded) {
      const chain = [...this.openFiles.slice(this.openFiles.indexOf(file)), file].map(({ path }) => path);
      refuse('include-cycle', `This include forms a cycle: ${chain.join(' > ')}.`);
    } else if (this.openFiles.length > LIMITS.includeDepth) {
      refuse('limit-exceeded', `Includes are nested more than ${LIMITS.includeDepth} deep.`);
    } else if (this.isOverspent()) step.isUnknown = true;
    else if (!isOpen) {
      if (!isInactive) this.included.add(file);
      // An active file without a guard is followed each time, because the macros may have changed.
      const known = isInactive || isGuarded ? this.firstResults(isInactive).get(file) : undefined;
      step.inner = known ?? this.readFile(file, isInactive);
      step.isUnknown = step.inner.hasUnknown;
    }
    return step;
  }

  private fileNameOf(step: Step, site: DirectiveSite): string {
    const { operand, operandStart } = step.directive;
    let name = unquoted(operand);
    for (let round = 0; round < ROUNDS_OF_QUOTING && name.includes('`'); round++) {
      const lexed = lex(new Source(name), 'systemverilog');
      if (lexed.directives.some(({ kind }) => kind !== 'use')) break;
      const expansion = this.follow(lexed, step.isInactive, site);
      for (const one of expansion.steps) this.withinLimits(one, site, (expander) => expandFully(one, lexed, expander));
      const { call } = expansion.steps[0] ?? {};
      if (call && round === 0 && operand.startsWith('`')) {
        const directive = { ...call.directive, start: operandStart, end: operandStart + call.directive.end };
        step.call = { ...call, directive, inArguments: [] };
      }
      name = unquoted(expandedText(expansion));
    }
    return name;
  }

  /** Only a use that may hold a directive is expanded here. The others wait until something needs their text. */
  private use(lexed: LexedText, index: number, isInactive: boolean, site: DirectiveSite): Step {
    const call = readCall(lexed, index, (name) => this.macros.bind(name));
    const { macro, directive } = call;
    const step: Step = { directive, isInactive, isUnknown: !isInactive, call };
    if (!macro || this.runaways.has(macro.macro)) return step;
    if (!call.isComplete) {
      // The search for the closing parenthesis went to the end of the text.
      if (lexed.code.kinds[directive.at + 1] === '(') this.spent += lexed.text.length - directive.end;
      if (this.isOverspent()) this.runaways.add(macro.macro);
    } else if (isPlainCall(call)) {
      const isKnown = ({ directive: { operand }, macro: one }: MacroName): boolean =>
        one ? !one.hasUnknown : BUILT_IN_MACROS.includes(operand);
      step.isUnknown &&= macro.hasUnknown || !call.inArguments.every(isKnown);
    } else if (!this.isOverspent()) {
      this.withinLimits(step, site, (expander) => {
        step.inner = expander.expand(call, macro, lexed, (body) => this.follow(body, isInactive, site));
        step.isUnknown &&= step.inner.hasUnknown;
      });
    }
    return step;
  }

  /** A use in a file and all the uses that it leads to share one set of limits, and fail together. */
  private withinLimits(step: Step, site: DirectiveSite, expand: (expander: Expander) => void): void {
    if (this.expander) return expand(this.expander);
    const expander = (this.expander = new Expander());
    try {
      expand(expander);
    } catch (error) {
      if (!(error instanceof RunawayMacro)) throw error;
      if (step.isInactive) return;
      if (step.call?.macro) this.runaways.add(step.call.macro.macro);
      this.diagnostics.push(runawayError(site, step, error));
    } finally {
      this.spent += expander.spent;
      this.expander = undefined;
    }
  }

  /** Whether the outermost file has passed `LIMITS.expansion`. That is reported the first time. */
  private isOverspent(): boolean {
    if (this.spent <= LIMITS.expansion) return false;
    if (this.spent < Infinity) this.diagnostics.push(overspentError(this.openFiles[0]));
    this.spent = Infinity;
    return true;
  }
}

function unquoted(text: string): string {
  const name = text.trim();
  const start = name.startsWith('"') || name.startsWith('<') ? 1 : 0;
  return name.slice(start, name.endsWith('"') || name.endsWith('>') ? -1 : undefined);
}

function diagnosticAt(
  { file, start, end }: DirectiveSite,
  code: ProjectDiagnosticCode,
  message: string,
): ProjectDiagnostic {
  return diagnostic(code, message, file, file.range(start, end));
}

export function runawayError(site: DirectiveSite, { directive }: Step, { message }: RunawayMacro): ProjectDiagnostic {
  return diagnosticAt(site, 'limit-exceeded', `\`${directive.operand} is not expanded: ${message}.`);
}

export function overspentError(file: InputFile): ProjectDiagnostic {
  const message = `Includes and macros add more than ${LIMITS.expansion / 2 ** 20} MiB to this file; the rest are not expanded.`;
  return diagnosticAt({ file, start: 0, end: 0 }, 'limit-exceeded', message);
}
