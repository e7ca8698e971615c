import type { Comment, Convention, Section } from '../ast/file.js';
import { isUnit, type Outline, type OutlineNode } from '../outline/outline.js';
import type { Source } from '../source/source.js';
import { spanAround } from '../source/span.js';
import { Attachments } from './attachments.js';
import { readGap, type Gap } from './gaps.js';
import { findGroups, type GroupOutlines } from './groups/groups.js';
import { HeaderReader, type HeaderParts } from './header/reader.js';
import { InlineTargets } from './inline.js';
import { hasText, holdsOnlyTags, isTagLine, docCommentOf, setRole, type DocComment } from './doc-comment.js';
import type { Places } from './places.js';
import { parseComment, type Line } from './parsed-comment.js';
import type { Rules } from './rules.js';
import { groupRuns, type Run } from './runs.js';
import { Sifter, type Sifted } from './sift.js';

export interface Association {
  convention: Convention;
  comments: Comment[];
  sections: Section[];
  attachments: Attachments;
  groups: GroupOutlines;
  /** Admitted comments that document nothing. Their tags may still open or close a bus. */
  loose: DocComment[];
  header: HeaderParts;
  hasTopics: boolean;
}

/** Decides, under one set of rules, what each comment is and which declaration it documents. */
export function associateBy(rules: Rules, outline: Outline, places: Places, source: Source): Association {
  return new Associator(rules, outline, places, source).run();
}

class Associator {
  private readonly attachments = new Attachments();
  private readonly header: HeaderReader;
  private readonly loose: DocComment[] = [];
  private readonly sifter: Sifter;
  private readonly inlineTargets: InlineTargets;
  private readonly firstUnit: OutlineNode | undefined;
  /** The header's lines that the first unit already has by their position. */
  private readonly taken = new Set<Line>();

  constructor(
    private readonly rules: Rules,
    private readonly outline: Outline,
    private readonly places: Places,
    private readonly source: Source,
  ) {
    this.firstUnit = outline.nodes.find(isUnit);
    this.header = new HeaderReader(this.firstUnit, rules);
    this.sifter = new Sifter(source, rules, places, this.attachments, this.header);
    this.inlineTargets = new InlineTargets(source, outline.comments, places, this.attachments);
  }

  run(): Association {
    const { source, places, outline, header } = this;
    const comments = outline.comments.map((span) => parseComment(source, span, this.rules.marker));
    const runs = groupRuns(comments, source, places);
    const headerEnd = this.findHeaderEnd();
    const gaps: Gap[] = [];
    for (let i = 0; i < runs.length;) {
      if (runs[i].inline) this.attachInline(runs[i++]);
      else {
        const gap = readGap(runs, i, outline.asides, places, source);
        this.siftGap(gap, gap.start < headerEnd).forEach((text, step) => (gap.steps[step].text = text));
        gaps.push(gap);
        i = gap.nextRun;
      }
    }
    const groups = findGroups(gaps, { source, outline, places, rules: this.rules, attachments: this.attachments });
    for (const gap of gaps) this.attachAbove(gap, gap.start < headerEnd);
    for (const lines of this.sifter.cutOff) this.leaveLoose(lines);
    this.attachEarlierParagraphs();
    this.attachHeader();
    return {
      convention: this.rules.convention,
      comments: comments.map(({ node }) => node),
      sections: this.sifter.sections.sort((a, b) => a.range.start.offset - b.range.start.offset),
      attachments: this.attachments,
      groups,
      loose: this.loose,
      header: header.parts(),
      hasTopics: this.sifter.hasTopics,
    };
  }

  /** The first code that is not a directive or clause. */
  private findHeaderEnd(): number {
    const { tokens, asides } = this.outline;
    let index = 0;
    while (index < tokens.count && spanAround(asides, tokens.starts[index])) index++;
    return tokens.starts[index];
  }

  private attachInline(run: Run): void {
    const lines = this.sifter.siftInline(run);
    if (!hasText(lines)) return;
    const nodes = this.rules.inline ? this.inlineTargets.of(run) : [];
    const [node] = nodes;
    const isEndLabel =
      node?.bodyStart !== undefined && node.end <= run.start && lines[0].text.trim().replace(/^: ?/, '') === node.name;
    if (nodes.length === 0 || isEndLabel) return this.leaveLoose(lines);
    setRole(lines, holdsOnlyTags(lines) ? 'tag' : 'doc');
    this.attachments.add(nodes, docCommentOf('inline', [lines]));
  }

