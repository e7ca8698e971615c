import type { Connection, Declaration, DeclarationKind, Direction, Instance } from '../ast/declaration.js';
import { spanAround, type Span } from '../source/span.js';
import type { Tokens } from '../source/tokens.js';
import type { BlockConfiguration, ComponentConfiguration, ConnectionRows, Import } from './facts.js';

/** What a language's parser hands to the later stages, which know nothing else about the language. */
export interface Outline {
  nodes: OutlineNode[];
  /** SystemVerilog's imports outside any unit. */
  imports: Import[];
  /** The code alone: no comments. */
  tokens: Tokens;
  comments: Span[];
  /** In source order, never overlapping. */
  intervening: InterveningCode[];
  /** In source order, never overlapping: text outside any conditional has none. */
  branches: Branch[];
  caseSensitive: boolean;
}

/**
 * Code that may stand between a comment and the declaration that it documents. It may or may not be in `tokens`.
 * An `attribute` is part of the next declaration, a `condition` is an `ifdef` or `ifndef` line, and a `directive` is
 * any other directive or a `library`, `use` or top-level `import` clause.
 */
export interface InterveningCode extends Span {
  kind: 'attribute' | 'condition' | 'directive';
}

/** A stretch of text inside a conditional, up to the next conditional directive. */
export interface Branch extends Span {
  /** What must hold there, outermost first: `['A', '!B']`. */
  conditions: string[];
  /** Whether the defines switch it off. */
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
  instances?: string[];
  library?: string;
  architecture?: string;
  unitKind?: Instance['unitKind'];
  signature?: string;
  expression?: string;
  emptyPlaces?: number[];
  imports?: string[];
  timescale?: string;
  includes?: string[];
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
  /** Where the type is written: a function's result, or an instance's unit. A netlist's bare `wire`s have none. */
  typeSpan?: Span;
  /** Where the unpacked dimensions are written. */
  dimensionsSpan?: Span;
  /** Where the value is written, or what an alias stands for. */
  defaultSpan?: Span;
  /** On an instance. Read it with `connectionSpansOf`. */
  connectionRows?: ConnectionRows;
  /** The body of a process or subroutine, without its heading and end. In VHDL it starts after `begin`. */
  statements?: Span;
  /** What the body of a VHDL subprogram declares. These are not in the tree. */
  locals?: OutlineNode[];
  /** The clauses directly in this scope. A VHDL design unit also has those that stand before it. */
  imports?: Import[];
  /** The parts of the name of a VHDL instance's component, where it has several: `work.parts.ram`. */
  componentPath?: string[];
  /** Where the alternatives of a VHDL generate statement start, from the second on. */
  alternativeStarts?: number[];
  /** The configuration specifications of a VHDL architecture, block or generate statement. */
  specifications?: ComponentConfiguration[];
  /** What a VHDL configuration says about the architecture of its entity. */
  configuration?: BlockConfiguration;
}

const UNIT_KINDS = new Set<DeclarationKind>([
  'module',
  'interface',
  'program',
  'entity',
  'architecture',
  'package',
  'class',
  'checker',
  'context',
  'configuration',
]);

/** What a file header can describe. */
export function isUnit(node: OutlineNode): boolean {
  return UNIT_KINDS.has(node.kind);
}

/** How many conditions hold at an offset: none outside any conditional. */
export function conditionCountAt({ branches }: Outline, offset: number): number {
  return spanAround(branches, offset)?.conditions.length ?? 0;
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
