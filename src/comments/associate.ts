import type { Comment, Convention, Section } from '../ast/file.js';
import { conditionCountAt, isUnit, type OutlineNode } from '../outline/outline.js';
import { spanAround } from '../source/span.js';
import { Attachments } from './attachments.js';
import { stripBorders } from './borders.js';
import { dropNonProse } from './classify.js';
import {
  docCommentOf,
  hasTagMark,
  hasText,
  holdsOnlyTags,
  isFileTag,
  isTagLine,
  setRole,
  type DocComment,
} from './doc-comment.js';
import { readGap, whatIsBelow, type Gap } from './gaps.js';
import { holdsGroupCommand, splitAtBrace } from './groups/doxygen.js';
import { findGroups, type GroupOutlines } from './groups/groups.js';
import { HeaderReader, type HeaderParts } from './header/header-reader.js';
import { inlineTargets } from './inline-targets.js';
import { parseComment, type Line } from './parsed-comment.js';
import type { CommentedFile } from './places.js';
import { RunReader } from './run-reader.js';
import { groupRuns, linesOf, type Run } from './runs.js';

/** What the comments of a file are, and what they document. */
export interface Association {
  convention: Convention;
  comments: Comment[];
  sections: Section[];
  attachments: Attachments;
  groups: GroupOutlines;
  /** Admitted comments that document nothing. Their tags may still open or close a bus. */
  loose: DocComment[];
  header: HeaderParts;
  /** Whether the file has Natural Docs topics. */
  hasTopics: boolean;
}

/** Decides, under one set of rules, what each comment is and which declaration it documents. */
export function associateBy(file: CommentedFile): Association {
  return new Associator(file).associate();
}

class Associator {
  private readonly attachments = new Attachments();
  private readonly gaps: Gap[] = [];
  private readonly loose: DocComment[] = [];
  private readonly header: HeaderReader;
  private readonly reader: RunReader;
  private readonly firstUnit: OutlineNode | undefined;
  private readonly codeStart: number;
  /** The header's lines that the first unit already has by their position. */
  private readonly taken = new Set<Line>();

  constructor(private readonly file: CommentedFile) {
    this.firstUnit = file.outline.nodes.find(isUnit);
    this.codeStart = findCodeStart(file);
    this.header = new HeaderReader(this.firstUnit, file.rules);
    this.reader = new RunReader(file, this.attachments, this.header);
  }

  associate(): Association {
    const { file, attachments, gaps, loose, reader } = this;
    const comments = file.outline.comments.map((span) => parseComment(file.source, span, file.rules.marker));
    this.readRuns(groupRuns(comments, file.source, file.places));
    // Whether a comment is a heading depends on the others in its list, so none is attached before all are read.
    const groups = findGroups(gaps, file, attachments);
    for (const gap of gaps) this.attachAbove(gap);
    for (const lines of reader.cutOff) this.leaveLoose(lines);
    this.attachEarlierParagraphs();
    this.attachHeader();
    return {
      convention: file.rules.convention,
      comments: comments.map(({ node }) => node),
      sections: reader.sections.sort((a, b) => a.range.start.offset - b.range.start.offset),
      attachments,
      groups,
      loose,
      header: this.header.parts(),
      hasTopics: reader.hasTopics,
    };
  }

  /** Attaches the inline runs, and reads the others into gaps. */
  private readRuns(runs: readonly Run[]): void {
    for (let i = 0; i < runs.length;) {
      if (runs[i].inline) this.attachInline(runs[i++]);
      else {
        const gap = readGap(runs, i, this.file);
        this.gaps.push(gap);
        this.readSteps(gap);
        i = gap.nextRun;
      }
    }
  }

