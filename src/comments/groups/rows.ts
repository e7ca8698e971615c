import { wordSet } from '../../../grammar/words.js';
import type { DeclarationKind } from '../../ast/declaration.js';
import type { OutlineNode } from '../../outline/outline.js';
import type { Source } from '../../source/source.js';
import { firstSpanFrom, inSourceOrder, type Span } from '../../source/span.js';
import type { Attachments } from '../attachments.js';
import { partsOfName } from '../words.js';
import type { CommentedFile } from '../places.js';
import { skipSpace } from '../runs.js';
import { isListed, type HeadingCandidate, type CommentsAbove } from './candidates.js';
import type { GroupMark } from './heading.js';

/** These are statements, and no members of a group. */
const STATEMENTS = new Set<DeclarationKind>(['process', 'assignment', 'instance', 'generate']);

/** Parts of names that tell a direction or a kind, and not what the declaration belongs to. */
const AFFIXES = wordSet('i o io in out c g p r w q d n ni no');
const CLOCKS_AND_RESETS = wordSet('clk clock rst rstn reset resetn nreset arst');

const NONE: readonly never[] = [];

/** One place in a list of declarations, with the comments above it. A non-ANSI port has two rows. */
export class ListRow implements Span {
  readonly start: number;
  readonly end: number;
  readonly isPort: boolean;
  /** What starts or ends a group for certain since the row before. */
  marks: readonly GroupMark[] = NONE;
  candidates: readonly HeadingCandidate[] = NONE;
  /** The row before it in its list. */
  previous: ListRow | undefined;
  private knownStem: string | undefined;
  private knownFollowsEmptyLine: boolean | undefined;

  /** `name` is the name in the tree, or empty where the row adds no member to a group. */
  constructor(
    readonly node: OutlineNode,
    readonly name: string,
    private readonly source: Source,
    private readonly attachments: Attachments,
  ) {
    this.start = node.ownStart;
    this.end = node.end;
    this.isPort = node.kind === 'port' || node.kind === 'argument';
  }

  get hasInline(): boolean {
    return this.attachments.hasInline(this.node);
  }

  /** The first telling part of its name: `desc` for `desc_valid`, `i_desc_addr` and `descReady`. */
  get stem(): string {
    return (this.knownStem ??= partsOfName(this.node.name).find((part) => !AFFIXES.has(part)) ?? this.node.name);
  }

  /** `clk`, `rst_n` and `i_reset`, but not `tx_clk`. */
  get isClockOrReset(): boolean {
    return CLOCKS_AND_RESETS.has(this.stem);
  }

  /** False for `b` in `logic a, b;`, which a description of `a` would cover, and for the `reg q;` after `output q;`. */
  get isSeparate(): boolean {
    const { previous, node, source } = this;
    if (previous?.node.name === node.name) return false;
    return (
      previous?.node.start !== node.start || source.lineAt(previous.node.nameStart) < source.lineAt(node.nameStart)
    );
  }

  /** Whether an empty line stands anywhere between the row before and this one. */
  get followsEmptyLine(): boolean {
    const { previous, source, start } = this;
    return (this.knownFollowsEmptyLine ??= previous !== undefined && hasEmptyLine(source, previous.end, start));
  }

  /** Whether it can be under the plain heading that `first` is under. */
  isLike(first: ListRow): boolean {
    return isListed(first.node) ? isListed(this.node) : this.node.kind === first.node.kind;
  }
}

function hasEmptyLine(source: Source, start: number, end: number): boolean {
  const first = source.lineAt(start) + 1;
  for (let line = source.lineAt(end) - 1; line >= first; line--) {
    if (skipSpace(source.text, source.lineStart(line)) >= source.lineStart(line + 1)) return true;
  }
  return false;
}

/** The lists that are written in a place, or outside any: its parameters, its ports and its body. */
export function listsOf(
  place: OutlineNode | undefined,
  comments: readonly CommentsAbove[],
  file: CommentedFile,
  attachments: Attachments,
): ListRow[][] {
  const rows = rowsOf(place, file, attachments);
  for (const { offset, marks, candidates } of comments) {
    const row: ListRow | undefined = rows[firstSpanFrom(rows, offset)];
    if (row && marks.length > 0) row.marks = row.marks.concat(marks);
    if (row?.start === offset) row.candidates = candidates;
  }
  const lists: ListRow[][] = [];
  rows.forEach((row, i) => {
    if (i === 0 || startsList(row, rows[i - 1], place?.bodyStart ?? 0)) lists.push([]);
    else row.previous = rows[i - 1];
    lists[lists.length - 1].push(row);
  });
  return lists;
}

function rowsOf(place: OutlineNode | undefined, file: CommentedFile, attachments: Attachments): ListRow[] {
  const rows: ListRow[] = [];
  const add = (node: OutlineNode, name: string): void => {
    const isWithin = !place || (node.ownStart >= place.start && node.end <= place.end);
    if (isWithin) rows.push(new ListRow(node, name, file.source, attachments));
  };
  for (const child of place ? file.places.declarationOf(place).children : file.outline.nodes) {
    add(child, STATEMENTS.has(child.kind) ? '' : child.name);
    // The `reg q;` after `output q;` does not put the port under a second heading.
    if (child.repeats) for (const repeat of child.repeats) add(repeat, repeat.kind === 'port' ? child.name : '');
  }
  return inSourceOrder(rows);
}

function startsList(row: ListRow, above: ListRow, bodyStart: number): boolean {
  if (above.start < bodyStart && row.start >= bodyStart) return true;
  return row.isPort !== above.isPort && !redeclaresPort(row) && !redeclaresPort(above);
}

function redeclaresPort({ node, name }: ListRow): boolean {
  return node.kind === 'signal' && name === '';
}
