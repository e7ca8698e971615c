import type { Branch, Outline } from '../outline/outline.js';
import { Tokens } from '../source/tokens.js';

const OPENS = new Set(['begin', 'case', 'casez', 'casex', '(']);
const CLOSES = new Set(['end', 'endcase', ')']);

/**
 * The outline's tokens hold all `ifdef` branches in sequence. Those with whole statements can be read so, but of
 * alternatives that hold parts of one only the active branch is kept.
 */
export function withoutPartialBranches({ tokens, branches, caseSensitive }: Outline, textLength: number): Tokens {
  // A VHDL outline has already done this.
  if (!caseSensitive) return tokens;
  const dropped = branches.filter((branch) => branch.inactive && branch.hasAlternative && !isWhole(branch, tokens));
  if (dropped.length === 0) return tokens;
  const kept = new Tokens(tokens.count);
  let next = 0;
  for (let i = 0; i < tokens.count; i++) {
    while (next < dropped.length && dropped[next].end <= tokens.starts[i]) next++;
    if (next === dropped.length || tokens.starts[i] < dropped[next].start)
      kept.add(tokens.kinds[i], tokens.starts[i], tokens.ends[i]);
  }
  kept.close(kept.count, textLength);
  return kept;
}

/** Whether a branch holds whole statements: its blocks balance, and it ends in `;`, an `end` or `end : label`. */
function isWhole({ start, end }: Branch, tokens: Tokens): boolean {
  const kinds = tokens.kinds.slice(tokens.indexAt(start), tokens.indexAt(end));
  const depth = kinds.reduce((sum, kind) => sum + Number(OPENS.has(kind)) - Number(CLOSES.has(kind)), 0);
  const last = kinds.at(kinds.at(-2) === ':' ? -3 : -1);
  return last === undefined || (depth === 0 && (last === ';' || last.startsWith('end') || kinds[0] === 'macro'));
}
