import { LIMITS } from '../../limits.js';
import { isConditional } from '../../preprocess/directives.js';
import { COST_OF_A_TEXT, Expander, RunawayMacro } from '../../preprocess/macro-call.js';
import type { Macro } from '../../preprocess/macro.js';
import { firstSpanFrom, spanAround, type Span } from '../../source/span.js';
import type { InputFile } from '../files/input-file.js';
import { expandFully, isOfFile } from '../preprocess/preprocessed.js';
import type { Preprocessed, PreprocessedFile, Step } from '../preprocess/preprocessed.js';
import { runawayError, type DirectiveSite } from '../preprocess/preprocessor.js';
import type { ProjectDiagnostic } from '../project.js';
import type { Reading } from '../trees/reading.js';
import { declares, kindsOf, mayDeclare } from './declares.js';
import { includedText } from './included-text.js';
import { PlaceTracker, type OpenUnit } from './place-tracker.js';

/** Where a stretch of a spliced text comes from. The span is in `file`. */
export interface Segment extends DirectiveSite {
  /** Its offset in the spliced text. */
  at: number;
  /** False when the span holds the directive or macro use that the stretch stands for. */
  isWritten: boolean;
}

/** The text that is parsed for a file: its own, with the macros that declare things and the fragments in place. */
export interface Spliced {
  text: string;
  /** Empty when the text is the file's own. */
  segments: Segment[];
  switchedOff: Span[];
  /** The offsets of the include directives on both sides of each fragment's text. */
  fragmentBounds: Set<number>;
  /** The included files that are parsed on their own, and the offsets where their declarations go. */
  attached: { offset: number; reading: Reading }[];
  /** The included files that are part of something in this one, and are not attached. */
  fragments: Set<InputFile>;
  /** The included files that stand on their own, outside any unit. */
  neighbours: Set<InputFile>;
  /** Whether it includes any code, so that the result depends on what else the outermost file includes. */
  includesCode: boolean;
  /** For a file that is to be attached: whether it closes all that it opens, and nothing else. */
  isBalanced: boolean;
  problems: ProjectDiagnostic[];
}

/** What the splices of one outermost file and of all that is attached to it have in common. */
export interface Inclusions {
  /** The characters that have been added. */
  spent: number;
  /** The files that are already part of it, where the defines switch them on and where they switch them off. */
  readonly taken: Set<InputFile>;
  readonly takenOff: Set<InputFile>;
  /** Parses a file on its own, if it holds whole declarations. */
  attach(included: PreprocessedFile, unit: OpenUnit): Reading | undefined;
}

/** Enough to see past the dimensions after a name. */
const TOKENS_AHEAD = 48;

/** A text that is being written, and the one around it. */
interface Frame {
  preprocessed: Preprocessed;
  /** Stands for all of an expansion. */
  site: DirectiveSite;
  /** Whether the directive that led here is switched off, and so is all of this text. */
  isOff: boolean;
  /** The index of the step that is being written. */
  step: number;
  outer?: Frame;
}

/** Puts one file's text together. `unit` is the unit that it is attached to. */
export function splice(preprocessed: PreprocessedFile, inclusions: Inclusions, unit?: OpenUnit): Spliced {
  const { file } = preprocessed;
  const splicer = new Splicer(inclusions, unit);
  splicer.write({ preprocessed, site: { file, start: 0, end: 0 }, isOff: false, step: 0 });
  const { result, parts } = splicer;
  return parts.length === 1 ? { ...result, text: file.text, segments: [] } : { ...result, text: parts.join('') };
}

class Splicer {
  readonly parts: string[] = [];
  readonly result: Omit<Spliced, 'text'> = {
    segments: [],
    switchedOff: [],
    fragmentBounds: new Set(),
    attached: [],
    fragments: new Set(),
    neighbours: new Set(),
    includesCode: false,
    isBalanced: true,
    problems: [],
  };
  private readonly tracker: PlaceTracker;
  private readonly runaways = new Set<Macro | undefined>();
  private length = 0;

