import { lex } from '../lex.js';
import { LIMITS } from '../limits.js';
import { Source } from '../source/source.js';
import { Macro } from './macro.js';

/** One use gets only a share of a file's allowance, so that the file's other macros survive a runaway one. */
export const USE_LIMIT = LIMITS.expansion / 16;

/**
 * A macro together with the macros that its body stood for at some point. Two uses with the same object and the same
 * arguments expand alike.
 */
export interface BoundMacro {
  macro: Macro;
  uses: ReadonlyMap<string, BoundMacro | undefined>;
  /** Whether expanding it can change nothing and must end, so that it can be put off until someone needs the text. */
  isPlain: boolean;
  /** Whether it leads to a macro that is not defined. */
  hasUnknown: boolean;
  /** The kinds of the tokens in its body, and in the bodies that it uses. */
  kinds: ReadonlySet<string>;
  /** The length of its expansion, without the arguments. */
  length: number;
}

/** The last few bindings of each macro are kept, so that a second run over the same files gets the same objects. */
const earlierBindings = new WeakMap<Macro, BoundMacro[]>();
const BINDINGS_KEPT = 8;

/** Makes macros of settings such as `{ 'WIDTH': '8', 'OUT(n)': 'output n' }`. */
export function predefinedMacros(defines: Readonly<Record<string, string>>): Map<string, Macro> {
  const macros = new Map<string, Macro>();
  for (const [head, body] of Object.entries(defines)) {
    const lexed = lex(new Source(`\`define ${head} ${body.replaceAll('\n', ' ')}`), 'systemverilog');
    macros.set(head.split('(', 1)[0], new Macro(lexed, lexed.directives[0]));
  }
  return macros;
}

/** What one text asked of the table and did to it. While the answers are the same, so is all that it comes to. */
export interface MacroTraffic {
  /** The macros from before the text that it looked at. */
  read: Map<string, Macro | undefined>;
  written: Map<string, Macro | undefined>;
}

/** The macros that are defined at the current point of a run. */
export class MacroTable {
  /** While this is set, all look-ups and changes are noted in it. */
  traffic: MacroTraffic | undefined;
  private macros: Map<string, Macro>;
  /** Holds until the next change. */
  private readonly bindings = new Map<Macro, BoundMacro>();

  constructor(private readonly predefined: ReadonlyMap<string, Macro>) {
    this.macros = new Map(predefined);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** Whether a name is the include guard of another file. Unrelated files of one repository often share a guard. */
  isGuardElsewhere(name: string, path: string): boolean {
    const macro = this.get(name);
    return macro !== undefined && macro.isGuard && macro.definition?.path !== path;
  }

  /** Without a macro, the name is no longer defined. */
  set(name: string, macro: Macro | undefined): void {
    if (macro) this.macros.set(name, macro);
    else this.macros.delete(name);
    this.traffic?.written.set(name, macro);
    if (this.bindings.size > 0) this.bindings.clear();
  }

  reset(): void {
    this.macros = new Map(this.predefined);
    this.bindings.clear();
    this.traffic = undefined;
  }

  /** Starts to note the traffic of a text. Earlier bindings are dropped, because they would hide look-ups. */
  startNoting(): MacroTraffic {
    this.bindings.clear();
    return (this.traffic = { read: new Map(), written: new Map() });
  }

  /** Makes a text's changes again without reading it, if all that it looked at is as it was. */
  replay({ read, written }: MacroTraffic): boolean {
    for (const [name, macro] of read) if (this.macros.get(name) !== macro) return false;
    for (const [name, macro] of written) this.set(name, macro);
    return true;
  }

  bind(name: string, depth = 0): BoundMacro | undefined {
    const macro = this.get(name);
    const known = macro && this.bindings.get(macro);
    if (!macro || known) return known;
    // A macro that leads back to itself meets this binding, which is not plain.
    const endless = { macro, uses: new Map(), isPlain: false, hasUnknown: false, kinds: new Set<string>(), length: 0 };
    this.bindings.set(macro, endless);
    if (depth === LIMITS.macroDepth) return endless;
    const uses = new Map(macro.contents.usedMacros.map((used) => [used, this.bind(used, depth + 1)]));
    const earlier = earlierBindings.get(macro) ?? [];
    let bound = earlier.find((one) => macro.contents.usedMacros.every((used) => one.uses.get(used) === uses.get(used)));
    if (!bound) earlierBindings.set(macro, [(bound = summarise(macro, uses)), ...earlier.slice(0, BINDINGS_KEPT)]);
    this.bindings.set(macro, bound);
    return bound;
  }

  private get(name: string): Macro | undefined {
    const macro = this.macros.get(name);
    if (this.traffic && !this.traffic.written.has(name)) this.traffic.read.set(name, macro);
    return macro;
  }
}

function summarise(macro: Macro, uses: BoundMacro['uses']): BoundMacro {
  const { usedMacros, hasComputedUse } = macro.contents;
  const used = [...uses.values()];
  const kinds = new Set([...macro.contents.kinds, ...used.flatMap((one) => [...(one?.kinds ?? [])])]);
  const length = usedMacros.reduce((sum, name) => sum + (uses.get(name)?.length ?? 0), macro.length);
  return {
    macro,
    uses,
    kinds,
    length,
    isPlain:
      !hasComputedUse && !kinds.has('directive') && length < USE_LIMIT && used.every((one) => one?.isPlain ?? true),
    hasUnknown: used.some((one) => one?.hasUnknown ?? true),
  };
}
