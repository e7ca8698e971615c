import type { HeaderField } from '../../ast/file.js';
import { isUnit, type OutlineNode } from '../../outline/outline.js';
import { excerptText } from '../../source/excerpt.js';
import { excerptOf } from '../decoration.js';
import { hasText, holdsOnlyTags, setRole } from '../doc-comment.js';
import type { Line } from '../parsed-comment.js';
import type { Rules } from '../rules.js';
import {
  describes,
  documenting,
  hasDescription,
  hasFileTag,
  isInformal,
  readBlock,
  type HeaderBlock,
} from './block.js';
import { echoesName, isAboutDesign, isAboutWholeFile, opensAsDescription } from './descriptions.js';
import { valueOf } from './fields.js';
import { isAboutPreamble, isPlaceholder } from './notices.js';
import { linesOf } from './paragraphs.js';
import { joined } from '../words.js';

/** Where a run of comments stands. */
export interface CommentPosition {
  /** Whether it is above the file's first code. */
  inHeader: boolean;
  /** What stands directly below it. */
  next: 'directive' | 'declaration' | 'other';
  /** The declaration after it, whatever the distance. */
  target: OutlineNode | undefined;
}

/** The texts of a file's header. The description is still lines, because it may hold tags. */
export interface HeaderParts {
  license: string;
  fields: HeaderField[];
  description: Line[][];
  /** What is none of those. */
  notes: string;
}

/** What a header says about the first unit. */
interface HeaderDescription {
  groups: Line[][];
  /** Whether it is from a field, or stands beside fields, a licence or `@file`. */
  isLabelled: boolean;
}

interface PlacedBlock extends HeaderBlock, CommentPosition {
  /** The target, if it is a unit. */
  unit: OutlineNode | undefined;
  lines: Line[];
  /** The lines that `read` gave the unit below as its description. */
  offered: Line[];
}

/** Reads the comments that open a file or stand above a unit, and picks from them what reads as a description. */
export class HeaderReader {
  private readonly blocks: PlacedBlock[] = [];
  /** Whether a description has been read. */
  private isDescribed = false;
  /** Whether a directive had a remark. Whoever comments on one tends to comment on all. */
  private remarksOnDirectives = false;
  private knownDescription: HeaderDescription | undefined;

  constructor(
    private readonly firstUnit: OutlineNode | undefined,
    private readonly rules: Rules,
  ) {}

  /** Returns the lines that may document the declaration below, or nothing if this is a comment like any other. */
  read(lines: Line[], position: CommentPosition): Line[] | undefined {
    const { inHeader, next, target } = position;
    const unit = target && isUnit(target) ? target : undefined;
    const { licence, fields, paragraphs, labelled, title } = readBlock(lines, (unit ?? this.firstUnit)?.name ?? '');
    const block: PlacedBlock = {
      licence,
      fields,
      paragraphs,
      labelled,
      title,
      inHeader,
      next,
      target,
      unit,
      lines,
      offered: [],
    };
    if (inHeader && next === 'directive' && this.isRemarkOnDirective(block)) {
      this.remarksOnDirectives = true;
      if (lines[0].comment.mark !== 'none') setRole(lines, 'header');
      return [];
    }
    const isFirst = !inHeader || !this.isDescribed;
    const isCaption = isInformal(block) && block.paragraphs.every(({ kind }) => kind === 'caption');
    if (isFirst && isTerseDescription(block)) block.paragraphs[0].kind = 'description';
    else if (isCaption) return unit ? [] : undefined;
    this.blocks.push(block);
    this.isDescribed ||= hasDescription(block);
    if (inHeader || !isInformal(block)) setRole(lines, 'header');
    if (unit) return (block.offered = ownDescription(block));
    const prose = linesOf(documenting(block.paragraphs, true));
    if ((this.isAuto && hasFileTag(block)) || (isFirst && this.isAboutFile(prose, block))) return [];
    if (isInformal(block)) return undefined;
    return next === 'declaration' && block.fields.length === 0 ? prose : [];
  }

