import { softenConditionalErrors } from '../outline/conditionals.js';
import type { InterveningCode, Outline } from '../outline/outline.js';
import type { LexedText } from '../source/lexed.js';
import type { Source } from '../source/source.js';
import { spanAround } from '../source/span.js';
import { joinBodies } from './bodies.js';
import { readConditionals } from './conditional-analysis.js';
import { VhdlCursor } from './cursor.js';
import { activeTokens, readableTokens } from './readable-tokens.js';
import { readUnits } from './units.js';

/** Reads the declarations of a text. What is wrong with them is reported to `source`. */
export function outlineVhdl(source: Source, lexed: LexedText, defines?: Readonly<Record<string, string>>): Outline {
  const { branches } = readConditionals(source, lexed, defines);
  const diagnosticCount = source.diagnostics.length;
  let cursor = new VhdlCursor(source, lexed, branches, readableTokens(lexed, branches));
  let nodes = readUnits(cursor);
  if (source.diagnostics.length > diagnosticCount && cursor.tokens !== lexed.code) {
    // The branches may not fit together, so only what a compiler would read can show an error.
    source.diagnostics.length = diagnosticCount;
    cursor = new VhdlCursor(source, lexed, branches, activeTokens(lexed, branches));
    nodes = readUnits(cursor);
  }
  softenConditionalErrors(source, branches);
  const { clauses, tokens } = cursor;
  // As `ifdef does, a directive that opens a branch does not come between a comment and its declaration.
  const opensBranch = ({ start, end }: InterveningCode): boolean =>
    spanAround(branches, end)?.start === end && source.text.slice(start, start + 3).toLowerCase() === '`if';
  const directives = lexed.intervening
    .filter(({ start }) => !spanAround(clauses, start))
    .map((code): InterveningCode => (opensBranch(code) ? { ...code, kind: 'condition' } : code));
  return {
    nodes: joinBodies(nodes),
    imports: [],
    tokens,
    comments: lexed.comments,
    intervening: [...clauses, ...directives].sort((a, b) => a.start - b.start),
    branches,
    caseSensitive: false,
  };
}
