import { getOrMake } from '../../collections.js';
import type { Instance, Unit } from '../../index.js';
import { GATES } from '../../verilog/keywords.js';
import type { Located } from '../project.js';
import { bindConfiguration, bindInstance, type Bound, type Configured } from './binding.js';
import { catalogueOf, type UnitBody } from './catalogue.js';
import type { Design } from './design.js';

/** What a top or an instance leads to. It has a unit and a body if the project has them. */
export interface Target {
  name: string;
  unit?: Located<Unit>;
  body?: Located<UnitBody>;
  configured?: Configured;
  /** The unit's file, when other units have the same name. */
  path?: string;
}

/** An active instance. */
export interface Edge extends Target {
  instance: Located<Instance>;
}

/** Which body instantiates which. Built-in gates are not part of it. */
export class InstanceGraph {
  /** By the configuration that holds in a body, if any, and then by the body. */
  private readonly edges = new Map<Configured['block'] | undefined, Map<UnitBody, Edge[]>>();
  private readonly children = new Map<Located<Unit>, Set<Located<Unit>>>();

  constructor(readonly design: Design) {}

  targetOf({ name, unit, architecture, configured }: Omit<Bound, 'candidates'>): Target {
    if (!unit || unit.declaration.inactive) return { name };
    const { design } = this;
    const target: Target = { name, unit, body: design.bodyOf(unit, architecture), configured };
    if (design.units.hasNamesakes(unit)) target.path = unit.file.path;
    return target;
  }

  edgesFrom({ body, configured }: Pick<Target, 'body' | 'configured'>): readonly Edge[] {
    if (!body) return [];
    const byBody = getOrMake(this.edges, configured?.block, () => new Map<UnitBody, Edge[]>());
    return getOrMake(byBody, body.declaration, () => this.findEdges(body, configured));
  }

  /** The units that any architecture of this one instantiates, and those that its configurations bind at any level. */
  childrenOf(unit: Located<Unit>): ReadonlySet<Located<Unit>> {
    return getOrMake(this.children, unit, () => this.findChildren(unit));
  }

  private findChildren(unit: Located<Unit>): Set<Located<Unit>> {
    const { design } = this;
    const open: Pick<Target, 'body' | 'configured'>[] = [
      ...[unit, ...design.architecturesOf(unit.declaration)].map((body) => ({ body })),
      ...design.configurationsOf(unit.declaration).map((one) => this.targetOf(bindConfiguration(design, one))),
    ];
    const children = new Set<Located<Unit>>();
    const followed = new Set<Edge>();
    for (const target of open) {
      for (const edge of this.edgesFrom(target)) {
        if (edge.unit) children.add(edge.unit);
        if (!edge.configured || followed.has(edge)) continue;
        followed.add(edge);
        open.push(edge);
      }
    }
    return children;
  }

  private findEdges({ declaration, file }: Located<UnitBody>, configured: Configured | undefined): Edge[] {
    const edges: Edge[] = [];
    const isVhdl = file.language === 'vhdl';
    const cells = new Map<string, Target>();
    for (const instance of catalogueOf(file).inBody.get(declaration) ?? []) {
      const { of, inactive } = instance.declaration;
      if (inactive) continue;
      const target = cells.get(of) ?? this.targetOf(bindInstance(this.design, instance, configured));
      // In Verilog the name alone decides, and a netlist has millions of instances of a few cells.
      if (!isVhdl) cells.set(of, target);
      const { name, unit, body, path } = target;
      if (isVhdl || unit || !GATES.has(of))
        edges.push({ name, unit, body, configured: target.configured, path, instance });
    }
    return edges;
  }
}
