import { addTo, getOrMake, groupBy } from '../collections.js';
import type { Outline, OutlineNode } from '../outline/outline.js';
import type { Source } from '../source/source.js';
import { countBelow } from '../source/span.js';
import type { Rules } from './rules.js';
import { withoutScope } from './words.js';

/** All that is known of a file before its comments are read. */
export interface CommentedFile {
  source: Source;
  outline: Outline;
  places: Places;
  rules: Rules;
}

/** These have statements after their heading. */
const STATEMENT_BODIES = new Set(['process', 'function', 'task', 'procedure']);
/** Their ports or fields are part of their heading, as those of a module are. */
const LIST_BODIES = new Set(['entity', 'component', 'type']);

/** Every place where a declaration is written, in source order, for finding what a comment is next to. */
export class Places {
  readonly nodes: OutlineNode[] = [];
  /** Indexes into `nodes`, by what encloses what in the text; -1 for none. */
  private readonly parents: Int32Array;
  private readonly starts: Int32Array;
  private readonly previousSiblings: Int32Array;
  /** From a place with a body that repeats a declaration, such as a package body, to the declaration. */
  private readonly repeated = new Map<OutlineNode, OutlineNode>();
  /** By the index of the scope, then by name. */
  private names: Map<number, Map<string, number[]>> | undefined;
  private byNameStart: Map<number, OutlineNode[]> | undefined;

  constructor(
    roots: readonly OutlineNode[],
    private readonly source: Source,
    private readonly caseSensitive: boolean,
  ) {
    const { nodes } = this;
    let isSorted = true;
    const add = (node: OutlineNode): void => {
      if (nodes.length > 0 && node.ownStart < nodes[nodes.length - 1].ownStart) isSorted = false;
      nodes.push(node);
      for (const child of node.children) add(child);
      if (!node.repeats) return;
      for (const repeat of node.repeats) {
        if (repeat.bodyStart !== undefined) this.repeated.set(repeat, node);
        add(repeat);
      }
    };
    roots.forEach(add);
    if (!isSorted) nodes.sort((a, b) => a.ownStart - b.ownStart);
    this.starts = new Int32Array(nodes.length);
    this.parents = new Int32Array(nodes.length);
    this.previousSiblings = new Int32Array(nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      this.starts[i] = nodes[i].ownStart;
      let parent = i - 1;
      let sibling = -1;
      while (parent >= 0 && (nodes[parent].end <= nodes[i].ownStart || isTwin(nodes[parent], nodes[i]))) {
        sibling = parent;
        parent = this.parents[parent];
      }
      this.parents[i] = parent;
      this.previousSiblings[i] = sibling;
    }
  }

  startingAt(offset: number): OutlineNode | undefined {
    const index = this.countBefore(offset);
    return index < this.starts.length && this.starts[index] === offset ? this.nodes[index] : undefined;
  }

  /** The innermost place that starts before `offset` and ends after it. */
  enclosing(offset: number): OutlineNode | undefined {
    const index = this.enclosingIndex(offset);
    return index < 0 ? undefined : this.nodes[index];
  }

  /** The declaration in the tree that a place with a body belongs to: the package, for a package body. */
  declarationOf(place: OutlineNode): OutlineNode {
    return this.repeated.get(place) ?? place;
  }

  /** A place, with those that other branches of an `ifdef` start for the same name: `` `ifdef A wire `else reg `endif x ``. */
  withTwins(place: OutlineNode): OutlineNode[] {
    this.byNameStart ??= groupBy(this.nodes, ({ nameStart }) => nameStart);
    const atName = this.byNameStart.get(place.nameStart) ?? [];
    return atName.filter((other) => other === place || (other.start !== place.start && isTwin(other, place)));
  }

  /** The first name of a statement whose keyword and type stand on an earlier line. */
  firstNameAt(offset: number): OutlineNode | undefined {
    const node = this.enclosing(offset);
    return node?.nameStart === offset && node.children.length === 0 && node.bodyStart === undefined ? node : undefined;
  }

