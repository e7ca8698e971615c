import { isPlainName } from '../../grammar/verilog.js';
import type { Import } from '../outline/facts.js';
import type { InterveningCode, Details } from '../outline/outline.js';
import { isConditional, type Directive } from '../preprocess/directives.js';
import { firstSpanFrom } from '../source/span.js';
import { BranchCursor } from './branch-cursor.js';
import type { UnitHeading } from './units.js';

const NETLIST_TOKENS = 1_000_000;
const BACKSLASH = 92;

/** A place in the code tokens of a Verilog text, with what its parser has learnt so far. */
export class VerilogCursor extends BranchCursor {
  /** At the top level of an include file, which may hold any part of a unit. */
  inFragment = false;
  /** Names that this file declares as types. */
  readonly typeNames = new Set<string>();
  /** `generate` keywords, which are part of the construct that they open. */
  readonly openers: InterveningCode[] = [];
  /** The imports outside any unit. */
  readonly fileImports: Import[] = [];
  /** The `extern` units so far, by name. */
  readonly externs = new Map<string, UnitHeading>();
  /** Whether the text is so large that memory matters more than time. */
  readonly isNetlist = this.tokens.count > NETLIST_TOKENS;
  private readonly sharedNames = this.isNetlist ? new Map<string, string>() : undefined;
  private lastDetails: Details | undefined;
  private kindsInFile: Set<string> | undefined;
  private definitions: Map<string, Directive> | undefined;

  /** A token as a name. The standard makes `\feed ` and `feed` one name, so a needless backslash is left out. */
  override image(index = this.index): string {
    const image = super.image(index);
    return image.charCodeAt(0) === BACKSLASH && isPlainName(image.slice(1)) ? image.slice(1) : image;
  }

  /** Whether a token of this kind is anywhere in the file. */
  has(kind: string): boolean {
    return (this.kindsInFile ??= new Set(this.tokens.kinds)).has(kind);
  }

  /** Whether this file defines the macro at the token `index` with arguments. */
  takesArguments(index: number): boolean {
    this.definitions ??= new Map(
      this.lexed.directives.filter((one) => one.definition).map((one) => [one.operand, one]),
    );
    return this.definitions.get(this.image(index).slice(1))?.definition?.parameters !== undefined;
  }

  /** A netlist names the same cells, pins and nets millions of times, and needs only one string for each. */
  shared(name: string): string {
    if (this.sharedNames === undefined) return name;
    const known = this.sharedNames.get(name);
    if (known === undefined) this.sharedNames.set(name, name);
    return known ?? name;
  }

  /** The same for the details of its wires. */
  sharedDetails(details: Details): Details {
    const last = this.lastDetails;
    if (this.sharedNames === undefined) return details;
    const isSame = last && (Object.keys(details) as (keyof Details)[]).every((key) => last[key] === details[key]);
    return isSame ? last : (this.lastDetails = details);
  }

  /** Whether the cursor is at this identifier, for the keywords that older code uses as names. */
  atWord(word: string): boolean {
    return this.kind === 'identifier' && this.image() === word;
  }

  /** Whether a directive lies between the token `first` and the cursor. */
  hasDirectiveSince(first: number): boolean {
    const { intervening } = this.lexed;
    const { starts } = this.tokens;
    const end = starts[this.index];
    for (let i = firstSpanFrom(intervening, starts[first]); i < intervening.length && intervening[i].start < end; i++) {
      if (intervening[i].kind !== 'attribute') return true;
    }
    return false;
  }

  /** Whether an `` `ifdef ``, `` `else `` or the like lies between the token `first` and the cursor. */
  hasConditionalSince(first: number): boolean {
    const { starts } = this.tokens;
    return this.branches.length > 0 && this.directivesBetween(starts[first], starts[this.index]).some(isConditional);
  }

  /** Like `expected`, but silent where a macro or directive may supply what is missing. */
  missing(what: string, first: number): void {
    if (this.kind === 'macro' || this.kindAt(this.previous) === 'macro') return;
    if (!this.hasDirectiveSince(Math.min(first, this.previous))) this.expected(what, first);
  }

  onSameLine(first: number, second: number): boolean {
    return this.source.lineAt(this.tokens.starts[first]) === this.source.lineAt(this.tokens.starts[second]);
  }
}
