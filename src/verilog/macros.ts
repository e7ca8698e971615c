import type { Details, OutlineNode } from '../outline/outline.js';
import type { Directive } from '../preprocess/directives.js';
import type { Span } from '../source/span.js';

/** A node for each `` `define `` that is no include guard. */
export function macroNodes(directives: readonly Directive[]): OutlineNode[] {
  const macros: OutlineNode[] = [];
  for (const directive of directives) {
    const { definition, isGuard, operand, operandStart } = directive;
    if (!definition || isGuard) continue;
    const macro = nodeFor('macro', directive, operand, operandStart, { default: definition.body || undefined });
    macro.children = (definition.parameters ?? []).map((one) =>
      nodeFor('argument', one, one.name, one.start, { direction: 'input', type: '', default: one.default }),
    );
    macros.push(macro);
  }
  return macros;
}

function nodeFor(
  kind: 'macro' | 'argument',
  { start, end }: Span,
  name: string,
  nameStart: number,
  details: Details,
): OutlineNode {
  return {
    kind,
    name,
    start,
    end,
    ownStart: start,
    nameStart,
    nameEnd: nameStart + name.length,
    bodyStart: undefined,
    details,
    children: [],
    repeats: undefined,
  };
}

const HOLDS_MACROS = new Set(['module', 'interface', 'program', 'package', 'class', 'checker', 'generate']);

/** Puts each macro among the declarations of the innermost unit or generate block around it. */
export function placeMacros(nodes: OutlineNode[], macros: readonly OutlineNode[]): OutlineNode[] {
  let next = 0;
  const merge = (siblings: OutlineNode[], end: number): OutlineNode[] => {
    if (next === macros.length || macros[next].start >= end) return siblings;
    const merged: OutlineNode[] = [];
    const takeBefore = (offset: number): void => {
      while (next < macros.length && macros[next].start < offset) merged.push(macros[next++]);
    };
    for (const node of siblings) {
      takeBefore(node.start);
      if (HOLDS_MACROS.has(node.kind)) node.children = merge(node.children, node.end);
      merged.push(node);
    }
    takeBefore(end);
    return merged;
  };
  return merge(nodes, Infinity);
}
