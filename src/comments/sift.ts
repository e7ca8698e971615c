import type { Section } from '../ast/file.js';
import { isUnit, type OutlineNode } from '../outline/outline.js';
import type { Source } from '../source/source.js';
import type { Attachments } from './attachments.js';
import { onlyNames, splitBanners } from './banners.js';
import { stripBorders } from './borders.js';
import { dropNonProse } from './classify.js';
import { isTemplate } from './header/labels.js';
import type { HeaderReader } from './header/reader.js';
import { hasText, docCommentOf, setRole } from './doc-comment.js';
import { mayHoldGroupCommand, takeGroupCommands } from './groups/doxygen.js';
import { DEPTH, type GroupMark } from './groups/heading.js';
import type { Places } from './places.js';
import type { Line } from './parsed-comment.js';
import type { Rules } from './rules.js';
import { linesOf, type Run } from './runs.js';
import { isSurelyTopic, splitTopics, topicName, type Topic } from './topics.js';

/** Where a run stands. */
export interface Setting {
  /** The declaration after it, whatever the distance. */
  target: OutlineNode | undefined;
  /** Whether it is the last comment before the target, with no directive between. */
  isNearest: boolean;
  /** What stands directly below it. */
  next: 'directive' | 'declaration' | 'other';
  inHeader: boolean;
}

/** What is left of a run for the declaration below. */
export interface Sifted {
  lines: Line[];
  /** Whether a banner or topic in it keeps earlier comments from that declaration. */
  cuts: boolean;
  /** The banners, topics and Doxygen commands in it that start or end a group. */
  marks: GroupMark[];
  /** Its plain lines, where only marked ones are documentation. They may still be a heading. */
  unmarked: Line[];
}

/** Takes out of runs all that is not documentation by position: pragmas, code, topics, banners and header text. */
export class Sifter {
  readonly sections: Section[] = [];
  /** Marked lines above a plain banner in their run. */
  readonly cutOff: Line[][] = [];
  hasTopics = false;

  constructor(
    private readonly source: Source,
    private readonly rules: Rules,
    private readonly places: Places,
    private readonly attachments: Attachments,
    private readonly header: HeaderReader,
  ) {}

  /** Comments that the rules do not admit still have roles, make sections and fill the header. */
  sift(run: Run, setting: Setting): Sifted {
    const { admits } = this.rules;
    if (run.comments.every(admits)) return this.siftLines(linesOf(run.comments), setting, true);
    const others = this.siftLines(linesOf(run.comments.filter((comment) => !admits(comment))), setting, false);
    const isCut = others.cuts && !setting.inHeader && !(setting.target && isUnit(setting.target));
    const below = isCut ? run.comments.findLastIndex(({ node }) => node.role === 'section') + 1 : 0;
    if (below > 0) this.cutOff.push(linesOf(run.comments.slice(0, below).filter(admits)));
    const { lines, cuts, marks } = this.siftLines(linesOf(run.comments.slice(below).filter(admits)), setting, true);
    const unmarked = others.lines.filter(({ comment }) => this.rules.admitsStyle(comment));
    return { lines, cuts: cuts || isCut, marks: [...others.marks, ...marks], unmarked };
  }

  siftInline(run: Run): Line[] {
    return dropNonProse(stripBorders(linesOf(run.comments)), 'inline').filter(({ comment }) =>
      this.rules.admits(comment),
    );
  }

  private siftLines(all: Line[], setting: Setting, isAdmitted: boolean): Sifted {
    const marks: GroupMark[] = [];
    const { lines, cuts } = this.takeAll(all, setting, isAdmitted, marks);
    return { lines, cuts: cuts || marks.length > 0, marks, unmarked: [] };
  }

