import type { OutlineNode } from '../outline/outline.js';
import type { DocComment } from './doc-comment.js';

const NONE: readonly DocComment[] = [];

/** Which docComments document which place. */
export class Attachments {
  /** Every docComment once, in the order of attaching. */
  readonly docComments: DocComment[] = [];
  /** By the offset of the code below, so that the names of one statement find the same one. */
  private readonly above = new Map<number, DocComment>();
  private readonly own = new Map<OutlineNode, DocComment[]>();

  addAbove(node: OutlineNode, docComment: DocComment): void {
    // Inside the statement, it is about its first name alone.
    if (docComment.start > node.ownStart) return this.add([node], docComment);
    this.docComments.push(docComment);
    this.above.set(node.ownStart, docComment);
  }

  add(nodes: readonly OutlineNode[], docComment: DocComment): void {
    this.docComments.push(docComment);
    for (const node of nodes) {
      const known = this.own.get(node);
      if (known) known.push(docComment);
      else this.own.set(node, [docComment]);
    }
  }

  hasInline(node: OutlineNode): boolean {
    return this.own.get(node)?.at(-1)?.placement === 'inline';
  }

  /** Those of all places of a declaration, in source order. */
  of(node: OutlineNode): readonly DocComment[] {
    const above =
      this.above.get(node.ownStart) ?? (node.start === node.ownStart ? undefined : this.above.get(node.start));
    const own = this.own.size > 0 ? this.own.get(node) : undefined;
    if (!node.repeats && !(above && own)) return own ?? (above ? [above] : NONE);
    const docComments = own ? own.slice() : [];
    if (above) docComments.push(above);
    for (const repeat of node.repeats ?? []) for (const docComment of this.of(repeat)) docComments.push(docComment);
    return docComments.length > 1 ? docComments.sort((a, b) => a.start - b.start) : docComments;
  }
}
