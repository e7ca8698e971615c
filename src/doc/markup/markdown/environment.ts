import type { Env, Token } from 'markdown-it';
import type { RootContent } from 'mdast';
import type { Source } from '../../../source/source.js';
import { lineEnd, type DocLine, type Lines } from '../../lines.js';
import type { HtmlTags } from '../html-tags.js';
import { matchAt, type Locate } from '../inline-tags.js';

/** What our rules need to know about the comment that markdown-it is reading. */
export interface MarkdownEnvironment extends Env {
  lines: Lines;
  source: Source;
  html: HtmlTags;
  isJavadoc: boolean;
  /** Finds a stretch of the inline content that is being read in the source. */
  locate: Locate;
  /** The labels of the link definitions that were used. */
  usedLabels: Set<string>;
  /** The words in square brackets that could use a definition, once they are needed. */
  bracketed?: Set<string>;
}

/** markdown-it hands our environment to each rule, but without its type. */
export function environmentOf(state: { env: Env }): MarkdownEnvironment {
  return state.env as MarkdownEnvironment;
}

const TRAILING_SPACES = / {2,}[\r\n]/y;

/** Whether a line ends in the two spaces that make a line break. Lines are trimmed, so this looks at the source. */
export function endsInBreak(line: DocLine, { text }: Source): boolean {
  return text.charCodeAt(lineEnd(line)) === 32 && matchAt(TRAILING_SPACES, text, lineEnd(line)) !== null;
}

/** Passes finished nodes through the token stream. */
export function pushNodes(state: { push(type: string, tag: string, nesting: 0): Token }, nodes: RootContent[]): void {
  state.push('nodes', '', 0).meta = { nodes };
}