  private readSteps(gap: Gap): void {
    const { steps, target } = gap;
    const { crossesDirectives, maxEmptyLines } = this.file.rules;
    const inHeader = this.isHeader(gap);
    const lastDirective = steps.findLastIndex(({ code }) => code?.kind === 'directive');
    steps.forEach((step, i) => {
      if (!step.run) return;
      if (step.run.inline) return this.attachInline(step.run);
      const isNearest = (i > lastDirective || crossesDirectives) && step.emptyLines <= maxEmptyLines;
      step.text = this.reader.read(step.run, { target, isNearest, next: whatIsBelow(steps, i), inHeader });
    });
  }

  /** Once a macro is defined, comments are about macros again, until the first unit. */
  private isHeader({ start, target }: Gap): boolean {
    if (start >= this.codeStart) return false;
    const first: OutlineNode | undefined = this.file.outline.nodes[0];
    return target === first || first?.kind !== 'macro' || (target !== undefined && isUnit(target));
  }

  private attachInline(run: Run): void {
    const { rules } = this.file;
    const prose = dropNonProse(this.withoutBraces(stripBorders(linesOf(run.comments)), run), 'inline');
    const lines = prose.filter(({ comment }) => rules.admits(comment));
    if (!hasText(lines)) return;
    const nodes = rules.inline ? inlineTargets(run, this.file, this.attachments) : [];
    if (nodes.length === 0 || isEndLabel(lines[0], nodes[0])) return this.leaveLoose(lines);
    markAsDoc(lines);
    const documented = nodes.flatMap((node) => this.placesSharingComment(node, run.start));
    this.attachments.add(documented, docCommentOf('inline', [lines]));
  }

  /** Where each branch of an `ifdef` starts a declaration, a comment outside the branches is about all of them. */
  private placesSharingComment(node: OutlineNode, commentStart: number): OutlineNode[] {
    const { places, outline } = this.file;
    const isOutsideBranch = conditionCountAt(outline, commentStart) < conditionCountAt(outline, node.start);
    return isOutsideBranch ? places.withTwins(node) : [node];
  }

  /** A `@}` may end the comment of a group's last member. It then counts as if it stood on the next line. */
  private withoutBraces(lines: Line[], { end }: Run): Line[] {
    if (!lines.some(holdsGroupCommand)) return lines;
    const parts = lines.flatMap(splitAtBrace);
    const text = { lines: [], unmarked: [], marks: parts.filter((part) => typeof part === 'string'), cutsOff: false };
    const step = { run: undefined, code: undefined, emptyLines: 0, text };
    this.gaps.push({ start: end, steps: [step], target: undefined, nextRun: -1 });
    return parts.filter((part) => typeof part !== 'string');
  }

  private attachAbove(gap: Gap): void {
    const { steps, target } = gap;
    const { rules, outline } = this.file;
    const isAboveFirstMacro = gap.start < this.codeStart && target?.kind === 'macro' && target === outline.nodes[0];
    // A marked comment that opens the file, and stands apart from the macro below it, is about the unit.
    const unit = isAboveFirstMacro && rules.crossesDirectives && rules.maxEmptyLines > 0 ? this.firstUnit : undefined;
    const paragraphs = target && rules.above ? this.takeParagraphs(gap, target, unit ? 0 : rules.maxEmptyLines) : [];
    if (target && paragraphs.length > 0) {
      const comment = docCommentOf('above', paragraphs);
      this.attachments.addAbove(this.placesSharingComment(target, comment.start), comment);
    }
    if (target && target === this.firstUnit) this.noteTaken(paragraphs);
    for (const { text } of steps) {
      if (!text || text.lines.length === 0) continue;
      if (!unit) this.leaveLoose(text.lines);
      else if (rules.above && hasText(text.lines)) this.attachToUnit(unit, [text.lines]);
    }
  }

