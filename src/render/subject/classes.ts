import type { Located, Resolver } from '../../project/index.js';
import { namesIn } from '../code-facts.js';

/** The class that a class extends, if the project has it. */
export function baseOf(resolver: Resolver, owner: Located): Located | undefined {
  const { declaration, file } = owner;
  const name =
    declaration.kind === 'class' && declaration.extends && namesIn(declaration.extends, file.language)[0]?.name;
  return name ? resolver.reference(name, owner) : undefined;
}
