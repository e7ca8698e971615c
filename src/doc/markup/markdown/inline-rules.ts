import type { MarkdownIt, StateInline } from 'markdown-it';
import type { PhrasingContent } from 'mdast';
import { endOfAddress } from '../addresses.js';
import { isBlockTag } from '../html-tags.js';
import { inlineTagAt, matchAt, type InlineMatch } from '../inline-tags.js';
import { inlineCode, text } from '../nodes.js';
import { apiTarget, reference } from '../references.js';
import { environmentOf, pushNodes } from './environment.js';

/** Adds links to declarations and harmless HTML, and keeps hardware prose from being read as markup. */
export function addInlineRules(markdown: MarkdownIt): void {
  markdown.inline.ruler.after('text', 'prose', keepProse);
  markdown.inline.ruler.after('prose', 'command', command);
  markdown.inline.ruler.at('html_inline', htmlTag);
  markdown.inline.State = class extends markdown.inline.State {
    override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
      const run = super.scanDelims(start, canSplitWord);
      const end = start + run.length;
      if (this.src[start] === '~') return run;
      const isText = run.length >= RULER_LENGTH || (run.length === 1 && matchAt(NAME_PATTERN, this.src, start));
      run.can_open &&= !isText && !matchAt(CANNOT_OPEN, this.src, start);
      run.can_close &&= !isText && !matchAt(CANNOT_CLOSE, this.src, end);
      return run;
    }
  };
}

/** Products, powers, comment marks and `__FILE__`. */
const CANNOT_OPEN = /(?<=[A-Za-z\d)\]/])\*|\*[/)](?!\S)|__[A-Z][A-Z_]{0,40}__/y;
/** Inside a word, only the bold initials of `**A**dvanced` close. */
const CANNOT_CLOSE = /(?<=\*)(?!(?<=[A-Za-z]\*\*)[a-z])[A-Za-z\d(]|(?<=\s[(/]\*)/y;
/** Parts of signal names: `*_valid`, `axi_*` and the suffix `_q`. */
const NAME_PATTERN = /(?:\*|(?<=(?<!\*)\*))_[A-Za-z\d]|(?<=[A-Za-z\d]_)(?<!\s_[^\W_][\w ]{0,80})\*|_[b-z][\s,.)]/y;
const RULER_LENGTH = 7;

/** An index or a bit range before a parenthesis, unless that holds an address. */
const INDEX = /(?:(?<=[\w\]])\[[^[\]]{0,80}|\[\d+:\d+)\]\((?!https?:|mailto:|\.{0,2}\/|#)/y;
/** The backtick of a macro, when the next one starts another macro instead of closing a code span. */
const MACRO = /`(?=[A-Za-z_][^`]{0,1000}[\s(,/"'[{=+*-]`[A-Za-z_])/y;

function keepProse(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  let end: number | undefined;
  if (src[pos] === '[') end = matchAt(INDEX, src, pos) ? pos + 1 : undefined;
  else if (src[pos] === '`') end = matchAt(MACRO, src, pos) ? pos + 1 : undefined;
  else if (src[pos] === ':') end = endOfAddress(src, pos);
  if (end === undefined) return false;
  end = Math.min(end, posMax);
  if (!silent) state.pending += src.slice(pos, end);
  state.pos = end;
  return true;
}

function command(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const { locate, isJavadoc } = environmentOf(state);
  let match: InlineMatch | undefined;
  if (src[pos] === '[' || src[pos] === '<') match = state.linkLevel > 0 ? undefined : shortReference(state);
  else if ('{@\\$'.includes(src[pos]))
    match = inlineTagAt(src, pos, locate) ?? (isJavadoc ? styledWord(src, pos) : undefined);
  if (!match || match.end > state.posMax) return false;
  if (!silent) pushNodes(state, match.nodes);
  state.pos = match.end;
  return true;
}

const SHORT_REFERENCE =
  /(?<![\w\]])(?:\[`([\w$:.()]+)`\](?![([:])|<(\w+::[\w$:.()]+)>|\[([^[\]]{1,200})\]\([@\\]ref ([\w$:.]+)\))/y;

/** ``[`name`]`` as in Rust, `<pkg::name>`, and Doxygen's `[label](@ref name)`. */
function shortReference(state: StateInline): InlineMatch | undefined {
  const match = matchAt(SHORT_REFERENCE, state.src, state.pos);
  if (!match) return undefined;
  const [written, quoted, angled, label, named] = match;
  const { locate, references } = environmentOf(state);
  const target = apiTarget(quoted ?? angled ?? named);
  if (target === undefined || references?.[state.md.utils.normalizeReference(written.slice(1, -1))]) return undefined;
  const end = state.pos + written.length;
  return {
    nodes: [reference(target, [quoted ? inlineCode(quoted) : text(angled ?? label)], locate(state.pos, end))],
    end,
  };
}

const STYLED_WORD =
  /(?<![\w@\\])[@\\](?:([abcep]|em)[ \n](\w(?:[\w$']|[.:-]+(?=\w)|\(\w*\)|\[[\w:]*\])*))|\\n(?=\n|$)/y;

/** Doxygen's `@b word`, `@e word` and `@c word`, and `\n` at the end of a line. */
function styledWord(content: string, start: number): InlineMatch | undefined {
  const match = matchAt(STYLED_WORD, content, start);
  if (!match) return undefined;
  const [written, style, word] = match;
  let node: PhrasingContent = { type: 'break' };
  if (style === 'c' || style === 'p') node = inlineCode(word);
  else if (style) node = { type: style === 'b' ? 'strong' : 'emphasis', children: [text(word)] };
  return { nodes: [node], end: start + written.length };
}

function htmlTag(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const tag = src[pos] === '<' ? environmentOf(state).html.at(src, pos) : undefined;
  if (!tag || pos + tag.written.length > state.posMax) return false;
  if (!silent) {
    const token = state.push('html_inline', tag.name, 0);
    token.content = tag.written;
    token.block = isBlockTag(tag.name);
    token.meta = { start: pos, end: pos + tag.written.length };
  }
  state.pos += tag.written.length;
  return true;
}
