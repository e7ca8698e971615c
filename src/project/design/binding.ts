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
  const bound = bindName(design, { name, from, library }, wrappedBy(design, instance, library));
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
function wrappedBy(design: Design, { ancestors, file }: Located, library = 'work'): Located<Unit> | undefined {
  const [declaration] = ancestors;
  const isOwn = library.toLowerCase() === 'work' || design.factsOf(file).library !== undefined;
  return isOwn || declaration?.kind !== 'architecture'
    ? undefined
    : design.entityOf({ declaration, file, ancestors: [] });
}

/** The part of a configuration that names a component instance, which lies inside those for the blocks around it. */
function configurationOf(
  design: Design,
  { declaration, file, ancestors: [body, ...blocks] }: Located<Instance>,
  given: Configured | undefined,
): { component: ComponentConfiguration; from: SourceFile } | undefined {
  if (body.kind !== 'architecture') return undefined;
  const entity = given ? undefined : design.entityOf({ declaration: body, file, ancestors: [] });
  const all = given
    ? [given]
    : (entity ? design.configurationsOf(entity.declaration) : []).flatMap(
        (one) => bindConfiguration(design, one).configured ?? [],
      );
  for (const { block, file: from } of all) {
    let inner = isSameName(block.name, body.name) ? [block] : [];
    for (const { name } of blocks) {
      // The branches of a generate statement have no label of their own.
      if (name !== '') inner = inner.flatMap((one) => one.blocks).filter((one) => isSameName(one.name, name));
    }
    const component = matching(
      inner.flatMap(({ components }) => components),
      declaration,
    );
    if (component) return { component, from };
  }
  return undefined;
}

function matching(all: readonly ComponentConfiguration[], { name, of }: Instance): ComponentConfiguration | undefined {
  const own = all.filter(({ component }) => isSameName(component, of));
  return (
    own.find(({ labels }) => labels.includes(name.toLowerCase())) ??
    own.find(({ labels }) => labels[0] === 'all' || labels[0] === 'others')
  );
}

/** The libraries in which `use lib.all` or `use lib.name` lets a component find its entity. */
function librariesUsedFor(design: Design, { file, ancestors: [body] }: Located<Instance>): string[] {
  if (body.kind !== 'architecture' || design.factsOf(file).library === undefined) return [];
  const entity = design.entityOf({ declaration: body, file, ancestors: [] });
  const nodes = [design.nodeOf(body, file), entity && design.nodeOf(entity.declaration, entity.file)];
  const clauses = nodes.flatMap((node) => node?.imports ?? []).filter(({ kind }) => kind === 'use');
  const direct = clauses.filter(({ path }) => path.length === 2);
  return direct.map(({ path }) => path[0].toLowerCase());
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
