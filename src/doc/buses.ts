import type { Bus } from '../ast/declaration.js';
import { hasTagMark, type DocComment } from '../comments/doc-comment.js';
import type { OutlineNode } from '../outline/outline.js';
import { tidy, type ExcerptLine } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import { firstSpanFrom, type Span } from '../source/span.js';

const BUS_TAG = /(?<!\S)[@\\](virtualbus|end|dir|keepports|notable)(?![\w@.-]*\w)/g;
const BUS_TAG_HERE = /[@\\](?:virtualbus|end|dir|keepports|notable)\b/y;
const DIRECTIONS = new Map<string, Bus['direction']>([
  ['in', 'in'],
  ['input', 'in'],
  ['out', 'out'],
  ['output', 'out'],
  ['inout', 'inout'],
]);

const PROPER_PLACES: Partial<Record<string, string>> = {
  virtualbus: 'among the ports of a unit',
  end: 'in an open bus',
};

/** A bus before its description is read. */
export interface BusOutline extends Span, Omit<Bus, 'doc' | 'range'> {
  description: DocComment | undefined;
}

interface BusTag extends Span {
  name: string;
  /** The offset from which it applies to ports. */
  from: number;
  bus?: BusOutline;
}

/** A `@virtualbus` on the line that is being read, with the words after it. */
interface OpenedBus {
  bus: BusOutline;
  description: LineCutter;
}

/** Few files have a bus tag, and it is cheaper to ask the whole text than each line of its comments. */
export function mayHoldBusTags(text: string): boolean {
  for (const mark of ['@', '\\']) {
    for (let at = text.indexOf(mark); at !== -1; at = text.indexOf(mark, at + 1)) {
      BUS_TAG_HERE.lastIndex = at;
      if (BUS_TAG_HERE.test(text)) return true;
    }
  }
  return false;
}

/** Reads the bus tags of a file's comments and takes them out of the comments, so that no doc shows them. */
export class BusReader {
  private readonly tags: BusTag[] = [];
  private readonly used = new Set<BusTag>();

  constructor(
    comments: readonly DocComment[],
    private readonly source: Source,
  ) {
    for (const comment of comments) if (comment.excerpt.some(({ text }) => hasTagMark(text))) this.extract(comment);
    this.tags.sort((a, b) => a.start - b.start);
  }

  busesOf(unit: OutlineNode): BusOutline[] {
    const tags = this.tags
      .slice(firstSpanFrom(this.tags, unit.start), firstSpanFrom(this.tags, unit.end))
      .filter((tag) => !this.used.has(tag));
    if (tags.length === 0) return [];
    const places = unit.children
      .filter(({ kind }) => kind === 'port')
      .flatMap((port) => [port, ...(port.repeats ?? []).filter(({ kind }) => kind === 'port')])
      .map(({ name, nameStart, end }) => ({ name, start: nameStart, end }))
      .sort((a, b) => a.start - b.start);
    const buses: BusOutline[] = [];
    const delimiters = tags.filter(({ name }) => name === 'virtualbus' || name === 'end');
    delimiters.forEach((tag, i) => {
      if (!tag.bus) return;
      const next: BusTag | undefined = delimiters[i + 1];
      const isClosed = next?.name === 'end';
      const ports = places.slice(firstSpanFrom(places, tag.from), firstSpanFrom(places, next?.from ?? unit.end));
      const end = isClosed ? next.end : Math.max(tag.end, ports.at(-1)?.end ?? 0);
      buses.push({ ...tag.bus, ports: [...new Set(ports.map(({ name }) => name))], end });
      this.used.add(tag);
      if (isClosed) this.used.add(next);
      else this.source.report('bus-unclosed', `The bus '${tag.bus.name}' has no @end.`, tag.start, tag.end);
    });
    return buses;
  }

  /** Call after every unit has taken its buses. */
  reportStrayTags(): void {
    // A whole bus outside any unit is in an `extern` prototype, or in a file that a port list includes.
    this.tags.forEach((tag, i) => {
      if (tag.bus && this.tags[i + 1]?.name === 'end') this.used.add(tag).add(this.tags[i + 1]);
    });
    for (const tag of this.tags) {
      if (this.used.has(tag)) continue;
      const place = PROPER_PLACES[tag.name] ?? 'in the comment of a @virtualbus';
      this.source.report('bus-stray-tag', `This @${tag.name} is not ${place}.`, tag.start, tag.end);
    }
  }

