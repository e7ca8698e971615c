import type { Outline, OutlineNode } from '../../outline/outline.js';
import type { Source } from '../../source/source.js';
import { spanAround } from '../../source/span.js';
import { skipSpace } from '../runs.js';
import type { Row } from './rows.js';
import { wordsOf } from './wording.js';

/** Parts of names that tell a direction or a kind, and not what the declaration belongs to. */
const AFFIXES = new Set('i o io in out c g p r w q d n ni no'.split(' '));

const CLOCKS_AND_RESETS = ['clk', 'clock', 'rst', 'rstn', 'reset', 'resetn', 'nreset', 'arst'];

/** Answers how the rows of one declaration lie in the source. */
export class Layout {
  constructor(
    private readonly source: Source,
    private readonly outline: Outline,
    private readonly parent: OutlineNode | undefined,
  ) {}

  /** Parts the rows of one declaration into its lists: the parameters, the ports, the body. */
  listsOf(rows: readonly Row[]): Row[][] {
    const lists: Row[][] = [];
    rows.forEach((row, i) => {
      if (i === 0 || this.endsList(rows[i - 1], row)) lists.push([]);
      lists[lists.length - 1].push(row);
    });
    return lists;
  }

  private endsList(above: Row, below: Row): boolean {
    const bodyStart = this.parent?.bodyStart ?? 0;
    if (above.start < bodyStart && below.start >= bodyStart) return true;
    return isPortRow(above) !== isPortRow(below) && !isRedeclaration(above) && !isRedeclaration(below);
  }

  hasEmptyLineBetween(above: Row, below: Row): boolean {
    const { source } = this;
    const last = source.lineAt(below.start);
    for (let line = source.lineAt(above.end) + 1; line < last; line++) {
      if (skipSpace(source.text, source.lineStart(line)) >= source.lineStart(line + 1)) return true;
    }
    return false;
  }

  onOneLine(above: Row, below: Row): boolean {
    return this.source.lineAt(above.node.nameStart) === this.source.lineAt(below.node.nameStart);
  }

  /** The number of `ifdef`s around an offset. */
  conditionDepth(offset: number): number {
    return spanAround(this.outline.branches, offset)?.conditions.length ?? 0;
  }
}

export function isPortRow({ node }: Row): boolean {
  return node.kind === 'port' || node.kind === 'argument';
}

/** The `reg q;` that follows `output q;`. */
function isRedeclaration({ node, name }: Row): boolean {
  return node.kind === 'signal' && name === '';
}

/** `clk`, `rst_n`, `i_reset`, but not `tx_clk`. */
export function isClockOrReset(row: Row): boolean {
  return CLOCKS_AND_RESETS.includes(stemOf(row) ?? '');
}

/** The first telling word of a name: `desc` for `desc_valid`, `i_desc_addr` and `descReady`. */
export function stemOf({ node }: Row): string | undefined {
  return wordsOf(node.name).find((word) => !AFFIXES.has(word));
}
