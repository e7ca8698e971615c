import type { Declaration } from '../../ast/declaration.js';
import type { Comment, SourceFile } from '../../ast/file.js';
import type { Range } from '../../ast/range.js';
import { groupBy } from '../../collections.js';
import { addStateMachines, type External } from '../../fsm/index.js';
import { isIncludeFile } from '../../language.js';
import type { Outline, OutlineNode } from '../../outline/outline.js';
import { buildFile, readOutline, type ParsedText } from '../../parse.js';
import type { LexedText } from '../../source/lexed.js';
import { Source } from '../../source/source.js';
import type { Span } from '../../source/span.js';
import type { InputFile } from '../files/input-file.js';
import { separateConventions } from '../splice/conventions.js';
import { treeAlone, withoutDeclarations } from '../splice/included-text.js';
import type { OpenUnit } from '../splice/place-tracker.js';
import { Relocator, spanOf, type Origin } from '../splice/relocate.js';
import type { Spliced } from '../splice/splice.js';
import { lexSpliced } from '../splice/spliced-tokens.js';
import { attachDeclarations, hostOf } from './attach.js';

/** An included file that was parsed on its own. Its declarations are children of the declaration of `node`. */
export interface AttachedReading {
  offset: number;
  /** Absent at the top level of a file that is itself attached. */
  node: OutlineNode | undefined;
  reading: Reading;
}

/**
 * One parse of one file in a project. It goes through three stages: the outline, which is enough to decide whether the
 * file can be attached; the tree; and `finish`, after which nothing in it changes.
 */
export class Reading {
  readonly outline: Outline;
  readonly source: Source;
  readonly attached: readonly AttachedReading[];
  /** The trees of the files that were spliced into it, which keep their comments and have no declarations. */
  readonly fragments = new Map<InputFile, SourceFile>();
  /** What its state machines took from other files. It is set by `finish`. */
  externals: readonly External[] | undefined;
  private readonly lexed: LexedText;
  private readonly relocator: Relocator;
  private built: { parsed: ParsedText; tree: SourceFile } | undefined;
  private nodes: Map<Declaration | undefined, OutlineNode> | undefined;

  constructor(
    readonly file: InputFile,
    /** It may be replaced by one that gives the same tree. */
    public spliced: Spliced,
    /** The unit that it is attached to. */
    readonly unit?: OpenUnit,
  ) {
    const { text, segments, switchedOff, fragmentBounds } = spliced;
    if (segments.length > 0) {
      this.source = new Source(text);
      this.lexed = lexSpliced(this.source, file, segments);
      for (const one of this.lexed.directives) if (fragmentBounds.has(one.start)) one.isSpliced = true;
    } else {
      this.lexed = file.lexed;
      this.source = this.lexed.source.fresh();
      for (const one of this.lexed.source.diagnostics) this.source.diagnostics.push({ ...one });
    }
    this.relocator = new Relocator(file, segments);
    this.outline = readOutline(this.source, this.lexed, {
      inactive: switchedOff,
      defines: file.options.defines,
      isInclude: !unit && isIncludeFile(file.path),
      within: unit && { kind: unit.kind, overridable: unit.overridable },
    });
    this.attached = spliced.attached.map((one) => ({ ...one, node: hostOf(this.outline.nodes, one.offset) }));
  }

  get isAttached(): boolean {
    return this.unit !== undefined;
  }

  get parsed(): ParsedText {
    return (this.built ??= this.build()).parsed;
  }

  /** The file's entry in the project. That of an attached file has no declarations, because its includer has them. */
  get tree(): SourceFile {
    return (this.built ??= this.build()).tree;
  }

  /** Its own entry and those of its fragments, each with its file. */
  get trees(): (readonly [InputFile, SourceFile])[] {
    return [[this.file, this.tree], ...this.fragments];
  }

  /** Where an offset of the parsed text was written. */
  placeOf(offset: number): Origin {
    return this.relocator.originOf(offset);
  }

  /** The public range of a span of the parsed text. */
  rangeOf(span: Span): Range {
    return this.relocator.range(span, this.home);
  }

