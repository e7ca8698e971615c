import type { Aside, Branch, Outline, OutlineNode } from '../outline/outline.js';
import type { Directive } from '../preprocess/directives.js';
import type { LexedText } from '../source/lexed.js';
import type { Source } from '../source/source.js';
import { spanAround, type Span } from '../source/span.js';
import { END, type Tokens } from '../source/tokens.js';
import { Conditionals } from './conditionals.js';
import { VerilogCursor } from './cursor.js';
import { readItems } from './items.js';
import { macroNodes, placeMacros } from './macros.js';
import { openScope, type Scope } from './scope.js';
import { joinMethodBodies } from './subroutines.js';

export interface VerilogSettings {
  /** What the preprocessor has switched off. */
  inactive: readonly Span[];
  /** Whether the file is meant to be included, and so may hold any part of a unit. */
  isInclude: boolean;
  /** The unit whose items the text holds, when it is included in one. */
  within?: Pick<Scope, 'kind' | 'overridable'>;
}

/** Reads the declarations of a text. What is wrong with them is reported to `source`. */
export function outlineVerilog(source: Source, lexed: LexedText, settings: VerilogSettings): Outline {
  const { code: tokens, comments, asides, directives } = lexed;
  const conditionals = new Conditionals(source, directives, settings.inactive);
  const cursor = new VerilogCursor(source, { tokens, comments, asides, conditionals });
  cursor.inFragment = settings.isInclude;
  const nodes: OutlineNode[] = [];
  readItems(cursor, { ...openScope('file', nodes, END), ...settings.within });
  softenConditionalErrors(source, directives, conditionals.branches);
  return {
    nodes: placeMacros(joinMethodBodies(nodes), macroNodes(directives)),
    tokens,
    comments,
    asides: merged(asides, [...leadingClauses(tokens), ...cursor.openers]),
    branches: conditionals.branches,
    caseSensitive: true,
  };
}

/**
 * No compiler reads a branch that is switched off, and people write prose there to stop a bad configuration. An include
 * may hold the define that switches one off.
 */
function softenConditionalErrors(
  { diagnostics }: Source,
  directives: readonly Directive[],
  branches: readonly Branch[],
): void {
  if (diagnostics.length === 0) return;
  const firstInclude = directives.find(({ kind }) => kind === 'include')?.start ?? -1;
  for (const diagnostic of diagnostics) {
    if (diagnostic.code !== 'syntax-error' && diagnostic.code !== 'unterminated-string') continue;
    const branch = spanAround(branches, diagnostic.range.start.offset);
    if (branch?.inactive) diagnostic.severity = 'info';
    else if (branch && firstInclude >= 0 && firstInclude < branch.start) diagnostic.severity = 'warning';
  }
}

/** The imports and time units that open a file stand between its header and its first unit, as directives do. */
function leadingClauses({ kinds, starts, ends, count }: Tokens): Aside[] {
  const clauses: Aside[] = [];
  for (let i = 0; ['import', 'timeunit', 'timeprecision'].includes(kinds[i]) && kinds[i + 1] !== 'quoted'; i++) {
    const start = starts[i];
    while (i < count && kinds[i] !== ';') i++;
    clauses.push({ kind: 'directive', start, end: ends[i] });
  }
  return clauses;
}

function merged(asides: Aside[], others: Aside[]): Aside[] {
  if (others.length === 0) return asides;
  let end = 0;
  return [...asides, ...others]
    .sort((a, b) => a.start - b.start)
    .filter((aside) => {
      const isOutside = aside.start >= end;
      if (isOutside) end = aside.end;
      return isOutside;
    });
}
