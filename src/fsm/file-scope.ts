import type { Declaration } from '../ast/declaration.js';
import type { Language } from '../ast/file.js';
import { expressionOfText } from '../code/code.js';
import { typeNameIn } from '../semantic/name-path.js';
import { isBody, Scope, type Environment } from '../semantic/scope.js';

/** These name no type that could be an enumeration or a record, and are too common to be worth lexing. */
const PLAIN_TYPES = ['reg', 'logic', 'wire', 'bit'];

/**
 * The outermost scope of a file, inside that of the declarations from other files. Every package counts as imported,
 * because externals are given without the clauses that they need.
 */
export function fileScopeOf(
  declarations: readonly Declaration[],
  externals: readonly Declaration[],
  language: Language,
): Scope {
  const environment: Environment = {
    complete(scope) {
      const packages = scope.declarations.filter((one) => one.kind === 'package' && !isBody(one));
      const wildcard = scope.isVhdl ? 'all' : '*';
      if (packages.length > 0) scope.imports = packages.map(({ name }) => ({ kind: 'use', path: [name, wildcard] }));
    },
    findUnit(name, from) {
      for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
        const found = scope.get(name);
        if (found?.declaration?.kind === 'package' || found?.declaration?.kind === 'entity') return found;
      }
      return undefined;
    },
    typeNameOf(declaration) {
      const type = 'type' in declaration ? declaration.type : undefined;
      if (!type || PLAIN_TYPES.includes(type.split(' [', 1)[0])) return undefined;
      // One file knows no libraries, so of `library.package.type` only the last two count.
      return typeNameIn(expressionOfText(type, language))?.slice(-2);
    },
    sharedScope: () => undefined,
  };
  const isVhdl = language === 'vhdl';
  return new Scope(environment, isVhdl, declarations, new Scope(environment, isVhdl, externals));
}
