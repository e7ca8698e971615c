import type { OutlineNode } from '../outline/outline.js';
import type { Source } from '../source/source.js';
import { spanAround, type Span } from '../source/span.js';
import type { Attachments } from './attachments.js';
import type { Places } from './places.js';
import type { Run } from './runs.js';

/** Bounds the look back from each comment, which keeps many comments in a row linear. */
const REACH = 4096;

/** Finds the declarations that a comment after code documents. */
export class InlineTargets {
  constructor(
    private readonly source: Source,
    private readonly comments: readonly Span[],
    private readonly places: Places,
    private readonly attachments: Attachments,
  ) {}

  of(run: Run): OutlineNode[] {
    const { text } = this.source;
    const endsLine = this.source.lineAt(run.next) > this.source.lineAt(run.end) || run.next >= text.length;
    if (!endsLine && !',;)}'.includes(text[run.next])) return [];
    const codeEnd = this.codeEndBefore(run);
    const nodes: OutlineNode[] = [];
    for (const node of this.places.inlineWith(codeEnd, text[run.next] === ';' ? run.next + 1 : run.start)) {
      if (nodes.length > 0 && (this.attachments.hasInline(node) || (!endsLine && text[run.next] === ','))) break;
      nodes.push(node);
    }
    return nodes.length > 0 || !endsLine ? nodes : this.openedBefore(codeEnd, run.comments[0].mark !== 'none');
  }

  /** A declaration that has only begun. After its `(`, a plain comment is often a heading over the list. */
  private openedBefore(codeEnd: number, isMarked: boolean): OutlineNode[] {
    const node = this.places.openedAt(codeEnd);
    if (!node || (node.bodyStart ?? Infinity) < codeEnd || node.kind === 'assignment') return [];
    const opening = this.source.text.slice(Math.max(node.ownStart, codeEnd - REACH), codeEnd);
    if (!/^[^({]*[({]?$/.test(opening)) return [];
    return isMarked || opening.endsWith('{') || (node.kind === 'instance' && !opening.endsWith('(')) ? [node] : [];
  }

  /** A comment that points back may have other comments between it and its code. */
  private codeEndBefore({ start, comments }: Run): number {
    let end = start;
    for (;;) {
      while (end > 0 && this.source.text.charCodeAt(end - 1) <= 32) end--;
      const comment = comments[0].pointsBack && start - end < REACH ? spanAround(this.comments, end - 1) : undefined;
      if (!comment) return end;
      end = comment.start;
    }
  }
}
