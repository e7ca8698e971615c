// Recognises commented-out code. One test serves all three languages: a comment is often code from another file, and
// their shapes hardly clash.
import { wordSet } from '../../grammar/words.js';

/** The words that code has side by side, so that a row of them is no sign of prose. */
const KEYWORDS =
  wordSet(`input output inout ref wire reg logic bit byte int integer real string signed unsigned var const
  static automatic virtual extern pure local protected rand void parameter localparam typedef struct enum packed assign
  function task procedure module class extends import always always_ff always_comb always_latch initial posedge negedge
  begin end if else elsif for while case when then is of loop generate return signal constant variable shared type
  subtype attribute alias array range in out buffer downto to and or not xor nand nor mod others port generic map entity
  component process wait until after assert report severity property disable iff unique new fs ps ns us ms`);
/** Further words that code may open with before two plain names. */
const OPENING_KEYWORDS = wordSet('use library genvar defparam casex casez foreach endmodule endfunction endtask');

const PORT_KEYWORDS = wordSet('input output inout parameter localparam');
const CONTROL_KEYWORDS = wordSet(`else if elsif for while case casex casez foreach always always_ff always_comb
  always_latch initial`);
const STATEMENT_KEYWORDS = wordSet(`wire reg logic bit byte int integer real string genvar typedef assign defparam
  function task extern virtual static local protected rand const import module class timeunit timeprecision return
  assert wait`);
const QUALIFIERS = wordSet('protected local static virtual const automatic signed unique var reg wire');
const VERILOG_ENDS = wordSet('endmodule endfunction endtask endcase endgenerate endclass');

