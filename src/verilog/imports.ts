import type { Import } from '../outline/facts.js';
import type { OutlineNode } from '../outline/outline.js';
import type { Directive } from '../preprocess/directives.js';
import { spanAround, type Span } from '../source/span.js';
import type { VerilogCursor } from './cursor.js';
import type { OpenScope } from './scope.js';
import { skipPastSemicolon } from './skip.js';

const NAME_PARTS = ['identifier', 'macro', 'system', '*'];
/** Every unit of a file repeats these, so a generated file with thousands of both needs a bound. */
const MOST_INHERITED = 100;

/** Reads `import a::*, b::c;` or an `export` into its scope. */
export function readImport(cursor: VerilogCursor, scope: OpenScope): void {
  const { owner } = scope;
  const kind = cursor.at('import') ? 'import' : 'export';
  const first = cursor.advance();
  const imports: Import[] = owner ? (owner.imports ??= []) : cursor.fileImports;
  cursor.alongOneChoice([first], () => {
    do {
      const start = cursor.tokens.starts[cursor.index];
      const path: string[] = [];
      do if (NAME_PARTS.includes(cursor.kind)) path.push(cursor.image(cursor.advance()));
      while (cursor.accept('::'));
      if (path.length > 1) imports.push({ kind, path, start, end: cursor.offset });
    } while (cursor.accept(','));
    skipPastSemicolon(cursor);
  });
  if (kind === 'import' && !cursor.isInactive(first))
    scope.imports.push({ text: cursor.text(first), start: cursor.tokens.starts[first] });
}

/** The imports that the ports and parameters of a unit can see: those around it, and its own up to the last of them. */
export function importsReachingPorts({ children }: OutlineNode, inner: OpenScope): string[] | undefined {
  const end = children.reduce(
    (last, { kind, end }) => (kind === 'port' || kind === 'parameter' ? Math.max(last, end) : last),
    0,
  );
  const outer = inner.parent?.imports.slice(-MOST_INHERITED) ?? [];
  const imports = [...outer, ...inner.imports.filter(({ start }) => start < end)];
  return imports.length > 0 ? [...new Set(imports.map(({ text }) => text))] : undefined;
}

const WITH_PORTS = ['module', 'interface', 'program', 'checker'];

/** Gives each unit at the top of a file the `` `timescale `` and the `` `include ``s that stand before it. */
export function addDirectivesToUnits(
  nodes: readonly OutlineNode[],
  directives: readonly Directive[],
  inactive: readonly Span[],
): void {
  let timescale: string | undefined;
  const includes: string[] = [];
  let next = 0;
  let previousEnd = 0;
  for (const { kind, start, end, details } of nodes) {
    for (; next < directives.length && directives[next].start < start; next++) {
      const { name, operand, start: at } = directives[next];
      if (spanAround(inactive, at)) continue;
      if (name === 'timescale') timescale = operand;
      else if (name === 'resetall') timescale = undefined;
      // An include without a name only marks where the text of a fragment begins.
      else if (name === 'include' && operand !== '""' && at >= previousEnd) includes.push(operand);
    }
    previousEnd = end;
    if (!WITH_PORTS.includes(kind)) continue;
    details.timescale = timescale || undefined;
    if (includes.length > 0) details.includes = [...new Set(includes.slice(-MOST_INHERITED))];
  }
}
