import type { Connection, Declaration, DeclarationKind, Direction } from '../ast/declaration.js';
import type { Span } from '../source/span.js';
import type { Tokens } from '../source/tokens.js';

/** What a language's parser hands to the later stages, which know nothing else about the language. */
export interface Outline {
  nodes: OutlineNode[];
  /** The code alone: no comments. */
  tokens: Tokens;
  comments: Span[];
  /** In source order, never overlapping. */
  asides: Aside[];
  /** In source order, never overlapping: text outside any conditional has none. */
  branches: Branch[];
  caseSensitive: boolean;
}

/**
 * Code that may stand between a comment and the declaration that it documents. It may or may not be in `tokens`.
 * An `attribute` is part of the next declaration, a `condition` is an `ifdef` or `ifndef` line, and a `directive` is
 * any other directive or a `library`, `use` or top-level `import` clause.
 */
export interface Aside extends Span {
  kind: 'attribute' | 'condition' | 'directive';
}

export interface Branch extends Span {
  conditions: string[];
  inactive: boolean;
  /** Whether its conditional has other branches. */
  hasAlternative: boolean;
}

/** The fields of a declaration that depend on its kind. `undefined` is left out of the tree. */
export interface Details {
  direction?: Direction;
  type?: string;
  dimensions?: string;
  default?: string;
  qualifiers?: string[];
  of?: string;
  extends?: string;
  implements?: string[];
  parameters?: Connection[];
  connections?: Connection[];
  scheme?: string;
  keyword?: string;
  sensitivity?: string;
  target?: string;
}

/** One place where a declaration is written. All numbers are offsets. */
export interface OutlineNode extends Span {
  kind: DeclarationKind;
  name: string;
  /** `start` is the first token of the statement, which all its names share; this is where this name's part begins. */
  ownStart: number;
  /** Without a name, an empty span at the start. */
  nameStart: number;
  nameEnd: number;
  /**
   * Set on what has a body that ends in a statement or an `end…` keyword: the end of its heading (after the `;` of a
   * module or function, the `is` of an entity, the `begin : label` of a process). A comment after such a body is not
   * its documentation.
   */
  bodyStart: number | undefined;
  details: Details;
  children: OutlineNode[];
  /** Other places that declare the same thing. They add their comments and are not in the tree. */
  repeats: OutlineNode[] | undefined;
  /** Its place in the public tree, once that is built. */
  declaration?: Declaration;
}

const UNIT_KINDS = new Set<DeclarationKind>([
  'module',
  'interface',
  'program',
  'entity',
  'architecture',
  'package',
  'class',
]);

/** What a file header can describe. */
export function isUnit(node: OutlineNode): boolean {
  return UNIT_KINDS.has(node.kind);
}

/** Records `repeat` as another place of `node`, and likewise for their children of the same name. */
export function joinRepeat(node: OutlineNode, repeat: OutlineNode, fold = (name: string): string => name): void {
  (node.repeats ??= []).push(repeat);
  if (repeat.children.length === 0) return;
  const byName = new Map(node.children.map((child) => [fold(child.name), child]));
  for (const child of repeat.children) {
    const first = byName.get(fold(child.name));
    if (first) joinRepeat(first, child, fold);
  }
  repeat.children = [];
}
