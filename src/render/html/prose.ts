import type { ElementContent } from 'hast';
import { h } from 'hastscript';
import type { Code, Heading, Paragraph, RootContent, Table } from 'mdast';
import { defaultHandlers, toHast, type Handlers, type State } from 'mdast-util-to-hast';
import type { Admonition, DefList, DefListDescription, DefListTerm, InlineMath, BlockMath } from '../../index.js';
import type { Figures } from '../page/page.js';
import { anchorOf, capitalize, headingDepth } from '../page/prose.js';
import { figureToHtml } from './figure.js';
import { formulaToMathml } from './formula.js';
import { codeBlock } from './highlight.js';

/** Where a block stands: under a heading of which depth, and in a page with which diagrams. */
export interface Setting {
  depth: number;
  figures?: Figures;
}

/** A node that is written as it is: for markup that a diagram, KaTeX or `codeBlock` has made. */
function raw(markup: string): ElementContent {
  return { type: 'raw', value: markup };
}

/** Takes blocks that `resolveProse` has made. */
export function proseToHast(blocks: RootContent[], setting: Setting): ElementContent[] {
  if (blocks.length === 0) return [];
  // As children of a paragraph they get no line ends between them, which would be spaces between inline nodes.
  const parent = toHast({ type: 'paragraph', children: blocks } as Paragraph, { handlers: handlers(setting, blocks) });
  return 'children' in parent ? (parent.children as ElementContent[]) : [];
}

function formula(tex: string, isBlock: boolean): ElementContent | undefined {
  const mathml = formulaToMathml(tex, isBlock);
  return mathml === undefined ? undefined : raw(mathml);
}

function handlers({ depth, figures }: Setting, top: RootContent[]): Handlers {
  return {
    paragraph: (state: State, node: Paragraph) => {
      const figure = node.children !== top && figureToHtml(node, figures);
      return figure ? raw(figure) : defaultHandlers.paragraph(state, node);
    },
    heading: (state: State, node: Heading) =>
      h(`h${headingDepth(depth + node.depth)}.prose-heading`, { id: anchorOf(node) }, state.all(node)),
    code: (_: State, node: Code) => raw(codeBlock(node.value, node.lang)),
    math: (_: State, { value }: BlockMath) => formula(value, true) ?? raw(codeBlock(value, 'math')),
    inlineMath: (_: State, { value }: InlineMath) => formula(value, false) ?? h('code', value),
    table: (state: State, node: Table) => h('div.scroll.prose-table', defaultHandlers.table(state, node)),
    admonition: (state: State, node: Admonition) =>
      h('aside.callout', { dataKind: node.kind }, h('p.callout-title', capitalize(node.kind)), state.all(node)),
    defList: (state: State, node: DefList) => h('dl', state.all(node)),
    defListTerm: (state: State, node: DefListTerm) => h('dt', state.all(node)),
    defListDescription: (state: State, node: DefListDescription) => h('dd', state.all(node)),
  };
}
