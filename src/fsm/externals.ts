import type { Declaration } from '../ast/declaration.js';
import type { Doc } from '../ast/doc.js';
import { walk } from '../ast/walk.js';

/** A declaration of another file that a state machine may take its states from. */
export interface External {
  declaration: Declaration;
  /** The file that holds it, where that is known. */
  path?: string;
}

/** Returns a function that gives a state's comment, with the path of its file if it comes from one of the externals. */
export function docPlacer(externals: readonly External[]): (doc: Doc) => Doc {
  const homes = new Map<Doc | undefined, string | undefined>();
  for (const { declaration, path } of externals) walk(declaration, ({ doc }) => void homes.set(doc, path));
  return (doc) => {
    const path = homes.get(doc);
    return path === undefined ? doc : placedIn(path, doc);
  };
}

/** A copy whose ranges name the file that they lie in. */
function placedIn(path: string, doc: Doc): Doc {
  const isRange = (key: string, value: unknown): value is object =>
    key === 'range' && typeof value === 'object' && value !== null && 'start' in value;
  return JSON.parse(
    JSON.stringify(doc, (key, value: unknown) => (isRange(key, value) ? { path, ...value } : value)),
  ) as Doc;
}
