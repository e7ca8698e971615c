import type { InlineMath, BlockMath } from '../../ast/doc.js';
import { skipWhile, type Lines } from '../lines.js';

/** The ways to write a formula that every markup has: `$$ … $$`, and Doxygen's `\f$ … \f$`, `\f[ … \f]` and `\f( … \f)`. */
const INLINE_FORMULAS = [
  /(?<![$\\])\$\$(?!\$)((?:[^$\\]|\\[^]){1,4000}?)\$\$(?!\$)/y,
  /[@\\]f\$((?:[^$]|(?<![@\\]f)\$){1,4000}?)[@\\]f\$/y,
  /[@\\]f[[(]((?:(?![@\\]f[[(])[^]){1,4000}?)[@\\]f[\])]/y,
];

/** Every formula opens with this. */
export const FORMULA_MARK = /\$\$|[@\\]f[$[({]/;

/** A formula on lines of its own. */
export function math(value: string): BlockMath {
  return { type: 'math', value: value.trim() };
}

/** A formula inside a sentence. */
export function inlineMath(value: string): InlineMath {
  return { type: 'inlineMath', value: value.trim().replace(/\s*\n\s*/g, ' ') };
}

/** Whether the text between two marks can be a formula. Some tools keep settings there: `$$ type=clk; freq=100 $$`. */
export function isTex(body: string): boolean {
  return body.trim() !== '' && !/^\s*[a-z_]{4,}=[^\\^]*$/i.test(body);
}

/** The formula that opens at `start` of a paragraph, and the index after it. */
export function formulaAt(content: string, start: number): { nodes: InlineMath[]; end: number } | undefined {
  for (const pattern of INLINE_FORMULAS) {
    pattern.lastIndex = start;
    const body = pattern.exec(content)?.[1];
    if (body !== undefined && isTex(body)) return { nodes: [inlineMath(body)], end: pattern.lastIndex };
  }
  return undefined;
}

const TOGGLE = /\$\$|[@\\]f[$[\]()]|:math:`(?![^`]*`)/g;
const LONGEST_FORMULA = 20;

/** The index after the line that closes a formula which wraps from line `start`, or else after `start` itself. */
export function endOfWrappedFormula(lines: Lines, start: number): number {
  const marks = lines[start].text.match(TOGGLE) ?? [];
  if (marks.length % 2 === 0) return start + 1;
  const isRole = marks[marks.length - 1][0] === ':';
  const closes = (text: string): boolean => (isRole ? text.includes('`') : (text.match(TOGGLE)?.length ?? 0) % 2 === 1);
  const last = skipWhile(
    lines,
    start + 1,
    ({ text }, i) => text !== '' && i < start + LONGEST_FORMULA && !closes(text),
  );
  return last < lines.length && closes(lines[last].text) ? last + 1 : start + 1;
}
