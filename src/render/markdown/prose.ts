import type { BlockContent, Html, PhrasingContent, RootContent, Text } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, toMarkdown, type Handle } from 'mdast-util-to-markdown';
import { toString } from 'mdast-util-to-string';
import type { Admonition, DefList, InlineMath, BlockMath } from '../../index.js';
import { paragraph, strong, text } from '../page/build.js';
import { anchorOf, capitalize, headingDepth } from '../page/prose.js';

/** The kinds of callout that GitHub draws, and ours that are nearest to one. */
const ALERTS = new Map([
  ['note', 'NOTE'],
  ['tip', 'TIP'],
  ['hint', 'TIP'],
  ['important', 'IMPORTANT'],
  ['warning', 'WARNING'],
  ['caution', 'CAUTION'],
  ['danger', 'CAUTION'],
]);

/** Markdown's own line break cannot stand in a table. */
export const LINE_BREAK: Html = { type: 'html', value: '<br>' };

/** Ids are made of letters, digits and `_$.-`, so they need no escaping. */
export function anchor(id: string | undefined): Html[] {
  return id === undefined ? [] : [{ type: 'html', value: `<a id="${id}"></a>` }];
}

/**
 * Not every reader honours `\<`, so `<` is an entity. An underscore inside a word starts no emphasis, and names read
 * better without its backslash.
 */
const escapeText: Handle = (node: Text, parent, state, info) =>
  defaultHandlers
    .text(node, parent, state, info)
    .replace(/\\[^<]|\\?</g, (match) => (match.endsWith('<') ? '&lt;' : match))
    .replace(/(?<=[a-z\d])\\_(?=[a-z\d])/gi, '_');

/** GitHub and GitLab draw a formula that is written as code, and any other reader shows its TeX unharmed. */
const writeMath: Handle = ({ value }: BlockMath, parent, state, info) =>
  state.handle({ type: 'code', lang: 'math', value }, parent, state, info);

const writeInlineMath: Handle = ({ value }: InlineMath, parent, state, info) =>
  `$${state.handle({ type: 'inlineCode', value }, parent, state, info)}$`;

/** Writes the nodes that `proseToMdast` gives as GitHub's Markdown. */
export function serialize(children: RootContent[]): string {
  return toMarkdown(
    { type: 'root', children },
    {
      bullet: '-',
      rule: '-',
      resourceLink: true,
      extensions: [gfmToMarkdown({ tablePipeAlign: false })],
      handlers: { text: escapeText, math: writeMath, inlineMath: writeInlineMath },
      // GitHub reads what stands between dollar signs as mathematics.
      unsafe: [{ character: '$', inConstruct: 'phrasing' }],
    },
  );
}

/** Turns blocks that `resolveProse` has made into the nodes that Markdown has, under a heading of this depth. */
export function proseToMdast(blocks: readonly RootContent[], depth: number): RootContent[] {
  return blocks.map((node) => {
    if (node.type === 'admonition') return callout(node, depth);
    if (node.type === 'defList') return definitions(node, depth);
    if (node.type === 'heading') {
      return {
        type: 'heading',
        depth: headingDepth(depth + node.depth),
        children: [...anchor(anchorOf(node)), ...node.children],
      };
    }
    return 'children' in node ? ({ ...node, children: proseToMdast(node.children, depth) } as RootContent) : node;
  });
}

function callout({ kind, children }: Admonition, depth: number): RootContent {
  const alert = ALERTS.get(kind);
  const title = alert ? { type: 'html' as const, value: `[!${alert}]` } : strong([text(capitalize(kind))]);
  return { type: 'blockquote', children: [paragraph([title]), ...(proseToMdast(children, depth) as BlockContent[])] };
}

function definitions({ children }: DefList, depth: number): RootContent {
  const entries: BlockContent[][] = [];
  for (const child of children) {
    if (child.type === 'defListTerm') entries.push([paragraph([strong(child.children)])]);
    else entries.push((entries.pop() ?? []).concat(proseToMdast(child.children, depth) as BlockContent[]));
  }
  return { type: 'list', children: entries.map((blocks) => ({ type: 'listItem', spread: true, children: blocks })) };
}

/** Blocks on one line, as a table's cell needs them. */
export function flatten(nodes: readonly RootContent[]): PhrasingContent[] {
  return nodes.flatMap((node, index) => {
    const lines = linesOf(node);
    if (!lines) return inline(node as PhrasingContent);
    return lines.flatMap((line, number) => (index + number > 0 ? [LINE_BREAK, ...line] : line));
  });
}

function linesOf(node: RootContent): PhrasingContent[][] | undefined {
  switch (node.type) {
    case 'paragraph':
    case 'blockquote':
    case 'defList':
    case 'defListDescription':
      return [flatten(node.children)];
    case 'heading':
    case 'defListTerm':
      return [[...anchor(anchorOf(node)), strong(flatten(node.children))]];
    case 'admonition':
      return [[strong([text(`${capitalize(node.kind)}:`)]), text(' '), ...flatten(node.children)]];
    case 'list':
      return node.children.map((item, index) => [
        text(node.ordered ? `${(node.start ?? 1) + index}. ` : '• '),
        ...flatten(item.children),
      ]);
    case 'code':
      return node.value.split('\n').map((value) => (value.trim() ? [{ type: 'inlineCode', value }] : []));
    case 'math':
      return [[{ type: 'inlineMath', value: node.value.replaceAll('\n', ' ') }]];
    case 'table':
      return node.children.map((row) => [text(row.children.map((cell) => toString(cell)).join(' · '))]);
    case 'thematicBreak':
      return [];
    default:
      return undefined;
  }
}

function inline(node: PhrasingContent): PhrasingContent {
  if (node.type === 'break') return LINE_BREAK;
  if (node.type === 'text' || node.type === 'inlineCode')
    return { ...node, value: node.value.replace(/[\r\n]+/g, ' ') };
  return 'children' in node ? { ...node, children: node.children.map(inline) } : node;
}
