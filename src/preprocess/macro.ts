import { LIMITS } from '../limits.js';
import type { LexedText } from '../source/lexed.js';
import type { Tokens } from '../source/tokens.js';
import { lexVerilog } from '../verilog/lex.js';
import type { Directive, MacroParameter } from './directives.js';

/** A piece of a macro's body: text, `PASTE`, or the index of the parameter whose value goes there. */
type BodyPiece = string | number;

/** How far before a `PASTE` the backtick of a macro's name may stand. */
const LONGEST_NAME = 1024;

const PASTE = '``';
const QUOTE = '`"';
const ESCAPED_QUOTE = '`\\`"';
const REPLACEMENTS = new Map([
  [QUOTE, '"'],
  [ESCAPED_QUOTE, '\\"'],
]);

/** The compiler defines these itself. */
export const BUILT_IN_MACROS: readonly string[] = ['__FILE__', '__LINE__'];

/** One `` `define ``. Most macros are never used, so the body is looked at only on demand. */
export class Macro {
  private pieces: BodyPiece[] | undefined;
  private knownContents: MacroContents | undefined;

  constructor(
    private readonly lexed: LexedText,
    private readonly directive: Directive,
    /** Where its name is written. A macro from the settings has no place. */
    readonly definition?: { path: string; offset: number },
  ) {}

  /** Absent on a macro without parentheses. */
  get parameters(): readonly MacroParameter[] | undefined {
    return this.directive.definition?.parameters;
  }

  get isGuard(): boolean {
    return this.directive.isGuard ?? false;
  }

  get length(): number {
    return this.directive.end - this.directive.operandStart;
  }

  get contents(): MacroContents {
    return (this.knownContents ??= this.readContents());
  }

  /**
   * The body with the arguments in place, or nothing when it would be longer than `limit`. `find` gives other macros,
   * because one that is pasted to a word is expanded first: `` `PREFIX``_fifo `` is no use of `PREFIX_fifo`.
   */
  substitute(values: readonly string[], limit: number, find?: (name: string) => Macro | undefined): string | undefined {
    let text = '';
    for (const piece of (this.pieces ??= this.readBody())) {
      if (piece === PASTE) {
        const tick = find ? text.lastIndexOf('`') : -1;
        const pasted = tick >= 0 && text.length - tick < LONGEST_NAME ? find?.(text.slice(tick + 1)) : undefined;
        if (pasted && !pasted.parameters) text = text.slice(0, tick) + (pasted.substitute([], limit) ?? '');
      } else text += typeof piece === 'string' ? piece : values[piece] || (this.parameters?.[piece].default ?? '');
      if (text.length > limit) return undefined;
    }
    return text;
  }

  /** The index after its last token. No token of a directive is code, so all of them are among the `others`. */
  private get endToken(): number {
    return this.lexed.others.indexAt(this.directive.start) + this.directive.tokenCount;
  }

  private readContents(): MacroContents {
    const { others, text } = this.lexed;
    const { endToken } = this;
    const contents: MacroContents = { kinds: new Set(), usedMacros: [], hasComputedUse: false };
    for (let i = others.indexAt(this.directive.operandStart) + 1; i < endToken; i++) {
      contents.kinds.add(others.kinds[i]);
      const name = others.kinds[i] === 'macro' ? text.slice(others.starts[i] + 1, others.ends[i]) : undefined;
      if (name === undefined || BUILT_IN_MACROS.includes(name)) continue;
      contents.usedMacros.push(name);
      if (others.ends[i] === this.directive.end) contents.lastUse = name;
      contents.hasComputedUse ||= this.indexOf(name) >= 0 || text.startsWith(PASTE, others.ends[i]);
    }
    return contents;
  }

  private indexOf(name: string): number {
    return this.parameters?.findIndex((parameter) => parameter.name === name) ?? -1;
  }

  /** A comment on a macro of one line is about the macro. In a longer one it is about what the body declares. */
  private readBody(): BodyPiece[] {
    const { others, text, source } = this.lexed;
    const { kinds, starts, ends } = others;
    const { endToken } = this;
    const { definition } = this.directive;
    const from = definition ? others.indexAt(definition.headEnd) : endToken;
    const headLine = source.lineAt(ends[from - 1]);
    const hasLines = source.lineAt(starts[endToken - 1]) > headLine;
    const isKept = (i: number): boolean => kinds[i] !== 'continuation' && (hasLines || kinds[i] !== 'comment');
    const pieces: BodyPiece[] = [];
    let last = -1;
    for (let i = from; i < endToken; i++) {
      if (!isKept(i)) continue;
      const startsLine = source.lineAt(starts[i]) > (last < 0 ? headLine : source.lineAt(ends[last]));
      if (last >= 0) pieces.push(this.gap(last, i, startsLine));
      else if (startsLine && kinds[i] === 'comment') pieces.push('\n');
      this.addToken(pieces, text, others, (last = i));
    }
    if (last >= 0 && text.startsWith('//', starts[last])) pieces.push('\n');
    return pieces;
  }

  /** An empty line is kept, because it parts a comment from the declaration under it. */
  private gap(before: number, after: number, startsLine: boolean): string {
    const { others, source, text } = this.lexed;
    if (!startsLine) return after === before + 1 ? text.slice(others.ends[before], others.starts[after]) : ' ';
    const { line, column } = source.position(others.starts[after]);
    return '\n'.repeat(line - source.lineAt(others.ends[before])) + ' '.repeat(column - 1);
  }

  private addToken(pieces: BodyPiece[], text: string, { kinds, starts, ends }: Tokens, i: number, depth = 0): void {
    const kind = kinds[i];
    const image = text.slice(starts[i], ends[i]);
    // In 8'h``x the `h` is a radix, whatever the parameters are called.
    const isRadix = kinds[i - 1] === "'" && ends[i - 1] === starts[i];
    const parameter = isRadix ? -1 : this.indexOf(kind === 'macro' ? image.slice(1) : image);
    if (parameter >= 0) pieces.push(kind === 'macro' ? '`' : '', parameter);
    else if (kind === 'quoted' && image.startsWith(QUOTE) && depth < LIMITS.nesting)
      this.addQuotation(pieces, image, depth);
    else if (kind === 'comment' && image.trimEnd().endsWith('\\')) pieces.push(image.trimEnd().slice(0, -1));
    else pieces.push(REPLACEMENTS.get(image) ?? (kind === 'identifier' && image[0] === '\\' ? `${image} ` : image));
  }

  /** Between `` `" `` marks, parameters are replaced as they are in code. */
  private addQuotation(pieces: BodyPiece[], image: string, depth: number): void {
    const closer = image.endsWith(ESCAPED_QUOTE) ? ESCAPED_QUOTE : QUOTE;
    const inside = image.slice(QUOTE.length, -closer.length);
    const tokens = lexVerilog(inside, this.lexed.language);
    pieces.push('"');
    for (let i = 0; i <= tokens.count; i++) {
      pieces.push(inside.slice(i > 0 ? tokens.ends[i - 1] : 0, tokens.starts[i]));
      if (i < tokens.count) this.addToken(pieces, inside, tokens, i, depth + 1);
    }
    pieces.push(REPLACEMENTS.get(closer) ?? '');
  }
}

/** What a macro's body holds, as far as it shows without the arguments. */
export interface MacroContents {
  /** The kinds of its tokens. */
  kinds: Set<string>;
  usedMacros: string[];
  /** The macro that it ends in, which may take the arguments that follow a use. */
  lastUse?: string;
  /** Whether it makes a macro's name out of an argument, as in `` `check_``kind ``. */
  hasComputedUse: boolean;
}
