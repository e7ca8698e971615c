import { OutlineCursor } from '../outline/outline-cursor.js';
import type { InterveningCode } from '../outline/outline.js';

/** A place in the code tokens of a VHDL file. */
export class VhdlCursor extends OutlineCursor {
  /** The `library`, `use` and `context` clauses between the units. */
  readonly clauses: InterveningCode[] = [];
  /** In lower case. `label : name;` calls one of these, or else it is an instance. */
  readonly procedureNames = new Set<string>();

  /** The identifier at the cursor in lower case, for the keywords that are not reserved in every version. */
  word(): string {
    return this.kind === 'identifier' ? this.image().toLowerCase() : '';
  }

  acceptWord(word: string): boolean {
    return this.word() === word && this.accept('identifier');
  }

  /** Reports an `end` that is missing or too many, at a token. */
  unbalanced(message: string, index: number): void {
    this.errorAt(message, this.tokens.starts[index], this.tokens.ends[index]);
  }

  /** Consumes a token of this kind, or reports its absence as an error in what starts at `first`. */
  expect(kind: string, first: number): boolean {
    if (this.accept(kind)) return true;
    this.expected(kind === 'identifier' ? 'a name' : `'${kind}'`, first);
    return false;
  }
}

/** Names are the same in any letter case, except extended identifiers and character literals. */
export function foldName(name: string): string {
  return name[0] === '\\' || name[0] === "'" ? name : name.toLowerCase();
}