  private takeAll(
    all: Line[],
    setting: Setting,
    isAdmitted: boolean,
    marks: GroupMark[],
  ): Pick<Sifted, 'lines' | 'cuts'> {
    const { target, inHeader } = setting;
    const unit = target && isUnit(target) ? target : undefined;
    let lines = stripBorders(all);
    const isHeaderLike = inHeader || unit !== undefined;
    if (!isHeaderLike && lines.some(mayHoldGroupCommand)) lines = takeGroupCommands(lines, marks);
    const found = splitTopics(lines, (topic) => this.isTopic(topic, setting));
    const split = found && isHeaderLike && isTemplate(lines) ? undefined : found;
    if (split) {
      for (const topic of split.topics) this.place(topic, target, isAdmitted, marks);
      lines = split.before;
    }
    lines = dropNonProse(lines, isHeaderLike ? 'header' : 'above');
    if (!hasText(lines)) return { lines: [], cuts: split !== undefined };
    if (target && repeatsName(lines, target)) return { lines: [], cuts: split !== undefined };
    if (!inHeader && !(unit && setting.isNearest)) {
      const rest = this.takeBanners(lines, target, marks);
      return { lines: split ? [] : rest, cuts: split !== undefined || rest !== lines };
    }
    lines = this.header.read(lines, { inHeader, next: setting.next, target }) ?? this.takeBanners(lines, undefined);
    return { lines: split ? [] : lines, cuts: split !== undefined };
  }

  private isTopic(topic: Topic, { target, inHeader }: Setting): boolean {
    if (topic.isGroup) {
      const isTitle = !/^\s*group/i.test(topic.heading.text);
      return !isTitle || (!inHeader && (isSurelyTopic(topic) || target === undefined || !isUnit(target)));
    }
    const name = topicName(topic);
    if (name === undefined) return topic.heading.text.includes('NODOCS');
    return this.places.named(name, topic.heading.offset) !== undefined || isSurelyTopic(topic);
  }

  private place(topic: Topic, target: OutlineNode | undefined, isAdmitted: boolean, marks: GroupMark[]): void {
    const { heading } = topic;
    this.hasTopics = true;
    if (topic.isGroup) {
      setRole([heading, ...topic.body], 'section');
      this.addSection(topic.title, 1, [heading]);
      const prose = dropNonProse(topic.body, 'topic');
      marks.push({ title: topic.title, prose, lines: [heading, ...prose], depth: DEPTH.named });
      return;
    }
    const name = topicName(topic);
    const node =
      (name && this.places.named(name, heading.offset)) ||
      (target && resembles(topic.title, target.name) ? target : undefined);
    const body = dropNonProse(topic.body, 'topic');
    if (!node || !isAdmitted || !this.rules.above) return;
    setRole([heading, ...body], 'doc');
    if (hasText(body)) this.attachments.add([node], { ...docCommentOf('above', [body]), start: heading.comment.start });
  }

  private takeBanners(lines: Line[], target: OutlineNode | undefined, marks: GroupMark[] = []): Line[] {
    // In marked documentation an underlined line is a heading.
    if (lines.length > 2 && lines[0].ruler === '' && lines.every(({ comment }) => comment.mark !== 'none'))
      return lines;
    const { banners, rest } = splitBanners(lines);
    for (const banner of banners) {
      if (target?.name && onlyNames(banner.title, target.name) && banner.title.includes(target.name.replace(/.*:/, '')))
        continue;
      setRole(banner.lines, 'section');
      this.addSection(banner.title, banner.level, banner.lines);
      const depth = banner.lines.length === 1 ? DEPTH.sideRulers : banner.level;
      marks.push({ title: banner.title, prose: [], lines: banner.lines, depth });
    }
    return rest;
  }

  private addSection(title: string, level: 1 | 2, lines: Line[]): void {
    const range = this.source.range(lines[0].comment.start, lines[lines.length - 1].comment.end);
    this.sections.push({ title, level, range });
  }
}

/** A comment that is only the name of the subroutine below it. */
function repeatsName(lines: Line[], { kind, name }: OutlineNode): boolean {
  if (kind !== 'function' && kind !== 'task' && kind !== 'procedure') return false;
  const texts = lines.length > 3 ? [] : lines.filter(({ text }) => text !== '');
  return texts.length === 1 && texts[0].text.trimStart().replace(/\(\)$/, '') === name.slice(name.lastIndexOf(':') + 1);
}

/** A misspelt or outdated topic name still means the declaration below it. */
function resembles(title: string, name: string): boolean {
  const [written, declared] = [title, name.replace(/.*:/, '')].map((text) => text.toLowerCase().replace(/\W|_/g, ''));
  return declared.length > 2 && written.length > 2 && (written.includes(declared) || declared.includes(written));
}