  /** Takes from a gap the runs that reach its target: the nearest with prose, or with markers all of them. */
  private takeParagraphs({ steps }: Gap, target: OutlineNode, maxEmptyLines: number): Line[][] {
    const { convention, crossesDirectives } = this.file.rules;
    const paragraphs: Line[][] = [];
    for (let i = steps.length - 1; i >= 0; i--) {
      const { code, emptyLines, text } = steps[i];
      if (emptyLines > maxEmptyLines || (code?.kind === 'directive' && !(crossesDirectives && isUnit(target)))) break;
      if (text && hasText(text.lines)) {
        const role = markAsDoc(text.lines);
        paragraphs.push(text.lines);
        text.lines = [];
        if (role === 'doc' && convention === 'dvt') break;
      }
      if (text?.cutsOff) break;
    }
    return paragraphs.reverse();
  }

  /** DVT takes only the nearest run, and markers take all runs anyway, so this is for plain files under `auto`. */
  private attachEarlierParagraphs(): void {
    if (!this.file.rules.joinsParagraphs) return;
    for (const [unit, paragraphs] of this.header.earlierParagraphs()) this.attachToUnit(unit, paragraphs);
  }

  private attachToUnit(unit: OutlineNode, paragraphs: Line[][]): void {
    paragraphs.forEach(markAsDoc);
    this.noteTaken(paragraphs);
    this.attachments.add([unit], docCommentOf('above', paragraphs));
  }

  private noteTaken(paragraphs: readonly Line[][]): void {
    for (const lines of paragraphs) for (const line of lines) this.taken.add(line);
  }

  private attachHeader(): void {
    const { firstUnit, header, attachments } = this;
    const { rules } = this.file;
    if (!firstUnit || rules.header === 'never') return;
    const own = attachments.of(firstUnit).filter(({ excerpt }) => !holdsOnlyTags(excerpt));
    const isDescribed = own.length > 0 && rules.header !== 'always' && !header.isOnlyAnnotated(firstUnit);
    if (isDescribed && own.some(({ placement }) => placement !== 'inline')) return;
    const { groups: described, isLabelled } = header.description();
    // A label after `entity x is` hides the header's prose, but not its `Description:` field.
    if (isDescribed && !isLabelled) return;
    if (rules.header === 'if-undocumented-and-labelled' && !isLabelled) return;
    // What the first macro or typedef took as its own is not about the unit.
    const isFree = (lines: Line[]): boolean => isLabelled || lines.every((line) => line.comment.node.role !== 'doc');
    const paragraphs = described
      .map((lines) => lines.filter((line) => !this.taken.has(line) && rules.admitsStyle(line.comment)))
      .filter((lines) => hasText(lines) && isFree(lines));
    if (paragraphs.length === 0) return;
    for (const lines of paragraphs) setRole(lines, 'doc');
    attachments.add([firstUnit], docCommentOf('header', paragraphs));
  }

  /** Lines that document nothing only matter for their tags. */
  private leaveLoose(lines: Line[]): void {
    if (!lines.some(({ text }) => hasTagMark(text))) return;
    if (lines.some(isTagLine) && holdsOnlyTags(lines)) setRole(lines, 'tag');
    // In an included file, the comment about the file is no longer at the top.
    else if (lines.some(isFileTag)) setRole(lines, 'header');
    this.loose.push(docCommentOf('above', [lines]));
  }
}

/** The offset of the first code that is not a directive or a clause. The header is what comes before it. */
function findCodeStart({ outline: { tokens, intervening } }: CommentedFile): number {
  let index = 0;
  while (index < tokens.count && spanAround(intervening, tokens.starts[index])) index++;
  return tokens.starts[index];
}

/** `end // fifo` repeats the name of what ends there. */
function isEndLabel({ text, comment }: Line, { bodyStart, end, name }: OutlineNode): boolean {
  return bodyStart !== undefined && end <= comment.start && text.trim().replace(/^: ?/, '') === name;
}

/** Gives attached lines their role, and returns it. */
function markAsDoc(lines: readonly Line[]): 'doc' | 'tag' {
  const role = holdsOnlyTags(lines) ? 'tag' : 'doc';
  setRole(lines, role);
  return role;
}
