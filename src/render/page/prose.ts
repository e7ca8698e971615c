import type { Heading, Image, Link, Nodes, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Reference, WaveDrom } from '../../index.js';
import { linked, slug, text } from './build.js';

/** How the things that a comment names are found. Each gives nothing for what it cannot find. */
export interface ProseLinks {
  reference(target: string): string | undefined;
  /** For a link that is not a web address. */
  file(path: string): string | undefined;
  image(path: string): string | undefined;
  wave(node: WaveDrom): RootContent | undefined;
  /** Makes an anchor's name unique in the page. */
  anchor(name: string): string;
}

const SAFE_ADDRESS = /^(?:https?:\/\/|ftps?:\/\/|mailto:)/i;
const EMBEDDED_IMAGE = /^data:image\/(?:png|gif|jpeg|webp);base64,/i;

/**
 * A copy of a doc's blocks that is fit to print: references, diagrams and images are resolved, and what would be a dead
 * or unsafe link, a load from the network or raw markup is text.
 */
export function resolveProse(blocks: readonly RootContent[], links: ProseLinks): RootContent[] {
  if (blocks.every(isPlainParagraph)) return [...blocks];
  const headings = blocks.filter((block) => block.type === 'heading');
  const topDepth = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
  const anchors = new Map<Heading, string>();
  const fragments = new Map<string, string>();
  for (const heading of headings) {
    const name = slug(toString(heading));
    const anchor = links.anchor(name);
    anchors.set(heading, anchor);
    fragments.set(`#${name}`, `#${anchor}`);
  }

  function resolveAll<T extends RootContent>(nodes: readonly T[]): T[] {
    return nodes.flatMap(resolve) as T[];
  }

  function resolve(node: RootContent): RootContent[] {
    switch (node.type) {
      case 'reference':
        return reference(node);
      case 'link':
        return link(node);
      case 'image':
        return image(node, links);
      case 'heading':
        return [heading(node)];
      case 'wavedrom':
        return [links.wave(node) ?? { type: 'code', lang: 'json5', value: node.value }];
      case 'definition':
        return [];
      case 'html':
        return [text(node.value)];
      default:
        if (!('children' in node) || isPlainParagraph(node)) return [node];
        return [{ ...node, children: resolveAll<RootContent>(node.children) } as RootContent];
    }
  }

  function reference({ target, children }: Reference): PhrasingContent[] {
    const isBare = children.length === 0 || toString(children) === target;
    return linked(isBare ? [{ type: 'inlineCode', value: target }] : resolveAll(children), links.reference(target));
  }

  function link({ url, title, children }: Link): PhrasingContent[] {
    const address = SAFE_ADDRESS.test(url) ? url : (fragments.get(url) ?? links.file(url));
    const label = resolveAll(children);
    return address === undefined ? label : [{ type: 'link', url: address, title, children: label.flatMap(unlinked) }];
  }

  /** The highest heading gets depth 1; the writers add the depth of the place where it stands. */
  function heading(node: Heading): Heading {
    const depth = Math.max(1, node.depth - topDepth + 1) as Heading['depth'];
    return {
      type: 'heading',
      depth,
      children: resolveAll(node.children),
      data: { hProperties: { id: anchors.get(node) } },
    };
  }

  return resolveAll(blocks);
}

/** Most docs are nothing but these, which have nothing to resolve. */
function isPlainParagraph(node: RootContent): boolean {
  return node.type === 'paragraph' && node.children.every(({ type }) => type === 'text' || type === 'inlineCode');
}

function image(node: Image, links: ProseLinks): PhrasingContent[] {
  if (EMBEDDED_IMAGE.test(node.url)) return [node];
  const label = [text(node.alt || node.url)];
  if (SAFE_ADDRESS.test(node.url)) return linked(label, node.url);
  const url = links.image(node.url);
  return url === undefined ? [{ type: 'emphasis', children: label }] : [{ ...node, url }];
}

function unlinked(node: PhrasingContent): PhrasingContent[] {
  return node.type === 'link' ? node.children : [node];
}

/** Whether an address starts with a scheme or a `/`, and so is the same from every page. */
export function isAbsoluteUrl(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/)/i.test(url);
}

/** The anchor that `resolveProse` gave a heading. */
export function anchorOf(node: Nodes): string | undefined {
  return node.data?.hProperties?.id as string | undefined;
}

/** HTML and Markdown have no heading deeper than six. */
export function headingDepth(depth: number): Heading['depth'] {
  return Math.min(depth, 6) as Heading['depth'];
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