  /** The outermost declaration that starts on the line of `offset` and goes on below it. */
  openedAt(offset: number): OutlineNode | undefined {
    const lineStart = this.source.lineStart(this.source.lineAt(offset));
    let opened: OutlineNode | undefined;
    for (let i = this.enclosingIndex(offset); i >= 0 && this.starts[i] >= lineStart; i = this.parents[i]) {
      opened = this.nodes[i];
    }
    return opened;
  }

  /**
   * What a comment is inline with: the declaration, then the earlier names of its statement on that line for as long as
   * `isShared` takes them. `codeEnd` is where the code before the comment ends, and `limit` includes a semicolon after it.
   */
  inlineWith(codeEnd: number, limit: number, isShared: (earlier: OutlineNode) => boolean): OutlineNode[] {
    const { nodes } = this;
    const lineStart = this.source.lineStart(this.source.lineAt(codeEnd));
    let chosen = -1;
    for (let i = this.countBefore(codeEnd) - 1; i >= 0; i = this.parents[i]) {
      const node = nodes[i];
      const hasEnded = node.end <= limit;
      // The outermost one that starts on this line and is complete wins; failing that, one that ends on it.
      if (node.ownStart >= lineStart) {
        if (hasEnded || (headingEndsBy(node, codeEnd) && !(chosen >= 0 && LIST_BODIES.has(node.kind)))) chosen = i;
      } else if (!hasEnded) {
        if (chosen < 0 && node.bodyStart === codeEnd && node.kind === 'process') chosen = i;
        break;
      } else if (node.end > lineStart && node.bodyStart !== undefined) {
        // A comment after an `end` keyword documents nothing. A body without one ends with what was chosen.
        if (chosen >= 0 && node.end > nodes[chosen].end + 1) chosen = -1;
      } else if (node.end > lineStart && (chosen < 0 || nodes[chosen].ownStart < lineStart)) chosen = i;
    }
    if (chosen < 0) return [];
    const found = [nodes[chosen]];
    for (let i = this.previousSiblings[chosen]; i >= 0; i = this.previousSiblings[i]) {
      if (nodes[i].start !== nodes[chosen].start || nodes[i].nameStart < lineStart || !isShared(nodes[i])) break;
      found.push(nodes[i]);
    }
    return found;
  }

  /** The declaration of that name in the scope of `offset` or one around it: the next one, else the last. */
  named(name: string, offset: number): OutlineNode | undefined {
    this.names ??= this.indexNames();
    const ownScope = this.enclosingIndex(offset);
    for (let scope = ownScope; ; scope = this.parents[scope]) {
      const found = this.names.get(scope)?.get(this.fold(name));
      const node = found && this.nodes[found[Math.min(countBelow(found, this.countBefore(offset)), found.length - 1)]];
      // Seen from inside a class, `other::name` is a method of another one.
      if (node && (scope === ownScope || !node.name.includes('::'))) return node;
      if (scope < 0) return undefined;
    }
  }

  private indexNames(): Map<number, Map<string, number[]>> {
    const names = new Map<number, Map<string, number[]>>();
    this.nodes.forEach(({ name, kind }, index) => {
      if (name === '' || kind === 'argument') return;
      const inScope = getOrMake(names, this.parents[index], () => new Map<string, number[]>());
      addTo(inScope, this.fold(withoutScope(name)), index);
    });
    return names;
  }

  private fold(name: string): string {
    return this.caseSensitive ? name : name.toLowerCase();
  }

  private enclosingIndex(offset: number): number {
    let index = this.countBefore(offset) - 1;
    while (index >= 0 && this.nodes[index].end <= offset) index = this.parents[index];
    return index;
  }

  private countBefore(offset: number): number {
    return countBelow(this.starts, offset);
  }
}

/** Whether two places are one declaration whose opening differs between the branches of an `ifdef`. */
function isTwin(a: OutlineNode, b: OutlineNode): boolean {
  return a.end === b.end && a.kind === b.kind && a.kind !== 'generate';
}

/** Past the heading of a process or subroutine, a comment belongs to a statement. */
function headingEndsBy({ kind, bodyStart }: OutlineNode, codeEnd: number): boolean {
  return bodyStart !== undefined && (STATEMENT_BODIES.has(kind) ? bodyStart === codeEnd : bodyStart <= codeEnd);
}
