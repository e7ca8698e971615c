import type { Outline } from '../outline/outline.js';
import type { LexedText } from '../source/lexed.js';
import type { Source } from '../source/source.js';
import { spanAround } from '../source/span.js';
import { joinBodies } from './bodies.js';
import { VhdlCursor } from './cursor.js';
import { readUnits } from './units.js';

export function outlineVhdl(source: Source, lexed: LexedText): Outline {
  const { code: tokens, comments, asides: directives } = lexed;
  const cursor = new VhdlCursor(source, tokens, comments);
  cursor.hasConditionals = directives.some(({ start }) => /^`els/i.test(source.text.slice(start, start + 4)));
  const nodes = joinBodies(readUnits(cursor));
  const { clauses } = cursor;
  const asides = [...clauses, ...directives.filter(({ start }) => !spanAround(clauses, start))];
  return {
    nodes,
    tokens,
    comments,
    asides: asides.sort((a, b) => a.start - b.start),
    branches: [],
    caseSensitive: false,
  };
}
