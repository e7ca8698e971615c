import { isSubroutine, partitionPoint, type Declaration, type DeclarationKind } from '../../index.js';
import type { Located, Project, Resolver } from '../../project/index.js';
import { namesIn } from '../code-facts.js';
import { facts, nameList, note, plain, sortedBy, text } from '../page/build.js';
import type { Block, Cell, Label, PageSection } from '../page/page.js';
import type { PageBuilder } from './page-builder.js';

/** The class that a class extends, if the project has it. */
export function baseOf(resolver: Resolver, owner: Located): Located | undefined {
  const { declaration, file } = owner;
  const name =
    declaration.kind === 'class' && declaration.extends && namesIn(declaration.extends, file.language)[0]?.name;
  return name ? resolver.reference(name, owner) : undefined;
}

/** The base of a class, then its base, and so on. Nothing for any other declaration. */
export function ancestorsOf(resolver: Resolver, owner: Located): Located[] {
  const chain = new Map<Declaration, Located>();
  let base = baseOf(resolver, owner);
  // Faulty code can make a class its own ancestor.
  while (base?.declaration.kind === 'class' && base.declaration !== owner.declaration && !chain.has(base.declaration)) {
    chain.set(base.declaration, base);
    base = baseOf(resolver, base);
  }
  return [...chain.values()];
}

/** The class's ancestors from the first to its base, as in `uvm_void › uvm_object`, if there are several. */
export function ancestorChain(builder: PageBuilder): Cell {
  const labels =
    builder.ancestors.length > 1 ? builder.ancestors.toReversed().map((base) => labelOf(builder, base)) : [];
  return labels.flatMap((label, index) => [...plain(index > 0 ? ' › ' : ''), ...nameList([label])]);
}

/** For each ancestor, the fields and methods that the class has from it. */
export function inheritedSections(builder: PageBuilder): PageSection[] {
  const hidden = new Set(builder.subject.members.map(({ declaration }) => declaration.name));
  const sections = builder.ancestors.flatMap((base) => {
    const ancestors = [...base.ancestors, base.declaration];
    const members = base.declaration.children
      .map((declaration) => ({ declaration, file: base.file, ancestors }))
      .filter((member) => isInherited(member) && !hidden.has(member.declaration.name));
    for (const { declaration } of members) hidden.add(declaration.name);
    const list = (...kinds: DeclarationKind[]): Cell => {
      const labels = members
        .filter(({ declaration }) => kinds.includes(declaration.kind))
        .map((member) => labelOf(builder, member));
      return nameList(sortedBy(labels, (label) => label.text));
    };
    const lists = facts([
      { name: 'Fields', value: list('field') },
      { name: 'Methods', value: list('function', 'task') },
    ]);
    return builder.section(`From ${base.declaration.name}`, lists);
  });
  return builder.section('Inherited', sections);
}

/** Names the method that a method overrides. One without a comment gets the nearest description among the ancestors. */
export function overrideBlocks(builder: PageBuilder, method: Located): Block[] {
  const { name, doc } = method.declaration;
  if (builder.ancestors.length === 0 || !isSubroutine(method.declaration) || !isInherited(method)) return [];
  const overridden = builder.ancestors.flatMap(({ declaration: base, file, ancestors }) => {
    const declaration = base.children.find((child) => child.name === name && isSubroutine(child));
    const found = declaration && { declaration, file, ancestors: [...ancestors, base] };
    return found && isInherited(found) ? [found] : [];
  });
  if (overridden.length === 0) return [];
  const described = doc ? undefined : overridden.find(({ declaration }) => declaration.doc);
  const named = described ?? overridden[0];
  const label = { text: `${named.ancestors.at(-1)?.name}::${name}`, url: builder.around.urlOf(named) };
  const line = [text('Overrides '), ...nameList([label]), text(described ? ', which says:' : '.')];
  return [note(line), ...(described ? builder.doc(described) : [])];
}

/** Whether a macro such as `` `uvm_object_utils `` wrote the declaration. The tree then gives it the place of that use. */
export function isMadeByMacro(project: Project, { declaration: { range, nameRange }, file }: Located): boolean {
  if (nameRange.start.offset !== range.start.offset) return false;
  const { macroUses } = project.preprocessingOf(range.path ?? file.path);
  const index = partitionPoint(macroUses.length, (at) => macroUses[at].start < range.start.offset);
  return macroUses.at(index)?.start === range.start.offset;
}

/** A constructor and what is `local` stay with their class. */
function isInherited({ declaration }: Located): boolean {
  return declaration.name !== 'new' && !('qualifiers' in declaration && declaration.qualifiers?.includes('local'));
}

function labelOf(builder: PageBuilder, located: Located): Label {
  return { text: located.declaration.name, url: builder.around.urlOf(located) };
}
