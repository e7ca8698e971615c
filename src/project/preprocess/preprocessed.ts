import { areSameLists } from '../../collections.js';
import type { Directive } from '../../preprocess/directives.js';
import { isPlainCall, readCall, type Expander, type MacroCall, type MacroName } from '../../preprocess/macro-call.js';
import type { LexedText } from '../../source/lexed.js';
import type { InputFile } from '../files/input-file.js';
import type { Include, MacroUse, Preprocessing, Span } from '../project.js';

/** What the directives of a file, or of a macro's expansion, came to under the macros that were defined then. */
export interface Preprocessed {
  lexed: LexedText;
  /** Absent for an expansion. */
  file?: InputFile;
  steps: Step[];
  /** What a compiler would skip. */
  inactive: readonly Span[];
  /** The same if every include guard held, which is what the tree shows as switched off. */
  switchedOff: readonly Span[];
  /** Whether it has anything but comments and directives, itself or in what it includes. */
  hasCode: boolean;
  /** Whether an active include or macro in it is unknown, at any depth. */
  hasUnknown: boolean;
}

export interface PreprocessedFile extends Preprocessed {
  file: InputFile;
}

/** An include or the use of a macro, and what came of it. */
export interface Step {
  directive: Directive;
  isInactive: boolean;
  isUnknown: boolean;
  include?: Include;
  /** On an include, whether the macro of the `` `ifndef `` around all of the file is defined. */
  isGuarded?: boolean;
  /** On an include, the macro that makes the file's name. */
  call?: MacroCall;
  /** The included file, or the expansion. That of a plain call is only made by `expandFully`. */
  inner?: Preprocessed;
}

/** False for the expansion of a macro. */
export function isOfFile(preprocessed: Preprocessed): preprocessed is PreprocessedFile {
  return preprocessed.file !== undefined;
}

/** Makes the expansions that were put off, in a use and in all that it leads to. */
export function expandFully(step: Step, from: LexedText, expander: Expander): void {
  const { call, inner, directive } = step;
  if (directive.kind !== 'use') return;
  if (inner) for (const one of inner.steps) expandFully(one, inner.lexed, expander);
  else if (call?.macro && call.isComplete && isPlainCall(call)) {
    const bound = new Map(call.macro.uses);
    for (const one of call.inArguments) bound.set(one.directive.operand, one.macro);
    step.inner = expander.expand(call, call.macro, from, (lexed) => {
      const steps: Step[] = [];
      for (let i = 0; i < lexed.directives.length; i++) {
        const own = readCall(lexed, i, (name) => bound.get(name));
        steps.push({ directive: own.directive, isInactive: step.isInactive, isUnknown: false, call: own });
        expandFully(steps[steps.length - 1], lexed, expander);
        i += own.inArguments.length;
      }
      return { lexed, steps, inactive: [], switchedOff: [], hasCode: true, hasUnknown: step.isUnknown };
    });
  }
}

/** The text with its expansions in place. */
export function expandedText({ lexed: { text }, steps }: Preprocessed): string {
  let result = '';
  let at = 0;
  for (const { directive, call, inner } of steps) {
    if (!call || !inner) continue;
    result += text.slice(at, directive.start) + expandedText(inner);
    at = call.end;
  }
  return result + text.slice(at);
}

/** Whether two runs over a text came to the same. Included files are the same objects when they do. */
export function isSameResult(a: Preprocessed, b: Preprocessed): boolean {
  return (
    (a.lexed === b.lexed || (!a.file && !b.file && a.lexed.text === b.lexed.text)) &&
    areSameSpans(a.inactive, b.inactive) &&
    areSameSpans(a.switchedOff, b.switchedOff) &&
    areSameLists(a.steps, b.steps, isSameStep)
  );
}

export function areSameSpans(a: readonly Span[], b: readonly Span[]): boolean {
  return areSameLists(a, b, (x, y) => x.start === y.start && x.end === y.end);
}

function isSameStep(a: Step, b: Step): boolean {
  if (a.isUnknown !== b.isUnknown || a.include?.path !== b.include?.path || a.include?.name !== b.include?.name)
    return false;
  if (a.call?.macro !== b.call?.macro || a.isGuarded !== b.isGuarded) return false;
  if (a.call?.inArguments.some(({ macro }, i) => macro !== b.call?.inArguments[i]?.macro)) return false;
  if (a.inner === b.inner || (!a.include && a.call && isPlainCall(a.call))) return true;
  return !a.include && !!a.inner && !!b.inner && isSameResult(a.inner, b.inner);
}

/** What `Project.preprocessingOf` gives. */
export function publicViewOf({ steps, inactive }: Preprocessed): Preprocessing {
  const macroUses = steps.flatMap(({ call, isInactive }) =>
    (call ? [call, ...call.inArguments] : [])
      .filter(({ directive }) => directive.kind === 'use')
      .map((name) => describeUse(name, isInactive)),
  );
  return {
    includes: steps.flatMap(({ include }) => include ?? []),
    macroUses,
    inactive,
    unknown: steps
      .filter(({ isUnknown }) => isUnknown)
      .map(({ directive: { kind, start, end }, call }) => ({ start, end: kind === 'use' && call ? call.end : end })),
  };
}

function describeUse({ directive: { operand: name, start, end }, macro }: MacroName, inactive: boolean): MacroUse {
  const definition = macro?.macro.definition;
  const known = macro !== undefined;
  return { name, start, end, known, ...(definition && { definition }), ...(inactive && { inactive }) };
}
