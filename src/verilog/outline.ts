import { Conditionals, softenConditionalErrors, type Alternatives } from '../outline/conditionals.js';
import type { InterveningCode, Outline, OutlineNode } from '../outline/outline.js';
import type { LexedText } from '../source/lexed.js';
import type { Source } from '../source/source.js';
import type { Span } from '../source/span.js';
import { END, type Tokens } from '../source/tokens.js';
import { VerilogCursor } from './cursor.js';
import { addDirectivesToUnits } from './imports.js';
import { readItems } from './items.js';
import { macroNodes, placeMacros } from './macros.js';
import { missedConditionals } from './missed-branches.js';
import { openScope, type OpenScope } from './scope.js';
import { joinMethodBodies } from './subroutines.js';

/** What the reading of a text depends on, apart from the text. */
export interface VerilogSettings {
  /** What the preprocessor has switched off. */
  inactive: readonly Span[];
  /** The values that VHDL's conditional analysis tests. */
  defines?: Readonly<Record<string, string>>;
  /** Whether the file is meant to be included, and so may hold any part of a unit. */
  isInclude: boolean;
  /** The unit whose items the text holds, when it is included in one. */
  within?: Pick<OpenScope, 'kind' | 'overridable'>;
}

/** Reads the declarations of a text. What is wrong with them is reported to `source`. */
export function outlineVerilog(source: Source, lexed: LexedText, settings: VerilogSettings): Outline {
  const { code: tokens, comments, intervening, directives } = lexed;
  const conditionals = new Conditionals(source, directives, settings.inactive, { open: '`ifdef', close: '`endif' });
  const { cursor, nodes } = readFile(source, lexed, conditionals, settings);
  addDirectivesToUnits(nodes, directives, settings.inactive);
  softenConditionalErrors(source, conditionals.branches, directives.find(({ kind }) => kind === 'include')?.start);
  return {
    nodes: placeMacros(joinMethodBodies(nodes), macroNodes(directives)),
    imports: cursor.fileImports,
    tokens,
    comments,
    intervening: merged(intervening, [...leadingClauses(tokens), ...cursor.openers]),
    branches: conditionals.branches,
    caseSensitive: true,
  };
}

/** What is switched on must be in the tree, so the rare text in which some of it was missed is read a second time. */
function readFile(
  source: Source,
  lexed: LexedText,
  conditionals: Conditionals,
  settings: VerilogSettings,
  onlyActive?: ReadonlySet<Alternatives>,
): { cursor: VerilogCursor; nodes: OutlineNode[] } {
  const diagnosticCount = source.diagnostics.length;
  const cursor = new VerilogCursor(source, lexed, conditionals, onlyActive);
  cursor.inFragment = settings.isInclude;
  const nodes: OutlineNode[] = [];
  readItems(cursor, { ...openScope('file', nodes, END), ...settings.within });
  const missed = onlyActive ? [] : missedConditionals(cursor, conditionals.alternatives, nodes);
  if (missed.length === 0) return { cursor, nodes };
  source.diagnostics.length = diagnosticCount;
  return readFile(source, lexed, conditionals, settings, new Set(missed));
}

/** The imports and time units that open a file stand between its header and its first unit, as directives do. */
function leadingClauses({ kinds, starts, ends, count }: Tokens): InterveningCode[] {
  const clauses: InterveningCode[] = [];
  for (let i = 0; ['import', 'timeunit', 'timeprecision'].includes(kinds[i]) && kinds[i + 1] !== 'quoted'; i++) {
    const start = starts[i];
    while (i < count && kinds[i] !== ';') i++;
    clauses.push({ kind: 'directive', start, end: ends[i] });
  }
  return clauses;
}

/** Both lists in source order, without the spans that start inside an earlier one. */
function merged(intervening: InterveningCode[], others: InterveningCode[]): InterveningCode[] {
  if (others.length === 0) return intervening;
  let end = 0;
  return [...intervening, ...others]
    .sort((a, b) => a.start - b.start)
    .filter((code) => {
      const isOutside = code.start >= end;
      if (isOutside) end = code.end;
      return isOutside;
    });
}
