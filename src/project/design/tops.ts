import type { Unit } from '../../index.js';
import type { Located } from '../project.js';
import { catalogueOf } from './catalogue.js';
import type { InstanceGraph } from './graph.js';

const TOP_KINDS = ['module', 'program', 'entity'];

/** The listed units that nothing in the design instantiates. Units that only instantiate each other give their first. */
export function detectTops(graph: InstanceGraph): Located<Unit>[] {
  const { design } = graph;
  const catalogues = design.files.map(catalogueOf);
  const active = catalogues
    .flatMap(({ units }) => units)
    .filter(({ declaration, ancestors }) => !declaration.inactive && ancestors.length === 0);
  const listed = active.filter(({ file }) => !design.factsOf(file).isLibrary);
  const candidates = listed.length > 0 ? listed : active;

  // A library unit that the design does not use takes nothing away from it.
  const instantiated = new Set<Located<Unit>>();
  for (const unit of reach(graph, candidates, new Set())) {
    for (const child of graph.childrenOf(unit)) if (child !== unit) instantiated.add(child);
  }
  const tops = new Set(candidates.filter((unit) => !instantiated.has(unit)));
  const reached = new Set<Located<Unit>>();
  reach(graph, tops, reached);
  for (const unit of candidates) {
    if (reached.has(unit)) continue;
    // An earlier choice may turn out to lie below this one.
    for (const below of reach(graph, [unit], reached)) for (const child of graph.childrenOf(below)) tops.delete(child);
    tops.add(unit);
  }
  for (const { declaration, file } of catalogues.flatMap(({ binds }) => binds)) {
    const bound = declaration.inactive ? undefined : design.units.find({ name: declaration.of, from: file });
    if (bound) tops.delete(bound);
  }
  return candidates.filter((unit) => tops.has(unit) && TOP_KINDS.includes(unit.declaration.kind));
}

/** Adds what lies below the starts to `reached`, and returns those that are new. */
function reach(graph: InstanceGraph, starts: Iterable<Located<Unit>>, reached: Set<Located<Unit>>): Set<Located<Unit>> {
  const found = new Set(starts);
  for (const unit of found) {
    reached.add(unit);
    for (const child of graph.childrenOf(unit)) if (!reached.has(child)) found.add(child);
  }
  return found;
}