  /** Call once all comments are read. */
  description(): HeaderDescription {
    return (this.knownDescription ??= descriptionOf(this.blocks.filter(({ inHeader }) => inHeader)));
  }

  /**
   * Whether the comment that a unit took only adds to the header's description. It does if it is a note, or if it
   * stands apart from the unit and starts in the middle: "All signals are in the fast domain".
   */
  isOnlyAnnotated(unit: OutlineNode): boolean {
    const own = this.blocks.findLast((block) => block.unit === unit && hasText(block.offered));
    if (own?.offered[0].comment.node.role !== 'doc') return false;
    if (!hasDescription(own)) return true;
    const standsApart = own.next !== 'declaration' && isInformal(own) && own.offered[0].comment.mark === 'none';
    if (!standsApart || opensAsDescription(joined(own.offered.slice(0, 2)))) return false;
    const [opening = []] = this.description().groups;
    return isAboutDesign(joined(opening.slice(0, 2)), unit.name);
  }

  /**
   * A description with empty lines between its paragraphs is several runs, of which its unit takes only the last.
   * These are the others, for each unit.
   */
  earlierParagraphs(): Map<OutlineNode, Line[][]> {
    const earlier = new Map<OutlineNode, Line[][]>();
    this.blocks.forEach(({ unit, offered }, last) => {
      if (!unit || offered[0]?.comment.node.role !== 'doc') return;
      let first = last;
      while (first > 0 && goesOnFrom(this.blocks[first - 1], this.blocks[first])) first--;
      const groups = this.blocks.slice(first, last).map((block) => block.offered);
      if (groups.length > 0) earlier.set(unit, groups);
    });
    return earlier;
  }

  /** All that the header says. */
  parts(): HeaderParts {
    const { groups } = this.description();
    const described = new Set<Line>();
    for (const lines of groups) for (const line of lines) described.add(line);
    const licences: Line[][] = [];
    const fields: HeaderField[] = [];
    const notes: Line[][] = [];
    for (const block of this.blocks) {
      if (!block.inHeader) continue;
      licences.push(block.licence);
      for (const field of block.fields) fields.push({ name: field.label.name, value: textOf([valueOf(field)]) });
      for (const { kind, lines, leadingName } of block.paragraphs) {
        if (leadingName) notes.push([leadingName]);
        if (kind !== 'tags' && !described.has(lines[0])) notes.push(lines);
      }
    }
    return { license: textOf(licences), fields, description: groups, notes: textOf(notes) };
  }

  /** The presets follow their tools, which give a header to no unit. */
  private get isAuto(): boolean {
    return this.rules.header !== 'never';
  }

  /** Whether the first prose of a file is about all of it, and not about the macro or constant under it. */
  private isAboutFile(prose: Line[], { target, next, lines }: PlacedBlock): boolean {
    if (!target || prose.length === 0 || !this.rules.joinsParagraphs) return false;
    const standsApart = next === 'other';
    if (!standsApart && (target.kind !== 'macro' || !this.firstUnit)) return false;
    const text = joined(prose.slice(0, 4));
    if (isAboutWholeFile(text)) return true;
    const echoesUnit = this.firstUnit !== undefined && echoesName(text, this.firstUnit.name);
    if (!standsApart) {
      const isFramedText = lines[0].ruler !== '' && prose.length > 2;
      return isFramedText || (echoesUnit && !echoesName(text, target.name));
    }
    if (echoesUnit) return true;
    const isSubroutine = target.kind === 'function' || target.kind === 'task';
    return !isSubroutine && !echoesName(text, target.name) && (prose.length > 1 || this.firstUnit !== undefined);
  }