  /** It does not look in the attached files. */
  nodeOf(declaration: Declaration): OutlineNode | undefined {
    if (!this.nodes) {
      const nodes = (this.nodes = new Map());
      const add = (node: OutlineNode): void => {
        nodes.set(node.declaration, node);
        node.children.forEach(add);
      };
      this.parsed.outline.nodes.forEach(add);
    }
    return this.nodes.get(declaration);
  }

  /** Itself, and then all that is attached below it. */
  *withAttached(): Generator<Reading> {
    yield this;
    for (const { reading } of this.attached) yield* reading.withAttached();
  }

  /** Adds the state machines, which may need the trees of other files, and then the diagnostics. */
  finish(externals: readonly External[]): void {
    this.externals = externals;
    if (!this.isAttached) addStateMachines(this.parsed, externals);
    const byFile = this.byFile(this.source.diagnostics);
    for (const [file, tree] of this.trees) {
      tree.diagnostics = onceEach([...file.decodingDiagnostics, ...tree.diagnostics, ...(byFile.get(file) ?? [])]);
    }
  }

  /** Ranges have a `path` unless they lie in the file whose tree holds them. */
  private get home(): InputFile | undefined {
    return this.isAttached ? undefined : this.file;
  }

  private build(): { parsed: ParsedText; tree: SourceFile } {
    const { file, source, lexed, outline, relocator } = this;
    const { segments, fragments } = this.spliced;
    const options = { ...file.options, path: file.path };
    let tree = buildFile(source, lexed, outline, options).file;
    if (segments.length > 0) {
      const buildWith = (marker: string): SourceFile =>
        buildFile(source, lexed, { ...outline, nodes: outline.nodes.map(copyOfNode) }, { ...options, marker }).file;
      tree = separateConventions(tree, { file, segments, relocator }, buildWith);
    }
    if (segments.length > 0 || fragments.size > 0) tree = this.shareOutComments(tree);
    if (segments.length > 0 || this.isAttached) relocator.move(tree, this.home);
    attachDeclarations(outline.nodes, tree, this.attached);
    return {
      parsed: { source, lexed, outline, file: tree },
      tree: this.isAttached ? withoutDeclarations(tree) : tree,
    };
  }

  /** Each file keeps its own comments, with the roles that they have in the spliced text. */
  private shareOutComments(tree: SourceFile): SourceFile {
    const isWritten = ({ range }: { range: Range }): boolean => this.relocator.segmentAt(range.start.offset).isWritten;
    const comments = this.byFile(tree.comments.filter(isWritten));
    const sections = this.byFile(tree.sections.filter(isWritten));
    for (const fragment of this.spliced.fragments) {
      const alone = treeAlone(fragment);
      this.fragments.set(fragment, {
        ...alone,
        comments: onceEach([...(comments.get(fragment) ?? []), ...alone.comments]),
        sections: onceEach(sections.get(fragment) ?? []),
      });
    }
    const { file } = this;
    let own = comments.get(file) ?? [];
    if (own.length !== file.lexed.comments.length) {
      // The others stand among the arguments of a macro, which its expansion has replaced.
      const asNote = ({ start, end }: Span): Comment => ({
        raw: file.text.slice(start, end),
        range: file.range(start, end),
        role: 'note',
      });
      own = onceEach([...own, ...file.lexed.comments.map(asNote)]);
    }
    return { ...tree, comments: own, sections: sections.get(file) ?? [] };
  }

  private byFile<T extends { range: Range }>(items: readonly T[]): Map<InputFile, T[]> {
    const { relocator } = this;
    const groups = groupBy(items, ({ range }) => relocator.segmentAt(range.start.offset).file);
    for (const [file, group] of groups) {
      const moved = group.map((item) => ({ ...item, range: relocator.range(spanOf(item.range), file) }));
      groups.set(file, moved);
    }
    return groups;
  }
}

/** The first of those that start at one place, in source order. A file may be included more than once. */
function onceEach<T extends { range: Range; code?: string }>(items: readonly T[]): T[] {
  const unique = new Map(items.toReversed().map((item) => [`${item.range.start.offset} ${item.code}`, item]));
  return [...unique.values()].sort((a, b) => a.range.start.offset - b.range.start.offset);
}

/** Building a tree points the nodes to it, so a second build needs nodes of its own. */
function copyOfNode(node: OutlineNode): OutlineNode {
  return { ...node, children: node.children.map(copyOfNode) };
}
