import type { Declaration, Language } from '../../index.js';

/** Options of `renderInstantiation` and `renderTestbench`. The last three are those of vl.toml's `[vls]` table. */
export interface TemplateOptions {
  /** The language of the unit's file. */
  from: Language;
  /** The language to write. Default: `from`. */
  language?: Language;
  /** The text of the unit's file. A testbench copies from it the functions that the ports need. */
  source?: string;
  /** Finds a VHDL type or view by its name, so that a testbench can give a range to a port that has none. */
  findType?: (name: string) => Declaration | undefined;
  /** The spaces for one level. Default: 4. */
  indentSize?: number;
  /** False indents with tabs. Default: true. */
  tabsToSpaces?: boolean;
  /** `.clk (clk)` instead of `.clk(clk)`. Default: false. */
  spaceInNamedConnection?: boolean;
}

/** Templates are built as lines with one tab for each level. */
export function nested(lines: readonly string[]): string[] {
  return lines.map((line) => line && `\t${line}`);
}

/** Puts a comma after each line but the last. */
export function separated(lines: readonly string[]): string[] {
  return lines.map((line, at) => (at < lines.length - 1 ? `${line},` : line));
}

/** Joins groups of lines with an empty line between those that have any. */
export function paragraphs(...groups: (readonly string[])[]): string[] {
  return groups.filter((group) => group.length > 0).flatMap((group, at) => (at > 0 ? ['', ...group] : group));
}

/** The finished text, with the tabs turned into the indentation that the options ask for. */
export function indented(lines: readonly string[], { indentSize = 4, tabsToSpaces = true }: TemplateOptions): string {
  const step = tabsToSpaces ? ' '.repeat(indentSize) : '\t';
  return lines.map((line) => `${line.replace(/^\t+/, (tabs) => step.repeat(tabs.length))}\n`).join('');
}
