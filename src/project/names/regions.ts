import type { OutlineNode } from '../../outline/outline.js';
import { opensScope } from '../../semantic/lookup.js';
import type { Scope } from '../../semantic/scope.js';
import { inSourceOrder, type Span } from '../../source/span.js';

/** A stretch of the text in which names are read in a certain way. Those of a file nest like its constructs. */
export type Region = WrittenPlace | BlockRegion;

/** One of the places where a declaration is written. */
export interface WrittenPlace extends Span {
  node: OutlineNode;
  /** The node itself, or for a repeat such as a body, the node that it repeats. */
  original: OutlineNode;
  /** The scope that it is declared in, which for the body of a method is not the one around the text. */
  outer: Scope;
}

/** A block or loop that declares something. */
export interface BlockRegion extends Span {
  node?: undefined;
  scope: Scope;
  blocks: BlockRegion[];
}

/** Whether names inside a node are looked for among its children first. Those in a record or struct are not. */
export function hasOwnScope({ kind, details }: OutlineNode): boolean {
  return opensScope(kind) || (kind === 'type' && details.type === 'protected');
}

/** The places of some nodes that lie within a span, in source order. */
export function placesWithin(span: Span, nodes: readonly OutlineNode[], outer: Scope): WrittenPlace[] {
  const places: WrittenPlace[] = [];
  const add = (node: OutlineNode, original: OutlineNode, scope: Scope): void => {
    if (node.ownStart < span.start || node.ownStart >= span.end) return;
    // The clauses before a VHDL design unit belong to it.
    const start = Math.min(node.ownStart, node.imports?.[0]?.start ?? Infinity);
    places.push({ start, end: node.end, node, original, outer: scope });
  };
  const addMethodBodies = ({ children, declaration }: OutlineNode, around: Scope): void => {
    const scope = declaration ? around.inside(declaration) : around;
    for (const child of children) {
      if (child.kind === 'class') addMethodBodies(child, scope);
      else for (const repeat of child.repeats ?? []) add(repeat, child, scope);
    }
  };
  for (const node of nodes) {
    if (node.kind === 'macro') continue;
    add(node, node, outer);
    if (node.repeats) for (const repeat of node.repeats) add(repeat, node, outer);
    if (node.kind === 'class') addMethodBodies(node, outer);
  }
  return inSourceOrder(places);
}