  /** "Standard types" over a `library` clause. Once the file has a description, any single line there is a remark. */
  private isRemarkOnDirective(block: PlacedBlock): boolean {
    if (!isInformal(block) || block.paragraphs.some(({ kind }) => kind === 'tags')) return false;
    const lines = block.paragraphs.flatMap((paragraph) => paragraph.lines);
    if (lines.length === 0 || lines.length > 3) return false;
    const text = joined(lines);
    const isShort = lines.length === 1 && !opensAsDescription(text);
    if (lines[0].comment.mark === 'none') {
      // A package's own description has the same words: "Common types".
      const opensPackage = block.unit?.kind === 'package' && block.lines[0].comment.start === 0;
      return (isAboutPreamble(text) && !opensPackage) || (lines.length === 1 && this.isDescribed);
    }
    // Doxygen lets a marked comment document the clause. The `teroshdl` preset gives it to the unit, as its tool does.
    return this.isAuto && isShort && (this.remarksOnDirectives || (text.length < 60 && isAboutPreamble(text)));
  }
}

/** A field such as `Description:` comes first, then the header's prose, and then a title. */
function descriptionOf(blocks: readonly HeaderBlock[]): HeaderDescription {
  const labelled = blocks.find((block) => block.labelled.length > 0)?.labelled;
  if (labelled) return { groups: [labelled], isLabelled: true };
  const hasProse = blocks.some(({ paragraphs }) => describes(paragraphs));
  const groups = blocks.map(({ paragraphs }) => linesOf(documenting(paragraphs, hasProse))).filter(hasText);
  const titled = groups.every(holdsOnlyTags) ? blocks.find(({ title }) => title.length > 0) : undefined;
  if (titled) return { groups: [titled.title, ...groups], isLabelled: true };
  return { groups, isLabelled: blocks.some((b) => hasFileTag(b) || (!isInformal(b) && hasDescription(b))) };
}

/** What a comment says about the unit below it: its description, and any tags beside that. */
function ownDescription(block: PlacedBlock): Line[] {
  const { labelled, paragraphs, title, inHeader } = block;
  const isDescribed = hasDescription(block);
  // In a header, a title waits for the other comments, which may have something better.
  const named = labelled.length > 0 || inHeader || isDescribed ? labelled : title;
  if (named.length === 0) return linesOf(documenting(paragraphs, isDescribed || isInformal(block)));
  const tags = linesOf(documenting(paragraphs, false));
  return tags.length === 0 ? named : [...named, { ...tags[0], text: '' }, ...tags];
}

/** "Adder" on `adder` says little, but whoever wrote it there meant it as the description. */
function isTerseDescription({ unit, next, paragraphs, lines }: PlacedBlock): boolean {
  if (!unit || next !== 'declaration' || lines.length !== 1 || paragraphs.length !== 1) return false;
  const text = joined(lines);
  const isWords = /^[A-Z][A-Za-z ]*\.?$/.test(text) && text !== unit.name;
  const isBoilerplate = isPlaceholder(text) || /declaration|definition|^entity$/i.test(text);
  return ['filler', 'caption'].includes(paragraphs[0].kind) && isWords && !isBoilerplate;
}

/** Whether two comments with one empty line between them are paragraphs of one text. */
function goesOnFrom(above: PlacedBlock, below: PlacedBlock): boolean {
  const end = above.lines[above.lines.length - 1].comment.node.range.end.line;
  const isAdjacent = below.lines[0].comment.node.range.start.line === end + 2 && above.next === 'other';
  if (!isAdjacent || above.unit !== below.unit || !hasText(above.offered)) return false;
  const upper = above.offered[0].comment;
  const lower = below.offered[0].comment;
  const isAlike = upper.style === lower.style && upper.mark === lower.mark;
  const opening = joined(below.offered.slice(0, 3));
  const startsAfresh = isAboutWholeFile(opening) && opensAsDescription(opening);
  return isAlike && isInformal(above) && isInformal(below) && !startsAfresh && upper.node.role !== 'doc';
}

function textOf(groups: readonly Line[][]): string {
  return groups
    .filter(hasText)
    .map((lines) => excerptText(excerptOf(lines)))
    .join('\n\n');
}
