import type { BlockContent, ListItem, PhrasingContent, RootContent } from 'mdast';
import type { Admonition, DefList, Reference } from '../ast/doc.js';
import { code, link, list, paragraph, text } from './markup/nodes.js';

/** How `toPlainMdast` lowers links to declarations. */
export interface PlainMdastOptions {
  /** The address for a reference such as `pkg::class.method`. Without one, only the reference's label is left. */
  referenceUrl?(target: string): string | undefined;
}

/**
 * A copy of a doc's or a tag's `blocks` that has only the nodes of CommonMark and GFM, so that any mdast tool takes it.
 * An admonition becomes a quote, a definition list a list, a reference a link, and a diagram or a formula code.
 */
export function toPlainMdast(blocks: readonly RootContent[], options: PlainMdastOptions = {}): RootContent[] {
  if (!Array.isArray(blocks)) throw new TypeError('toPlainMdast takes an array of nodes, such as doc.blocks.');
  return lowerAll<RootContent>(blocks, options);
}

/** Each node becomes nodes that may stand in the same place, so the type of the list stays. */
function lowerAll<Node extends RootContent>(nodes: readonly Node[], options: PlainMdastOptions): Node[] {
  return nodes.flatMap((node) => lower(node, options)) as Node[];
}

function lower(node: RootContent, options: PlainMdastOptions): RootContent[] {
  switch (node.type) {
    case 'admonition':
      return [quoteOf(node, options)];
    case 'defList':
      return [listOf(node, options)];
    case 'reference':
      return linkOf(node, options);
    case 'wavedrom':
      return [code(node.value, 'wavedrom')];
    case 'math':
      return [code(node.value, 'math')];
    case 'inlineMath':
      // The plugins that draw formulas look for this class.
      return [{ type: 'inlineCode', value: node.value, data: { hProperties: { className: ['language-math'] } } }];
    default:
      return [
        'children' in node
          ? ({ ...node, children: lowerAll<RootContent>(node.children, options) } as RootContent)
          : { ...node },
      ];
  }
}

function quoteOf({ kind, children }: Admonition, options: PlainMdastOptions): RootContent {
  const title = paragraph([strong([text(kind.charAt(0).toUpperCase() + kind.slice(1))])]);
  return { type: 'blockquote', children: [title, ...lowerAll(children, options)] };
}

function listOf({ children }: DefList, options: PlainMdastOptions): RootContent {
  const items: ListItem[] = [];
  for (const child of children) {
    if (child.type === 'defListTerm' || items.length === 0)
      items.push({ type: 'listItem', spread: true, children: [] });
    const blocks = child.type === 'defListTerm' ? [paragraph([strong(child.children)])] : child.children;
    items[items.length - 1].children.push(...lowerAll(blocks as BlockContent[], options));
  }
  return list(items, undefined, false);
}

function linkOf({ target, children }: Reference, options: PlainMdastOptions): PhrasingContent[] {
  const label = children.length > 0 ? lowerAll(children, options) : [text(target)];
  const url = options.referenceUrl?.(target);
  return url === undefined ? label : link(url, label);
}

function strong(children: PhrasingContent[]): PhrasingContent {
  return { type: 'strong', children };
}