  constructor(
    private readonly inclusions: Inclusions,
    private readonly unit: OpenUnit | undefined,
  ) {
    this.tracker = new PlaceTracker(unit);
  }

  write(frame: Frame): void {
    const { tracker } = this;
    const { lexed, steps, file, switchedOff } = frame.preprocessed;
    const { code, directives, text } = lexed;
    // The offset up to which the text is written, and the code token up to which the tracker has seen it.
    let copied = 0;
    let tracked = 0;
    // Nothing asks for a place after the last step of a file that stands on its own.
    const needsEnd = frame.outer !== undefined || this.unit !== undefined;
    for (let i = 0; i < directives.length && (needsEnd || frame.step < steps.length); i++) {
      const directive = directives[i];
      const step = steps[frame.step]?.directive === directive ? steps[frame.step] : undefined;
      if (directive.at < tracked || (!step && !isConditional(directive))) continue;
      tracker.passTokens(code.kinds, tracked, directive.at);
      tracked = directive.at;
      if (!step) {
        tracker.passConditional(directive);
        continue;
      }
      const { start } = directive;
      const call = step.include ? undefined : step.call;
      const site = file ? { file, start, end: call?.end ?? directive.end } : frame.site;
      const isOff = frame.isOff || spanAround(switchedOff, start) !== undefined;
      const inner = call
        ? this.expansionOf(step, frame, site)
        : this.fragmentOf(step, frame, this.length + start - copied, isOff);
      if (inner) {
        this.copy(frame, copied, start);
        this.writeInner({ preprocessed: inner, site, isOff, step: 0, outer: frame });
        copied = call?.end ?? start;
      } else if (call) tracker.passMacro();
      tracked = call?.nextCode ?? tracked;
      frame.step++;
    }
    if (needsEnd) tracker.passTokens(code.kinds, tracked, code.count);
    this.result.isBalanced = tracker.unitOfItems === this.unit;
    this.copy(frame, copied, text.length);
  }

  /** A fragment gets a directive before it as well as its own after it, so that no comment reaches into the other file. */
  private writeInner(frame: Frame): void {
    const { preprocessed, site, isOff } = frame;
    const start = this.length;
    if (preprocessed.file) this.emit('`include ""\n', site, false, isOff);
    this.write(frame);
    if (preprocessed.file || endsInDefine(preprocessed)) this.emit('\n', site, false, isOff);
    if (preprocessed.file) this.result.fragmentBounds.add(start).add(this.length);
  }

  /** The expansion of a use, if it is to take the use's place. */
  private expansionOf(step: Step, frame: Frame, site: DirectiveSite): Preprocessed | undefined {
    const { place } = this.tracker;
    if (!step.call || !mayDeclare(step.call, frame.preprocessed.lexed, place)) return undefined;
    const expansion = this.expand(step, frame, site);
    if (!expansion || !(endsInDefine(expansion) || declares(expansion, place, () => this.kindsAfter(frame))))
      return undefined;
    this.inclusions.spent += expansion.lexed.text.length + COST_OF_A_TEXT;
    return expansion;
  }

  private expand(step: Step, { preprocessed, outer }: Frame, site: DirectiveSite): Preprocessed | undefined {
    const macro = step.call?.macro?.macro;
    if (this.inclusions.spent > LIMITS.expansion || this.runaways.has(macro)) return undefined;
    // The uses in an expansion were expanded with it.
    if (outer && !preprocessed.file) return step.inner;
    const expander = new Expander();
    try {
      expandFully(step, preprocessed.lexed, expander);
      return step.inner;
    } catch (error) {
      if (!(error instanceof RunawayMacro)) throw error;
      this.runaways.add(macro);
      this.inclusions.spent += expander.spent;
      if (!step.isInactive) this.result.problems.push(runawayError(site, step, error));
      return undefined;
    }
  }