  private attachAbove(gap: Gap, beforeCode: boolean): void {
    const { steps, target } = gap;
    const sifted = steps.map(({ text }) => text);
    const isMarked = this.rules.convention === 'teroshdl';
    const groups: Line[][] = [];
    const mayBeForUnit = beforeCode && this.rules.crossesDirectives && target?.kind === 'macro' && this.firstUnit;
    const maxEmptyLines = mayBeForUnit && target === this.outline.nodes[0] ? 0 : this.rules.maxEmptyLines;
    for (let i = steps.length - 1; i >= 0 && target && this.rules.above; i--) {
      const { aside, emptyLines } = steps[i];
      if (emptyLines > maxEmptyLines) break;
      if (aside?.kind === 'directive' && !(this.rules.crossesDirectives && isUnit(target))) break;
      const run = sifted[i];
      if (!run) continue;
      const isProse = hasText(run.lines) && !holdsOnlyTags(run.lines);
      if (hasText(run.lines)) {
        setRole(run.lines, isProse ? 'doc' : 'tag');
        groups.push(run.lines);
        sifted[i] = undefined;
      }
      if (run.cuts || (isProse && !isMarked)) break;
    }
    if (target && groups.length > 0) this.attachments.addAbove(target, docCommentOf('above', groups.reverse()));
    if (target && target === this.firstUnit) for (const line of groups.flat()) this.taken.add(line);
    for (const run of sifted) {
      if (run && maxEmptyLines < this.rules.maxEmptyLines) this.attachAcrossMacros(run.lines);
      else if (run) this.leaveLoose(run.lines);
    }
  }

  /** A marked comment that opens the file, apart from the macro below it, is about the unit. */
  private attachAcrossMacros(lines: Line[]): void {
    if (!this.firstUnit || !hasText(lines) || !this.rules.above) return;
    setRole(lines, holdsOnlyTags(lines) ? 'tag' : 'doc');
    this.attachments.add([this.firstUnit], docCommentOf('above', [lines]));
    for (const line of lines) this.taken.add(line);
  }

  private siftGap({ steps, target }: Gap, beforeCode: boolean): (Sifted | undefined)[] {
    // Once a macro is defined, comments are about macros again, until the first unit.
    const firstNode: OutlineNode | undefined = this.outline.nodes[0];
    const inHeader =
      beforeCode && (target === firstNode || (target !== undefined && isUnit(target)) || firstNode?.kind !== 'macro');
    const lastDirective = steps.findLastIndex(({ aside }) => aside?.kind === 'directive');
    return steps.map(({ run, emptyLines }, i) => {
      if (!run) return undefined;
      if (run.inline) return void this.attachInline(run);
      const below = i + 1 < steps.length ? steps[i + 1].aside : undefined;
      const next =
        emptyLines > 0
          ? 'other'
          : below && below.kind !== 'attribute'
            ? 'directive'
            : i === steps.length - 1
              ? 'declaration'
              : 'other';
      const isNearest = (i > lastDirective || this.rules.crossesDirectives) && emptyLines <= this.rules.maxEmptyLines;
      return this.sifter.sift(run, { target, isNearest, next, inHeader });
    });
  }

  /** DVT takes only the nearest run, and markers take all runs anyway, so this is for plain files under `auto`. */
  private attachEarlierParagraphs(): void {
    if (!this.rules.joinsParagraphs) return;
    for (const [unit, groups] of this.header.earlierParagraphs()) {
      for (const lines of groups) setRole(lines, 'doc');
      for (const line of groups.flat()) this.taken.add(line);
      this.attachments.add([unit], docCommentOf('above', groups));
    }
  }

  private attachHeader(): void {
    const { firstUnit, header, rules, attachments } = this;
    if (!firstUnit || rules.header === 'never') return;
    const isDocumented = attachments.of(firstUnit).some(({ excerpt }) => !holdsOnlyTags(excerpt));
    if (isDocumented && rules.header !== 'always' && !header.isOnlyAnnotated(firstUnit)) return;
    const { groups: described, isLabelled } = header.description();
    if (rules.header === 'if-undocumented-and-labelled' && !isLabelled) return;
    // What the first macro or typedef took as its own is not about the unit.
    const isFree = (lines: Line[]): boolean => isLabelled || lines.every((line) => line.comment.node.role !== 'doc');
    const groups = described
      .map((lines) => lines.filter((line) => !this.taken.has(line) && rules.admitsStyle(line.comment)))
      .filter((lines) => hasText(lines) && isFree(lines));
    if (groups.length === 0) return;
    for (const lines of groups) setRole(lines, 'doc');
    attachments.add([firstUnit], docCommentOf('header', groups));
  }

  private leaveLoose(lines: Line[]): void {
    if (!lines.some(({ text }) => text.includes('@') || text.includes('\\'))) return;
    if (lines.some(isTagLine) && holdsOnlyTags(lines)) setRole(lines, 'tag');
    // In an included file, the comment about the file is no longer at the top.
    else if (lines.some(({ text }) => /^\s*[@\\]file\b/.test(text))) setRole(lines, 'header');
    this.loose.push(docCommentOf('above', [lines]));
  }
}
