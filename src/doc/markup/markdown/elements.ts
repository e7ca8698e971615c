import type { AlignType, BlockContent, ListItem, PhrasingContent, RootContent, TableCell } from 'mdast';
import type { DefList } from '../../../ast/doc.js';
import type { Range } from '../../../ast/range.js';
import * as nodes from '../nodes.js';
import { linkOrReference } from '../references.js';

/** An HTML element, or the Markdown construct that stands for one. */
export interface MarkupElement {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: RootContent[];
  range(): Range;
  /** Of a list: whether there are empty lines between its items. */
  spread?: boolean;
  /** Of a table. */
  align?: AlignType[];
}

type Build = (element: MarkupElement) => RootContent[];

const styled =
  (type: 'strong' | 'emphasis' | 'delete'): Build =>
  ({ children }) =>
    children.length === 0 ? [] : [{ type, children: nodes.toPhrasing(children) }];

const BUILDERS: Record<string, Build> = {
  'b strong': styled('strong'),
  'i em u var cite dfn': styled('emphasis'),
  's del strike': styled('delete'),
  'code tt kbd samp': ({ children }) => [nodes.inlineCode(nodes.plainText(children))],
  sup: ({ children }) => nodes.script('^', nodes.toPhrasing(children)),
  sub: ({ children }) => nodes.script('_', nodes.toPhrasing(children)),
  a: ({ attributes: { href, title }, children, range }) =>
    href === undefined ? children : linkOrReference(href.trim(), nodes.toPhrasing(children), range, title),
  img: ({ attributes: { src = '', alt = '', title } }) => [nodes.image(src.trim(), alt, title)],
  br: () => [{ type: 'break' }],
  hr: () => [{ type: 'thematicBreak' }],
  'p caption': ({ children }) => (children.length === 0 ? [paragraphBreak()] : toBlocks(children)),
  'h1 h2 h3 h4 h5 h6': ({ name, children }) => [nodes.heading(Number(name[1]), toLine(children))],
  pre: ({ children }) => [nodes.code(nodes.plainText(children).trim())],
  blockquote: ({ children }) => [quoteOrAlert(toBlocks(children))],
  'ul ol': buildList,
  li: ({ children }) => [nodes.listItem(toBlocks(children))],
  dl: buildDefinitions,
  dt: ({ children }) => [{ type: 'defListTerm', children: toLine(children) }],
  dd: ({ children }) => [{ type: 'defListDescription', children: toBlocks(children) }],
  table: buildTable,
  tr: buildRow,
  'th td': ({ children }) => [nodes.tableCell(children)],
};

const BY_NAME = new Map(
  Object.entries(BUILDERS).flatMap(([names, build]) => names.split(' ').map((name) => [name, build] as const)),
);

/** The mdast nodes for an element that has just been closed. */
export function buildElement(element: MarkupElement): RootContent[] {
  return BY_NAME.get(element.name)?.(element) ?? element.children;
}

/** Ends a paragraph, and leaves no node behind. */
export function paragraphBreak(): RootContent {
  return nodes.paragraph([]);
}

const NEEDS_PARENT = new Set(['tableRow', 'tableCell', 'defListTerm', 'defListDescription']);

/** Wraps loose text in paragraphs, and mends items and cells that stand outside their list or table. */
export function toBlocks(children: readonly RootContent[]): BlockContent[] {
  const blocks: BlockContent[] = [];
  let loose: PhrasingContent[] = [];
  let looseItems: ListItem[] | undefined;
  const add = (block: BlockContent): void => {
    if (block.type === 'paragraph' && block.children.length === 0) return;
    blocks.push(block);
    looseItems = undefined;
  };
  for (const child of children) {
    if (nodes.isPhrasing(child)) {
      loose.push(child);
      continue;
    }
    add(nodes.paragraph(nodes.trimPhrasing(loose)));
    loose = [];
    if (child.type === 'listItem') {
      if (!looseItems) blocks.push(nodes.list((looseItems = []), undefined, false));
      looseItems.push(child);
    } else if (NEEDS_PARENT.has(child.type) && 'children' in child) toBlocks(child.children).forEach(add);
    else add(child as BlockContent);
  }
  add(nodes.paragraph(nodes.trimPhrasing(loose)));
  return blocks;
}

function toLine(children: RootContent[]): PhrasingContent[] {
  return nodes.trimPhrasing(nodes.toPhrasing(children));
}

/** The children of the wanted kind; what stands between them is given to `wrap` with the one before it. */
function gather<T extends RootContent>(
  children: RootContent[],
  isWanted: (node: RootContent) => node is T,
  wrap: (stray: BlockContent[], previous: T | undefined) => T[],
): T[] {
  const wanted: T[] = [];
  let stray: RootContent[] = [];
  const settle = (): void => {
    const blocks = toBlocks(stray);
    if (blocks.length > 0) wanted.push(...wrap(blocks, wanted.at(-1)));
    stray = [];
  };
  for (const child of children) {
    if (!isWanted(child)) stray.push(child);
    else {
      if (stray.length > 0) settle();
      wanted.push(child);
    }
  }
  settle();
  return wanted;
}

function buildList({ name, attributes: { start = '' }, children, spread = false }: MarkupElement): RootContent[] {
  const items = gather(
    children,
    (node) => node.type === 'listItem',
    (stray, previous) => {
      if (!previous) return [nodes.listItem(stray)];
      for (const block of stray) previous.children.push(block);
      return [];
    },
  );
  const first = /^\d{1,9}$/.test(start) ? Number(start) : 1;
  return items.length === 0 ? [] : [nodes.list(items, name === 'ul' ? undefined : first, spread)];
}

function buildDefinitions({ children }: MarkupElement): RootContent[] {
  const entries = gather<DefList['children'][number]>(
    children,
    (node) => node.type === 'defListTerm' || node.type === 'defListDescription',
    (stray) => [{ type: 'defListDescription', children: stray }],
  );
  return entries.length === 0 ? [] : [{ type: 'defList', children: entries }];
}

function buildRow({ children }: MarkupElement): RootContent[] {
  const isCell = (node: RootContent): node is TableCell => node.type === 'tableCell';
  return [{ type: 'tableRow', children: gather(children, isCell, (stray) => [nodes.tableCell(stray)]) }];
}

/** A caption, like anything else outside the rows, goes before the table. */
function buildTable({ children, align }: MarkupElement): RootContent[] {
  const rows = children.flatMap((child) => (child.type === 'tableRow' ? [child.children] : []));
  const outside = toBlocks(children.filter((child) => child.type !== 'tableRow'));
  return rows.length === 0 ? outside : [...outside, nodes.table(rows, align)];
}

/** GitHub writes an admonition as a quote that starts with `[!NOTE]`. */
function quoteOrAlert(children: BlockContent[]): BlockContent {
  const [first, ...rest] = children;
  const opening = first?.type === 'paragraph' ? first.children[0] : undefined;
  const alert = opening?.type === 'text' && /^\[!(note|tip|important|warning|caution)\]/i.exec(opening.value);
  if (!alert || first.type !== 'paragraph') return { type: 'blockquote', children };
  const content = [nodes.text(opening.value.slice(alert[0].length)), ...first.children.slice(1)];
  return { type: 'admonition', kind: alert[1].toLowerCase(), children: [...toBlocks(content), ...rest] };
}
