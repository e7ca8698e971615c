import type { Import } from '../outline/facts.js';
import type { VhdlCursor } from './cursor.js';
import { skipItem } from './skip.js';

const NAME_PARTS = ['identifier', 'all', 'quoted', 'character'];

/** Whether a `library`, `use` or `context` clause starts at the cursor. */
export function atClause(cursor: VhdlCursor): boolean {
  return cursor.at('library') || cursor.at('use') || (cursor.word() === 'context' && cursor.peek() === 'identifier');
}

/** Reads the clause at the cursor, and adds each of its names to `imports`. */
export function readClause(cursor: VhdlCursor, imports: Import[]): void {
  const kind = cursor.at('library') ? 'library' : cursor.at('use') ? 'use' : 'context';
  const first = cursor.advance();
  do {
    const start = cursor.tokens.starts[cursor.index];
    const path: string[] = [];
    do if (NAME_PARTS.includes(cursor.kind)) path.push(cursor.image(cursor.advance()));
    while (cursor.accept('.'));
    if (path.length > 0) imports.push({ kind, path, start, end: cursor.offset });
  } while (cursor.accept(','));
  skipItem(cursor, first);
}
