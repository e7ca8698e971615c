import type { PhrasingContent } from 'mdast';
import type { Excerpt } from '../../source/excerpt.js';
import type { Source } from '../../source/source.js';
import { JoinedLines, unindented } from '../lines.js';
import { endOfAddress } from './addresses.js';
import { inlineTagAt, matchAt, type InlineMatch } from './inline-tags.js';
import { appendNode, text } from './nodes.js';

/** Reads the construct that starts at `index`, if any. It must end by `end`. */
export type InlineRule = (scanner: InlineScanner, index: number, end: number) => InlineMatch | undefined;

/** An underscore inside a word is never markup. */
const MAY_OPEN = /[*~_`<(|:\\@{$](?!(?<=[A-Za-z\d]_)[A-Za-z\d])/g;
const LINE_BREAK = /<br ?\/?>\n?/iy;

/** Walks through a paragraph for the markups that we read ourselves, with the constructs that they share. */
export class InlineScanner extends JoinedLines {
  private found: Map<RegExp, { from: number; index: number }> | undefined;

  constructor(
    lines: Excerpt,
    source: Source,
    private readonly rule: InlineRule,
  ) {
    super(lines.map(unindented), source);
  }

  read(start = 0, end = this.text.length): PhrasingContent[] {
    const nodes: PhrasingContent[] = [];
    let position = start;
    for (let index = this.nextMark(start); index < end;) {
      const match = this.sharedAt(index) ?? this.rule(this, index, end);
      if (match && match.end <= end && (match.start ?? index) >= position) {
        appendNode(nodes, text(this.text.slice(position, match.start ?? index)));
        for (const node of match.nodes) appendNode(nodes, node);
        position = match.end;
      }
      index = this.nextMark(Math.max(position, index + 1));
    }
    appendNode(nodes, text(this.text.slice(position, end)));
    return nodes;
  }

  /** The next match of a global pattern, or Infinity. It is remembered, so that unclosed marks do not each search. */
  next(pattern: RegExp, from: number): number {
    this.found ??= new Map();
    const known = this.found.get(pattern);
    if (known && known.from <= from && from <= known.index) return known.index;
    const index = matchAt(pattern, this.text, from)?.index ?? Infinity;
    this.found.set(pattern, { from, index });
    return index;
  }

  private nextMark(from: number): number {
    MAY_OPEN.lastIndex = from;
    return MAY_OPEN.test(this.text) ? MAY_OPEN.lastIndex - 1 : Infinity;
  }

  private sharedAt(index: number): InlineMatch | undefined {
    const character = this.text[index];
    if ('{@\\$'.includes(character)) return inlineTagAt(this.text, index, (start, end) => this.range(start, end));
    if (character === '<' && matchAt(LINE_BREAK, this.text, index))
      return { nodes: [{ type: 'break' }], end: LINE_BREAK.lastIndex };
    const end = character === ':' ? endOfAddress(this.text, index) : undefined;
    return end === undefined ? undefined : { nodes: [text(this.text.slice(index, end))], end };
  }
}
