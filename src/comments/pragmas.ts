import { wordSet } from '../../grammar/words.js';

/** The tools that read comments of the form "TOOL DIRECTIVE". */
const TOOLS =
  wordSet(`synthesis synopsys pragma cadence synplify altera xilinx exemplar ambit rtl_synthesis lattice leda
  spyglass verilator slang svlint coverage vcs surefire lint hds ri tmrg 0in psl sigasi`);
/** Directives that could also be the second word of a sentence. */
const PLAIN_DIRECTIVES = wordSet(`keep attribute template enum public protect preserve noprune coverage translate black
  disable enable waive default assert property begin end tag ramstyle multstyle`);
const SURE_DIRECTIVES = wordSet(`translate_on translate_off translateon translateoff lint_on lint_off lint_save
  lint_restore full_case parallel_case`);

/** Words that are a pragma by themselves. */
const SWITCHES = wordSet(`vsg_on vsg_off vsg_disable_next_line translate_on translate_off lint_on lint_off synthesis_on
  synthesis_off vhdl_comp_on vhdl_comp_off lint_checking`);
/** What Emacs's verilog-mode expands, besides those that start with `AUTO_`, `AUTOINST`, `AUTOREG` and so on. */
const EMACS_MACROS = wordSet(
  'AUTOARG AUTOWIRE AUTOLOGIC AUTOINPUT AUTOSENSE AUTORESET AUTOTIEOFF AUTOUNUSED AUTOASCIIENUM',
);

/** How other pragmas start, by their first word. */
const OPENINGS = new Map<string, RegExp>([
  ['verilog_lint', /^\w+\s*:/],
  ['verilog_format', /^\w+\s*:/],
  ['hdldoc', /^hdldoc-(?:dis|en)able\b/],
  ['Beginning', /^Beginning of auto(?:matic|reset)/],
  ['End', /^End of automatics/],
  ['Local', /^Local Variables:$/],
  ['verilog', /^verilog-[a-z-]+:/],
  ['vi', /^vi:\s/],
  ['vim', /^vim:\s/],
  ['kate', /^kate:\s/],
  ['EMACS', /^EMACS settings:\s*-\*-.*-\*-/],
  // These start with a mark: a spacer for diagrams, an Emacs mode line, and the waivers of editors.
  ['', /^(?:# \{\{.*\}\}$|-\*-.*-\*-|@(?:suppress|formatter:|DVT_LINTER_WAIVER|SuppressProblem))/],
]);

/** Whether a comment's trimmed text, which starts with `word`, speaks to a tool. Prose about a tool does not. */
export function isPragma(text: string, word: string): boolean {
  if (TOOLS.has(word.toLowerCase())) return isDirectiveToTool(text);
  return SWITCHES.has(word) || isEmacsMacro(word) || (OPENINGS.get(word)?.test(text) ?? false);
}

function isEmacsMacro(word: string): boolean {
  return word.startsWith('AUTO') && (EMACS_MACROS.has(word) || /^AUTO(?:_\w|INST|REG|OUTPUT|INOUT)/.test(word));
}

/** "synthesis keep", "verilator lint_off WIDTH" and "coverage off", but not "Coverage of the decoder". */
function isDirectiveToTool(text: string): boolean {
  const [, directive = '', next = ''] = /^\w+\s+(\S+)\s*(\S*)/.exec(text) ?? [];
  if (SURE_DIRECTIVES.has(/^\w*/.exec(directive)?.[0].toLowerCase() ?? '')) return true;
  if (/^o(?:n|ff)$/i.test(directive) && (text.startsWith('svlint') || !/^[a-z]+$/.test(next))) return true;
  if (/^synthesis attribute \w+ of\b/.test(text)) return true;
  const readsAsSentence = /^[A-Z][a-z]/.test(text) || /(?: [a-z]+){5}/.test(text);
  return !readsAsSentence && (PLAIN_DIRECTIVES.has(directive) || /^(?:\w+_\w+|\w+=|@)/.test(directive) || next === '=');
}
