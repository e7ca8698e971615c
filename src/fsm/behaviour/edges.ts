import type { CodeRange } from '../../code/expression.js';

const VERILOG_EDGES = ['posedge', 'negedge', 'edge'];
const EDGE_ATTRIBUTES = ['event', 'stable'];
const EDGE_FUNCTION_END = '_edge';

/** Whether these tokens wait for a clock edge. */
export function hasEdge(range: CodeRange): boolean {
  return range.code.isVhdl ? hasVhdlEdge(range) : hasVerilogEdge(range);
}

/** The names after `posedge` and `negedge`, among which is any asynchronous reset. */
export function edgeNamesIn({ code, first, last }: CodeRange): string[] {
  const names: string[] = [];
  for (let i = first; i < last; i++) {
    if (VERILOG_EDGES.includes(code.kindAt(i))) names.push(code.image(code.kindAt(i + 1) === '(' ? i + 2 : i + 1));
  }
  return names;
}

function hasVerilogEdge({ code, first, last }: CodeRange): boolean {
  const { kinds } = code.tokens;
  for (let i = first; i <= last; i++) {
    const kind = kinds[i];
    if (kind === 'posedge' || kind === 'negedge' || kind === 'edge' || kind === 'always_ff') return true;
    // A macro often stands for the clock and the reset.
    if (kind === '@' && (kinds[i + 1] === 'macro' || kinds[i + 2] === 'macro')) return true;
  }
  return false;
}

function hasVhdlEdge({ code, first, last }: CodeRange): boolean {
  const { kinds, ends } = code.tokens;
  for (let i = first; i <= last; i++) {
    if (kinds[i] === 'until' || (kinds[i] === "'" && EDGE_ATTRIBUTES.includes(code.name(i + 1)))) return true;
    const mayBeEdgeFunction = kinds[i + 1] === '(' && code.source.text[ends[i] - EDGE_FUNCTION_END.length] === '_';
    if (mayBeEdgeFunction && code.name(i).endsWith(EDGE_FUNCTION_END)) return true;
  }
  return false;
}