/** Statements that end in a semicolon and that their first word does not give away. */
const STATEMENTS = [
  /^(?:signal|constant|variable|shared\s+variable|attribute|alias)\s[\w,\s]+:/i, // signal a, b : bit;
  /^(?:sub)?type\s+\w+\s+is\b/i, // type state_t is (idle, busy);
  /^library\s+\w+\s*;|^use\s+\w+\./i, // use work.pack.all;
  /^(?:function|procedure)\s+\w+\s*(?:\(|return|;)/i, // function parity return bit;
  /^end\b/i, // end process;
  /^\w+(?:\s*,\s*\w+)*\s*:\s*(?:in|out|inout|buffer)\s+\w+/i, // clk : in bit;
  /^\w+(?:\s*,\s*\w+)*\s*:\s*\w+(?:_|\s*\(.*\b(?:down)?to\b|.*:=)/i, // data : unsigned(7 downto 0);
  /^\w+(?:\s*,\s*\w+)*\s*:\s*(?:natural|positive|integer|boolean|bit|time|sl)\b/i, // depth : natural;
  /^[a-z_{`][\w.$[\](){}:,`'+\-* \t]*(?:<=|:=|[+|&-]?=)(?![=>])/i, // count <= count + 1;
  /^[`$]?[a-z_][\w.:$[\]']*\(|^[`$]\w+/i, // $display("x");
  /^\w+\s*#\s*\(|^\w+\s+\w+\s*\(\s*\./, // fifo u_fifo (.clk(clk));
  /^\w+_\w+\s+(?:\[.*\]\s*)?\w+[^ ]*\s*;$/, // word_t [3:0] data;
];

/** Lines that open or close a construct, and so have no semicolon of their own. */
const OPENINGS = [
  /^(?:port|generic)(?:\s+map)?\s*\($|^\)\s*;$/i, // port map (
  /^(?:entity|component)\s+\w+\s+is$/i, // component fifo is
  /^\w+\s*:\s*(?:process\b|entity\s+\w+\.)|^process\s*\(.*\)$/i, // u_fifo : entity work.fifo
  /^(?:module\s+)?\w+\s*#\s*\($|^module\s+\w+\s*\($/i, // fifo #(
  /^case[xz]?\s*\(.*\)$|^case\s+\S+\s+is$|^when\s+\S+\s*=>$/i, // when idle =>
  /^always\w*\s*@/i, // always @(posedge clk)
  /^`(?:define|include|ifn?def|undef|timescale)\s+[\w"]|^`(?:else|endif)$/i, // `include "defs.vh"
];

/** `.clk(clk),` and `clk => clk,`. */
const CONNECTION = /^(?:,\s*)?\.\w+\s*\(.*\)\s*[,;]?$|^\w+(?:\s*\([^()]*\))?\s*=>\s*\S.*[,;]$/;
/** `IDLE = 2'b00,`. */
const ENUM_MEMBER = /^[A-Z]\w*\s*=\s*\d*'[bdh]\w+,$/;
/** `assign ready = empty |`, which goes on in the next line. */
const BROKEN_ASSIGNMENT = /^(?:assign|wire)\b[^=]*=(?:.*[|&^?:+])?$/;
/** `input wire last`, or a port after a leading comma. */
const PORT_WITHOUT_COMMA = /^,|^\w+\s+(?:wire|reg|logic|\[)[^=]*\s\w+$/;
/** Every shape above has one of these. */
const CODE_MARK = /[;,(:`@]|=>|^assign|^wire|$(?<=\b(?:begin|then|is|end\w+))/i;

const LONGEST_LINE = 400;

/** Whether a comment's trimmed line reads as HDL and ends as HDL does. */
export function isCodeLine(text: string): boolean {
  if (text.length > LONGEST_LINE || !CODE_MARK.test(text) || startsAsProse(text)) return false;
  const code = withoutComment(text);
  return hasCodeShape(code) && !readsAsProse(code);
}

/** An earlier value or term, left after the semicolon of a declaration: `1000;`, `& ~busy;`. */
export function isLeftover(text: string): boolean {
  if (!text.endsWith(';') || text.length > LONGEST_LINE) return false;
  const isTerm = /^(?:[&|^~?]|:?=)/.test(text);
  const isValue = !/\s/.test(text) && /[\d_)\]"]/.test(text);
  return (isTerm || isValue) && !readsAsProse(text);
}

/** Whether what follows a `//!` is a term that was commented out, so that the `!` is no marker: `//!ready &&`. */
export function isNegation(text: string): boolean {
  return /^[\w(][^ ]*\s*(?:&&?|\|\|?|;)/.test(text.slice(0, 200));
}

/** A keyword that was commented out of a declaration, such as `protected`. */
export function isQualifier(text: string): boolean {
  return QUALIFIERS.has(text);
}

/** A directive or clause, which in a header is switched off and not an example. */
export function isPreamble(text: string): boolean {
  if (text.startsWith('`')) return /^`(?:timescale|default_nettype|include|define \w+$)/i.test(text);
  return /^(?:use\s+\w+\.\w+\.|library\s+\w+\s*;|import \w+::)/i.test(text);
}

/** A line that could be part of a statement, and is code when its neighbours are: `a &&`, `) else`, `end`. */
export function isCodeFragment(text: string): boolean {
  if (text === '' || text.startsWith('//') || text.startsWith('-- ')) return true;
  if (text.length > LONGEST_LINE) return false;
  const code = withoutComment(text);
  if (/^(?:begin|end|else|generate)\b\s*(?::\s*\w+)?$/.test(code)) return true;
  const endsOpen = /(?:[;,(&|=?]|\bbegin)$/.test(code);
  const startsAsCode = /^(?:[)}.]|[|&] ?\(|assign|if\s*\(|\w+\s*:\s*(?:in|out)\s)/.test(code);
  return (endsOpen || startsAsCode || /<=|=>|:=/.test(code)) && !readsAsProse(code);
}

/** Three plain words, of which the first is no keyword. */
function startsAsProse(text: string): boolean {
  const first = /^[a-z]+(?= [a-z]+,? [a-z])/i.exec(text)?.[0].toLowerCase();
  return first !== undefined && !KEYWORDS.has(first) && !OPENING_KEYWORDS.has(first);
}

/** The code before its own comment, with its strings emptied. */
function withoutComment(text: string): string {
  const code = text.includes('"') ? text.replace(/"[^"]*"/g, '""') : text;
  const comment = code.search(/\/\/|\/\*|[\s;,]--/);
  return comment < 0 ? code : code.slice(0, code[comment] === '/' ? comment : comment + 1).trimEnd();
}

function hasCodeShape(code: string): boolean {
  const first = firstWord(code);
  const isPort = PORT_KEYWORDS.has(code[0] === ',' ? firstWord(code.slice(1).trimStart()) : first);
  const isControl = (): boolean => CONTROL_KEYWORDS.has(firstWord(code.replace(/^end\s+/, '')));
  if (code.endsWith(';')) {
    if (isPort || STATEMENT_KEYWORDS.has(first) || VERILOG_ENDS.has(first) || isControl()) return true;
    return CONNECTION.test(code) || matchesAny(STATEMENTS, code) || matchesAny(OPENINGS, code);
  }
  if (code.endsWith(',')) return isPort || CONNECTION.test(code) || ENUM_MEMBER.test(code);
  if (/(?:begin|then|generate|loop)$/.test(code)) return isControl() && /[(@=]|^(?:end )?else/.test(code);
  if (isPort) return PORT_WITHOUT_COMMA.test(code);
  if (VERILOG_ENDS.has(code)) return true;
  return matchesAny(OPENINGS, code) || CONNECTION.test(code) || BROKEN_ASSIGNMENT.test(code);
}

/** The letters, digits and underscores that a text starts with. Empty if it starts with a mark. */
export function firstWord(text: string): string {
  const end = text.search(/\W/);
  return end < 0 ? text : text.slice(0, end);
}

function matchesAny(shapes: readonly RegExp[], code: string): boolean {
  return shapes.some((shape) => shape.test(code));
}

/** Three words in a row that are no keywords, an article or pronoun, the end of a sentence, or a foreign letter. */
function readsAsProse(code: string): boolean {
  const names = code.replace(/\w+/g, (word) => (KEYWORDS.has(word.toLowerCase()) ? '·' : word));
  return (
    /[a-z]\w*[ \t]+[a-z]\w*[ \t]+[a-z]/i.test(names) ||
    /\b(?:the|an|this|that|which|are|we|it|be)[ \t]+[a-z·]/i.test(names) ||
    /[a-z]\.[ \t]|[^\t -~·]/i.test(names)
  );
}
