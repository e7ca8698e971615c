import { addTo } from '../collections.js';
import type { OutlineNode } from '../outline/outline.js';
import { inSourceOrder } from '../source/span.js';
import type { DocComment } from './doc-comment.js';

const NONE: readonly DocComment[] = [];

/** Which comments document which place. */
export class Attachments {
  /** Each comment once, in the order of attaching. */
  readonly comments: DocComment[] = [];
  /** By the offset of the code below, so that the names of one statement find the same one. */
  private readonly above = new Map<number, DocComment>();
  private readonly own = new Map<OutlineNode, DocComment[]>();

  /** A comment above a statement is shared by all the names that it declares. Each branch of an `ifdef` may have its own node. */
  addAbove(nodes: readonly OutlineNode[], comment: DocComment): void {
    // One that stands after the statement's keyword is about the name below it alone.
    if (comment.start > nodes[0].ownStart) return this.add(nodes, comment);
    this.comments.push(comment);
    for (const { ownStart } of nodes) this.above.set(ownStart, comment);
  }

  add(nodes: readonly OutlineNode[], comment: DocComment): void {
    this.comments.push(comment);
    for (const node of nodes) addTo(this.own, node, comment);
  }

  hasInline(node: OutlineNode): boolean {
    return this.own.get(node)?.at(-1)?.placement === 'inline';
  }

  /** The comments of a declaration, from all the places where it is written, in source order. */
  of(node: OutlineNode): readonly DocComment[] {
    const above =
      this.above.get(node.ownStart) ?? (node.start === node.ownStart ? undefined : this.above.get(node.start));
    const own = this.own.size > 0 ? this.own.get(node) : undefined;
    const count = (own?.length ?? 0) + (above ? 1 : 0);
    if (!node.repeats && count < 2) return own ?? (above ? [above] : NONE);
    const comments = own ? own.slice() : [];
    if (above) comments.push(above);
    for (const repeat of node.repeats ?? []) for (const comment of this.of(repeat)) comments.push(comment);
    return inSourceOrder(comments);
  }
}
