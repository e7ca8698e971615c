import type { Span } from '../../project/index.js';
import { escapeText, mayNeedEscaping } from '../diagrams/escape.js';
import type { TaggedSpan } from './pieces.js';

/** Writes the lines of a text as HTML, from the first to the last. Every tag that a line opens is closed in that line. */
export class LineWriter {
  private piece: TaggedSpan | undefined;
  private nextGrey = 0;
  private column = 0;
  /** Most lines have nothing to escape, so a line is tested once and not piece by piece. */
  private needsEscaping = false;

  /** `pieces` and `greys` are in order. Without `tabWidth`, tabs are kept. */
  constructor(
    private readonly text: string,
    private readonly pieces: Iterator<TaggedSpan, undefined>,
    private readonly greys: readonly Span[],
    private readonly tabWidth: number | undefined,
  ) {
    this.piece = pieces.next().value;
  }

  line(start: number, end: number): string {
    const { greys } = this;
    this.column = 0;
    this.needsEscaping = mayNeedEscaping(this.text.slice(start, end));
    let html = '';
    let at = start;
    while (this.nextGrey < greys.length && greys[this.nextGrey].end <= start) this.nextGrey++;
    for (let index = this.nextGrey; index < greys.length && greys[index].start < end; index++) {
      const from = Math.max(at, greys[index].start);
      const to = Math.min(greys[index].end, end);
      if (this.text.slice(from, to).trim() === '') continue;
      html += `${this.highlighted(at, from)}<span class=off>${this.highlighted(from, to)}</span>`;
      at = to;
    }
    return html + this.highlighted(at, end);
  }

  private highlighted(start: number, end: number): string {
    let html = '';
    let at = start;
    for (; this.piece && this.piece.start < end; this.piece = this.pieces.next().value) {
      const { piece } = this;
      const from = Math.max(at, piece.start);
      const to = Math.min(end, piece.end);
      if (from < to) {
        html += this.escaped(at, from) + piece.open + this.escaped(from, to) + piece.close;
        at = to;
      }
      if (piece.end > end) break;
    }
    return html + this.escaped(at, end);
  }

  private escaped(start: number, end: number): string {
    const written = this.text.slice(start, end);
    const stretch = this.tabWidth ? this.withoutTabs(written, this.tabWidth) : written;
    return this.needsEscaping ? escapeText(stretch) : stretch;
  }

  private withoutTabs(stretch: string, width: number): string {
    const parts = stretch.split('\t').map((part, index) => {
      const padded = ' '.repeat(index > 0 ? width - (this.column % width) : 0) + part;
      this.column += padded.length;
      return padded;
    });
    return parts.join('');
  }
}
