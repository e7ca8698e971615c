import type { Instance, SourceFile, Unit, VhdlConfiguration } from '../../index.js';
import type { Binding, BlockConfiguration, ComponentConfiguration } from '../../outline/facts.js';
import type { Located } from '../project.js';
import type { Design } from './design.js';
import { UnitIndex, type UnitReference } from './unit-index.js';

/** What a VHDL configuration says about one architecture, and the file that says it. */
export interface Configured {
  block: BlockConfiguration;
  file: SourceFile;
}

/** What an instance or a top stands for. */
export interface Bound {
  /** The unit's name, also when the project lacks it. */
  name: string;
  unit?: Located<Unit>;
  /** All units that it could be, of which `unit` is the nearest. */
  candidates: readonly Located<Unit>[];
  architecture?: string;
  configured?: Configured;
}

/** Binds a name from the settings, which may be that of a configuration and may start with its library. */
export function bindTop(design: Design, written: string): Bound {
  const bound = bindName(design, { name: written });
  const [library, name] = written.split('.');
  return bound.unit || name === undefined ? bound : bindName(design, { name, library });
}

export function bindConfiguration(design: Design, configuration: Located<VhdlConfiguration>): Bound {
  const { declaration, file } = configuration;
  const unit = design.entityOf(configuration);
  const block = design.nodeOf(declaration, file)?.configuration;
  return {
    name: unit?.declaration.name ?? declaration.of,
    unit,
    candidates: unit ? [unit] : [],
    architecture: block?.name,
    configured: block && { block, file },
  };
}

/**
 * Binds an instance. A component is bound by the specification beside it, else by the configuration of the architecture
 * around it, else by its name. Where nothing above says which configuration that is, the first that names it counts.
 */
export function bindInstance(design: Design, instance: Located<Instance>, configured?: Configured): Bound {
  const { declaration, file, ancestors } = instance;
  const { of: name, library, architecture, unitKind } = declaration;
  if (unitKind !== 'component' || ancestors[0]?.kind !== 'architecture') {
    return follow(design, { kind: unitKind ?? 'entity', name, library, architecture }, file, instance);
  }
  const specifications = design.nodeOf(ancestors[ancestors.length - 1], file)?.specifications;
  const specified = specifications && matching(specifications, declaration)?.binding;
  const { component, from } = configurationOf(design, instance, configured) ?? {};
  const binding = specified ?? component?.binding;
  const bound = binding
    ? follow(design, binding, specified || !from ? file : from, instance)
    : bindName(design, { name, from: file, visibleIn: librariesUsedFor(design, instance) });
  if (!component?.block || !from) return bound;
  return { ...bound, architecture: component.block.name, configured: { block: component.block, file: from } };
}

function follow(design: Design, binding: Binding, from: SourceFile, instance: Located<Instance>): Bound {
  const { kind, name, library, architecture } = binding;
  if (kind === 'open') return { name: instance.declaration.of, candidates: [] };
  const configuration = kind === 'configuration' && design.configurations.find({ name, from, library });
  if (configuration) return bindConfiguration(design, configuration);
  const visibleIn = library === undefined && from === instance.file ? librariesUsedFor(design, instance) : [];
  const bound = bindName(design, { name, from, library, visibleIn }, wrappedBy(design, instance, library));
  return architecture ? { ...bound, architecture } : bound;
}

function bindName(design: Design, reference: UnitReference, except?: Located<Unit>): Bound {
  const candidates = design.units.candidates(reference, except);
  const unit = UnitIndex.nearest(candidates, reference.from);
  const configuration = unit ? undefined : design.configurations.find(reference);
  if (configuration) return bindConfiguration(design, configuration);
  return { name: unit?.declaration.name ?? reference.name, unit, candidates };
}

/** `entity vendor.ram` inside `ram` is the vendor's, unless the project is known to be the library `vendor`. */
function wrappedBy(design: Design, instance: Located, library = 'work'): Located<Unit> | undefined {
  const isOwn = library.toLowerCase() === 'work' || design.factsOf(instance.file).library !== undefined;
  return isOwn ? undefined : entityAround(design, instance);
}

/** The entity of the architecture that an instance is in. */
function entityAround(design: Design, { ancestors, file }: Located): Located<Unit> | undefined {
  const [declaration] = ancestors;
  return declaration?.kind === 'architecture' ? design.entityOf({ declaration, file, ancestors: [] }) : undefined;
}

/** The part of a configuration that names a component instance, which lies inside those for the blocks around it. */
function configurationOf(
  design: Design,
  instance: Located<Instance>,
  given: Configured | undefined,
): { component: ComponentConfiguration; from: SourceFile } | undefined {
  const [body, ...blocks] = instance.ancestors;
  for (const { block, file: from } of given ? [given] : configurationsAround(design, instance)) {
    let inner = isSameName(block.name, body.name) ? [block] : [];
    for (const { name } of blocks) {
      // The branches of a generate statement have no label of their own.
      if (name !== '') inner = inner.flatMap((one) => one.blocks).filter((one) => isSameName(one.name, name));
    }
    const components = inner.flatMap((one) => one.components);
    const component = matching(components, instance.declaration);
    if (component) return { component, from };
  }
  return undefined;
}

/** What each configuration of the entity around an instance says. */
function configurationsAround(design: Design, instance: Located): Configured[] {
  const entity = entityAround(design, instance);
  const all = entity ? design.configurationsOf(entity.declaration) : [];
  return all.flatMap((one) => bindConfiguration(design, one).configured ?? []);
}

/** The `for u1 : ram` that has an instance's label, or else the `for all : ram` or `for others : ram`. */
function matching(all: readonly ComponentConfiguration[], { name, of }: Instance): ComponentConfiguration | undefined {
  const own = all.filter(({ component }) => isSameName(component, of));
  return (
    own.find(({ labels }) => labels.includes(name.toLowerCase())) ??
    own.find(({ labels }) => labels[0] === 'all' || labels[0] === 'others')
  );
}

/**
 * The libraries in which `use lib.all` or `use lib.name` lets an instance find its entity. Where they do not have it, a
 * component looks in the library of the package that declares it.
 */
function librariesUsedFor(design: Design, instance: Located<Instance>): string[] {
  const { declaration, file, ancestors } = instance;
  if (file.language !== 'vhdl' || design.factsOf(file).library === undefined) return [];
  const entity = entityAround(design, instance);
  const nodes = [design.nodeOf(ancestors[0], file), entity && design.nodeOf(entity.declaration, entity.file)];
  const paths = nodes
    .flatMap((node) => node?.imports ?? [])
    .flatMap(({ kind, path }) => (kind === 'use' ? [path] : []));
  const name = declaration.of;
  const hasEntity = ([library, item, ...rest]: string[]): boolean =>
    rest.length === 0 &&
    [name, 'all'].some((one) => isSameName(one, item ?? '')) &&
    design.units.find({ name, from: file, library }) !== undefined;
  const hasComponent = ([library, item]: string[]): boolean =>
    item !== undefined &&
    !!design.packages
      .find({ name: item, from: file, library })
      ?.declaration.children.some((child) => child.kind === 'component' && isSameName(child.name, name));
  const direct = paths.filter(hasEntity);
  const found = direct.length > 0 || declaration.unitKind !== 'component' ? direct : paths.filter(hasComponent);
  return found.map(([library]) => library.toLowerCase());
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