  private extract(comment: DocComment): void {
    let inFence = false;
    const kept = comment.excerpt.flatMap((line) => {
      if (/^\s*(?:```(?!.*```)|~~~|[@\\](?:end)?code\b)/.test(line.text)) inFence = !inFence;
      const rest = inFence || !hasTagMark(line.text) ? line : this.extractFromLine(line, comment);
      return rest.text === '' && rest !== line ? [] : [rest];
    });
    comment.excerpt = tidy(kept);
  }

  private extractFromLine(line: ExcerptLine, comment: DocComment): ExcerptLine {
    const rest = new LineCutter(line);
    const lineStart = this.source.lineStart(this.source.lineAt(comment.start));
    let opened: OpenedBus | undefined;
    for (const { 0: written, 1: name, index } of line.text.matchAll(BUS_TAG)) {
      if (isInCodeSpan(line.text, index)) continue;
      const takesWord = name === 'virtualbus' || name === 'dir';
      const tagEnd = index + written.length;
      const operand = takesWord ? /^\s+([^\s@\\]\S*)/.exec(line.text.slice(tagEnd, index + 300)) : null;
      const word = operand?.[1] ?? '';
      const end = tagEnd + (operand?.[0].length ?? 0);
      const span = { start: line.offset + index, end: line.offset + end };
      (opened?.description ?? rest).cut(index, end);
      if (name === 'virtualbus') {
        this.describe(opened, comment, index);
        if (!opened) rest.stopAt(index);
        if (word === '') this.source.report('bus-invalid', '@virtualbus needs a name.', span.start, span.end);
        const bus: BusOutline = {
          ...span,
          name: word,
          direction: 'in',
          keepPorts: false,
          noTable: false,
          ports: [],
          description: undefined,
        };
        opened = { bus, description: new LineCutter(line, end) };
        this.tags.push({ ...span, name, bus, from: comment.placement === 'inline' ? lineStart : span.start });
        continue;
      }
      const last = this.tags.at(-1);
      const bus =
        opened?.bus ?? (last && last.start >= comment.start && last.end <= comment.end ? last.bus : undefined);
      if (!bus || name === 'end') this.tags.push({ ...span, name, from: span.start });
      else if (name === 'keepports') bus.keepPorts = true;
      else if (name === 'notable') bus.noTable = true;
      else bus.direction = this.directionOf(word, span);
    }
    this.describe(opened, comment, line.text.length);
    return rest.result();
  }

  private describe(opened: OpenedBus | undefined, { placement }: DocComment, end: number): void {
    if (!opened) return;
    opened.description.stopAt(end);
    const line = opened.description.result();
    if (line.text !== '')
      opened.bus.description = { placement, start: line.offset, end: line.offset + line.text.length, excerpt: [line] };
  }

  private directionOf(word: string, { start, end }: Span): Bus['direction'] {
    const direction = DIRECTIONS.get(word.toLowerCase());
    if (!direction)
      this.source.report(
        'bus-invalid',
        `@dir must be followed by in, out or inout${word && `, not '${word}'`}.`,
        start,
        end,
      );
    return direction ?? 'in';
  }
}

function isInCodeSpan(text: string, index: number): boolean {
  return text.length < 1000 && text.slice(0, index).split('`').length % 2 === 0 && text.includes('`', index);
}

/** Builds what is left of a line when stretches of it are cut out, from left to right. */
class LineCutter {
  private readonly pieces: ExcerptLine[] = [];
  private isWhole: boolean;

  constructor(
    private readonly line: ExcerptLine,
    private position = 0,
  ) {
    this.isWhole = position === 0;
  }

  cut(start: number, end: number): void {
    const piece = this.line.text.slice(this.position, Math.max(start, this.position));
    const text = piece.trim();
    if (text !== '') this.pieces.push({ text, offset: this.line.offset + this.position + piece.indexOf(text) });
    this.position = Math.max(end, this.position);
    this.isWhole = false;
  }

  stopAt(index: number): void {
    this.cut(index, this.line.text.length);
  }

  result(): ExcerptLine {
    if (this.isWhole) return this.line;
    this.stopAt(this.line.text.length);
    return { text: this.pieces.map(({ text }) => text).join(' '), offset: this.pieces[0]?.offset ?? this.line.offset };
  }
}
