import type { Section } from '../ast/file.js';
import { isUnit, type OutlineNode } from '../outline/outline.js';
import type { Attachments } from './attachments.js';
import { repeatsName, splitBanners } from './banners.js';
import { stripBorders } from './borders.js';
import { dropNonProse } from './classify.js';
import { docCommentOf, hasText, setRole } from './doc-comment.js';
import { holdsGroupCommand, splitAtGroupCommands } from './groups/doxygen.js';
import { DEPTH, type GroupMark } from './groups/heading.js';
import { isTemplate } from './header/labels.js';
import type { HeaderReader, CommentPosition } from './header/header-reader.js';
import type { Line } from './parsed-comment.js';
import type { CommentedFile } from './places.js';
import { linesOf, type Run } from './runs.js';
import { splitTopics, topicTarget, type Topic } from './topics.js';
import { withoutScope } from './words.js';

/** Where a run stands. */
export interface RunPosition extends CommentPosition {
  /** Whether it can reach the target: no directive or wide space stands between them. */
  isNearest: boolean;
}

/** What is left of a run on lines of its own once all that is not plain prose has been taken out. */
export interface RunText {
  /** What may describe the declaration below. */
  lines: Line[];
  /** Its plain lines, where only marked ones are documentation. They may still be a heading. */
  unmarked: Line[];
  /** The banners, topics and Doxygen commands in it that start or end a group. */
  marks: GroupMark[];
  /** Whether a heading or topic in it keeps earlier comments from the declaration below. */
  cutsOff: boolean;
}

/** Takes out of runs all that is not documentation by position: pragmas, code, topics, banners and header text. */
export class RunReader {
  readonly sections: Section[] = [];
  /** Prose that a heading further down in its run keeps from the declaration. */
  readonly cutOff: Line[][] = [];
  hasTopics = false;

  constructor(
    private readonly file: CommentedFile,
    private readonly attachments: Attachments,
    private readonly header: HeaderReader,
  ) {}

  read(run: Run, position: RunPosition): RunText {
    const text: RunText = { lines: [], unmarked: [], marks: [], cutsOff: false };
    const lines = linesOf(run.comments);
    if (isHeaderLike(position) || !lines.some(holdsGroupCommand)) {
      this.readByMarker(lines, position, text);
      return text;
    }
    for (const piece of splitAtGroupCommands(lines, position.next === 'declaration')) {
      if (Array.isArray(piece)) this.readByMarker(piece, position, text);
      else {
        this.cutOff.push(text.lines);
        text.lines = [];
        text.unmarked = [];
        text.cutsOff = true;
        text.marks.push(piece);
      }
    }
    return text;
  }

  /** Comments that the rules do not admit are read apart: they still have roles, make headings and fill the header. */
  private readByMarker(lines: Line[], position: RunPosition, text: RunText): void {
    const { admits, admitsStyle } = this.file.rules;
    const isAdmitted = ({ comment }: Line): boolean => admits(comment);
    let admitted = lines;
    if (!lines.every(isAdmitted)) {
      const others = lines.filter((line) => !isAdmitted(line));
      text.unmarked = this.readLines(others, position, text).filter(({ comment }) => admitsStyle(comment));
      if (isHeaderLike(position)) text.cutsOff = false;
      const below = text.cutsOff ? lines.findLastIndex(({ comment }) => comment.node.role === 'section') + 1 : 0;
      if (below > 0) this.cutOff.push(lines.slice(0, below).filter(isAdmitted));
      admitted = lines.slice(below).filter(isAdmitted);
    }
    if (admitted.length > 0) text.lines = this.readLines(admitted, position, text);
  }

  /** Returns the prose that is left for the declaration below, and records the rest in `text`. */
  private readLines(boxed: Line[], position: RunPosition, text: RunText): Line[] {
    const lines = stripBorders(boxed);
    const split = splitTopics(lines, position, this.file.places);
    if (!split || (isHeaderLike(position) && isTemplate(lines))) return this.readProse(lines, position, text);
    for (const topic of split.topics) this.placeTopic(topic, position.target, text);
    this.readProse(split.before, position, text);
    this.hasTopics = text.cutsOff = true;
    return [];
  }

  private readProse(all: Line[], position: RunPosition, text: RunText): Line[] {
    const { target, inHeader, isNearest } = position;
    const lines = dropNonProse(all, isHeaderLike(position) ? 'header' : 'above');
    if (!hasText(lines) || (target && isOnlyNameOfSubroutine(lines, target))) return [];
    if (inHeader || (target && isUnit(target) && isNearest))
      return this.header.read(lines, position) ?? this.takeBanners(lines, undefined, text);
    const rest = this.takeBanners(lines, target, text);
    text.cutsOff ||= rest !== lines;
    return rest;
  }

  private placeTopic(topic: Topic, target: OutlineNode | undefined, text: RunText): void {
    const { title, heading } = topic;
    const { rules } = this.file;
    if (topic.isGroup) setRole([heading, ...topic.body], 'section');
    const body = dropNonProse(topic.body, 'topic');
    if (topic.isGroup) {
      this.addSection(title, 1, [heading]);
      text.marks.push({ title, prose: body, lines: [heading, ...body], depth: DEPTH.named });
      return;
    }
    const node = topicTarget(topic, target);
    if (!node || !rules.admits(heading.comment) || !rules.above) return;
    setRole([heading, ...body], 'doc');
    if (hasText(body)) this.attachments.add([node], { ...docCommentOf('above', [body]), start: heading.comment.start });
  }

  /** Returns the lines under the last banner. One that only repeats the name of the target heads nothing. */
  private takeBanners(lines: Line[], target: OutlineNode | undefined, text: RunText): Line[] {
    // In marked documentation an underlined line is a heading of the text.
    if (lines.length > 2 && lines[0].ruler === '' && lines.every(({ comment }) => comment.mark !== 'none'))
      return lines;
    const { banners, rest } = splitBanners(lines);
    for (const { title, level, lines: own } of banners) {
      if (target && repeatsName(title, target.name)) continue;
      setRole(own, 'section');
      this.addSection(title, level, own);
      text.marks.push({ title, prose: [], lines: own, depth: own.length === 1 ? DEPTH.sideRulers : level });
    }
    return rest;
  }

  private addSection(title: string, level: 1 | 2, lines: Line[]): void {
    const range = this.file.source.range(lines[0].comment.start, lines[lines.length - 1].comment.end);
    this.sections.push({ title, level, range });
  }
}

/** A comment above a unit is written as a file's header is, wherever the unit stands. */
function isHeaderLike({ inHeader, target }: RunPosition): boolean {
  return inHeader || (target !== undefined && isUnit(target));
}

/** `// get()` above the function `get`. */
function isOnlyNameOfSubroutine(lines: Line[], { kind, name }: OutlineNode): boolean {
  if (kind !== 'function' && kind !== 'task' && kind !== 'procedure') return false;
  const texts = lines.length > 3 ? [] : lines.filter(({ text }) => text !== '');
  return texts.length === 1 && texts[0].text.trimStart().replace(/\(\)$/, '') === withoutScope(name);
}
