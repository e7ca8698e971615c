import { posix } from 'node:path';
import { isUnit } from '../index.js';
import { namesIn, type Located } from '../project/index.js';
import type { RuleContext } from './rule.js';

const KNOWN_LIBRARIES = ['work', 'ieee', 'std'];

/**
 * Whether an entity of the file uses a package that may be a mere namesake. Where no manifest says which file is in
 * which library, `use bought.core_pkg.all` finds any `core_pkg`. That is doubtful for one in another folder, with no
 * `bought` in its path: the real library is probably not among the inputs.
 */
export function usesGuessedPackage(context: RuleContext): boolean {
  const { project, file } = context;
  if (file.language !== 'vhdl') return false;
  return file.declarations.some((declaration) => {
    const entity = declaration.kind === 'architecture' ? project.findUnit(declaration.of) : project.locate(declaration);
    if (!entity || !isUnit(entity.declaration)) return false;
    const used = (entity.declaration.imports ?? []).flatMap((clause) => namesIn(clause, 'vhdl'));
    return used.some(({ name, selectors }) => isGuess(name.toLowerCase(), selectors[0]?.text, entity, context));
  });
}

function isGuess(library: string, name: string | undefined, from: Located, context: RuleContext): boolean {
  if (name === undefined || KNOWN_LIBRARIES.includes(library)) return false;
  const { project, resolver } = context;
  const path = resolver.reference(`${library}.${name}`, from)?.file.path;
  if (path === undefined || project.vhdlLibraryOf(path) !== undefined) return false;
  const whole = `${project.root}/${path}`.toLowerCase();
  const isNamedInPath = library.split('_').some((word) => word !== 'lib' && whole.includes(word));
  return !isNamedInPath && posix.dirname(path) !== posix.dirname(from.file.path);
}