  /** The kinds of the tokens after the current use, which may come from a further macro or from the text around. */
  private kindsAfter(frame: Frame): string[] {
    const { lexed, steps } = frame.preprocessed;
    const { directive, call } = steps[frame.step];
    const from = call?.nextCode ?? directive.at;
    const next = lexed.directives[firstSpanFrom(lexed.directives, call?.end ?? directive.end)];
    if (next?.at === from && isConditional(next)) return ['directive'];
    const following: Step | undefined = steps[frame.step + 1];
    const expansion =
      following?.directive.at === from && !following.include && this.expand(following, frame, frame.site);
    const start = expansion ? kindsOf(expansion) : [];
    const rest = expansion ? (following.call?.nextCode ?? from) : from;
    const kinds = start.concat(lexed.code.kinds.slice(rest, Math.min(rest + TOKENS_AHEAD, lexed.code.count)));
    return frame.outer && kinds.length < TOKENS_AHEAD ? kinds.concat(this.kindsAfter(frame.outer)) : kinds;
  }

  /** The included file, if its text is to be put in. One that holds whole declarations is attached instead. */
  private fragmentOf(step: Step, frame: Frame, offset: number, isOff: boolean): Preprocessed | undefined {
    const { inner, isInactive } = step;
    const { inclusions, result, tracker } = this;
    if (!inner || !isOfFile(inner) || inclusions.spent > LIMITS.expansion) return undefined;
    const { file } = inner;
    const { unit, inRoutine, bracket } = tracker.place;
    // A module whose port list is `(.*)` needs its `extern` declaration in the same text.
    const isPartOfSomething = unit || inRoutine || bracket || inner.lexed.code.kinds[0] === 'extern';
    if (!inner.hasCode || !isPartOfSomething) {
      if (!isInactive) result.neighbours.add(file);
      return undefined;
    }
    result.includesCode = true;
    const isRepeat = inclusions.taken.has(file) || inclusions.takenOff.has(file);
    if ((isOff ? isRepeat : inclusions.taken.has(file)) && this.isGuarded(step, file, frame)) return undefined;
    (isOff ? inclusions.takenOff : inclusions.taken).add(file);
    inclusions.spent += file.text.length + COST_OF_A_TEXT;
    const host = isRepeat ? undefined : tracker.unitOfItems;
    const reading = host && inclusions.attach(inner, host);
    if (reading) result.attached.push({ offset, reading });
    else result.fragments.add(file);
    return reading || bracket?.kind === 'expression' ? undefined : inner;
  }

  /**
   * Whether its guard keeps a file from being included again. An include that is switched off defines no macro, and the
   * steps of an included file may date from another includer, so there it is enough that the file defines its guard.
   */
  private isGuarded({ isGuarded = false, isInactive }: Step, file: InputFile, frame: Frame): boolean {
    const knowsMacros = !isInactive && frame.outer === undefined && this.unit === undefined;
    return isGuarded || (!knowsMacros && file.definesGuard);
  }

  private copy({ preprocessed, site, isOff, outer }: Frame, start: number, end: number): void {
    const { file, lexed, switchedOff } = preprocessed;
    const first = Math.max(0, firstSpanFrom(switchedOff, start) - 1);
    for (let i = first; !isOff && i < switchedOff.length && switchedOff[i].start < end; i++) {
      const shift = this.length - start;
      const span = { start: Math.max(start, switchedOff[i].start), end: Math.min(end, switchedOff[i].end) };
      if (span.start < span.end) this.result.switchedOff.push({ start: span.start + shift, end: span.end + shift });
    }
    const text = file && outer ? includedText(file) : lexed.text;
    this.emit(text.slice(start, end), file ? { file, start, end } : site, file !== undefined, isOff);
  }

  private emit(text: string, { file, start, end }: DirectiveSite, isWritten: boolean, isOff: boolean): void {
    this.parts.push(text);
    if (text === '') return;
    this.result.segments.push({ at: this.length, file, start, end, isWritten });
    if (isOff) this.result.switchedOff.push({ start: this.length, end: this.length + text.length });
    this.length += text.length;
  }
}

/** A macro that defines a macro, whose body would run on into the text after the use. */
function endsInDefine({ lexed: { directives, code } }: Preprocessed): boolean {
  const last = directives.at(-1);
  return last?.kind === 'define' && last.at === code.count;
}
