import type { Bus, Group } from '../ast/declaration.js';
import type { Markup } from '../ast/doc.js';
import type { Header } from '../ast/file.js';
import type { Association } from '../comments/associate.js';
import { docCommentOf, hasTagMark, type DocComment } from '../comments/doc-comment.js';
import type { OutlineNode } from '../outline/outline.js';
import { excerptText } from '../source/excerpt.js';
import type { Source } from '../source/source.js';
import { BusReader, mayHoldBusTags } from './buses.js';
import { detectMarkup } from './detect-markup.js';
import { textAt } from './lines.js';
import { readDoc, type DocWithParameters } from './read-doc.js';

const NOTHING: DocWithParameters = { doc: undefined, parameters: [] };

/** Turns the comments of one file into docs, buses and the header. */
export class Documenter {
  private readonly markup: Markup;
  private readonly buses: BusReader | undefined;
  /** The names of one statement follow each other, and share one reading. */
  private last: { comments: readonly DocComment[]; reading: DocWithParameters } | undefined;

  constructor(
    private readonly association: Association,
    private readonly source: Source,
    markup: Markup | 'auto',
  ) {
    const { attachments, groups, loose, hasTopics } = association;
    const prose = [...groups.values()].flat().flatMap((group) => group.prose ?? []);
    const comments = attachments.comments.concat(prose);
    this.buses = mayHoldBusTags(source.text) ? new BusReader(comments.concat(loose), source) : undefined;
    this.markup = markup === 'auto' ? detectMarkup(comments, { topics: hasTopics }) : markup;
  }

  /** `described` is what the parent's doc says about it, used when it has no comment of its own. */
  read(node: OutlineNode, described: DocComment | undefined): DocWithParameters {
    const comments = this.association.attachments.of(node);
    const reading = comments.length === 0 ? NOTHING : this.readShared(comments);
    return reading.doc || !described ? reading : readDoc([described], this.markup, this.source);
  }

  busesOf(unit: OutlineNode): Bus[] {
    if (!this.buses) return [];
    return this.buses.busesOf(unit).map(({ name, direction, keepPorts, noTable, ports, description, start, end }) => {
      const doc = description && readDoc([description], this.markup, this.source).doc;
      return { name, direction, keepPorts, noTable, ports, ...(doc && { doc }), range: this.source.range(start, end) };
    });
  }

  /** The groups among the children of `parent`, or among the file's own declarations. */
  groupsOf(parent: OutlineNode | undefined): Group[] | undefined {
    return this.association.groups.get(parent)?.map(({ title, members, prose, start, end }) => {
      const doc = prose && readDoc([prose], this.markup, this.source).doc;
      return { title, members, ...(doc && { doc }), range: this.source.range(start, end) };
    });
  }

  header(): Header | undefined {
    const { license, fields, description: groups, notes } = this.association.header;
    const comment = groups.length > 0 ? docCommentOf('header', groups) : undefined;
    const text = comment ? excerptText(comment.excerpt) : '';
    const description = comment && hasTagMark(text) ? readDoc([comment], 'none', this.source).doc?.text : text;
    if (!license && !description && !notes && fields.length === 0) return undefined;
    const texts: Omit<Header, 'fields'> = {};
    if (license) texts.license = license;
    if (description) texts.description = description;
    if (notes) texts.notes = notes;
    return Object.assign(texts, { fields });
  }

  /** Call once every unit has been read. */
  finish(): void {
    this.buses?.reportStrayTags();
  }

  private readShared(comments: readonly DocComment[]): DocWithParameters {
    const { last } = this;
    if (last?.comments.length === comments.length && last.comments.every((comment, i) => comment === comments[i])) {
      return last.reading;
    }
    const reading = readDoc(distinct(comments), this.markup, this.source);
    this.last = { comments, reading };
    return reading;
  }
}

/** A prototype and its body often carry the same comment. */
function distinct(comments: readonly DocComment[]): readonly DocComment[] {
  if (comments.length === 1) return comments;
  const firstLines = new Set(comments.map(({ excerpt }) => textAt(excerpt, 0)));
  if (firstLines.size === comments.length) return comments;
  const seen = new Set(['']);
  return comments.filter(({ excerpt }) => {
    const text = excerptText(excerpt);
    return !seen.has(text) && seen.add(text);
  });
}
