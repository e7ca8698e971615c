import { Parser } from 'htmlparser2';
import type { Code } from 'mdast';
import { wordSet } from '../../../grammar/words.js';
import { matchAt } from './inline-tags.js';
import { code } from './nodes.js';

const PHRASING_TAGS = wordSet('b strong i em u var cite dfn s del strike code tt kbd samp sub sup a img br');
const BLOCK_TAGS = wordSet(`p h1 h2 h3 h4 h5 h6 hr pre blockquote ul ol li dl dt dd table caption thead tbody tfoot
  tr th td`);
/** Attributes need a value: `a<b and c>d` is a comparison. */
const ATTRIBUTE = String.raw`\s+(?:[\w:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+)|nowrap|border|compact)`;
const TAG = String.raw`<(/?)(${[...PHRASING_TAGS, ...BLOCK_TAGS].join('|')})(?:${ATTRIBUTE}){0,20}\s*/?>`;
const TAG_HERE = new RegExp(TAG, 'iy');
const ANY_TAG = new RegExp(TAG, 'gi');

/** The element that a tag needs around it when it has no end tag. An empty string stands for none. */
const WITHOUT_END_TAG = new Map(
  Object.entries({
    br: '',
    hr: '',
    img: '',
    p: '',
    li: 'ul ol',
    dt: 'dl',
    dd: 'dl',
    tr: 'table',
    td: 'table',
    th: 'table',
  }),
);

interface HtmlTag {
  written: string;
  name: string;
}

/** Whether an element is a block such as `ul`, as opposed to part of a sentence. */
export function isBlockTag(name: string): boolean {
  return BLOCK_TAGS.has(name);
}

/** Tells the harmless HTML of one comment from placeholders such as `data<i>`, and from all other tags. */
export class HtmlTags {
  private written: Set<string> | undefined;

  /** With `allowsUnclosed`, an element needs no end tag. */
  constructor(
    private readonly comment: string,
    private readonly allowsUnclosed: boolean,
  ) {}

  at(content: string, index: number): HtmlTag | undefined {
    const match = matchAt(TAG_HERE, content, index);
    if (!match) return undefined;
    const name = match[2].toLowerCase();
    const isTag = match[1] ? this.has(name) || name === 'br' : this.opens(name, match[0], content[index - 1] ?? '');
    return isTag ? { written: match[0], name } : undefined;
  }

  /** Whether the comment has a tag such as `ul` or `/ul`. */
  has(tag: string): boolean {
    this.written ??= new Set(Array.from(this.comment.matchAll(ANY_TAG), ([, end, name]) => end + name.toLowerCase()));
    return this.written.has(tag);
  }

  private opens(name: string, written: string, before: string): boolean {
    if (name === 'img') return /\ssrc\s*=/i.test(written);
    if (this.has(`/${name}`)) return true;
    const parents = WITHOUT_END_TAG.get(name);
    if (name === 'p') return this.allowsUnclosed || !/\w/.test(before);
    if (parents === '' || parents?.split(' ').some((parent) => this.has(parent))) return true;
    return this.allowsUnclosed && !/[\w\]]/.test(before) && (name !== 'a' || written.includes('='));
  }
}

/** The content of a `<pre>` element, which may be wrapped in `<code>` or `{@code}`. */
export function readPreformatted(content: string): Code {
  const literal = /^\{@code\s([^]*)\}$/.exec(content)?.[1];
  if (literal !== undefined) return code(withoutOuterLines(literal));
  const tags = new HtmlTags(content, false);
  let value = '';
  // Only the entities are left for the parser, so that it has no elements to nest.
  const escaped = content.replace(ANY_TAG, (tag) => (tags.at(tag, 0) ? '' : tag)).replaceAll('<', '&lt;');
  new Parser({ ontext: (piece) => void (value += piece) }).end(escaped);
  return code(withoutOuterLines(value), /^<code class="(?:language|lang)-([\w+-]+)/.exec(content)?.[1]);
}

function withoutOuterLines(value: string): string {
  return value.replace(/^\n+/, '').trimEnd();
}
