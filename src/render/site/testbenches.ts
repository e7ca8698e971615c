import { portsOf, type Declaration } from '../../index.js';
import type { HierarchyNode, Located, Project } from '../../project/index.js';
import { wordsOf } from '../diagrams/ports.js';

const TEST_WORDS = ['tb', 'test', 'tests', 'testbench', 'testbenches', 'bench', 'sim', 'dv', 'verif'];

/** The roots of a project's trees, with the testbenches apart. */
export interface Roots {
  /** The tops that are no testbenches, and the units of the design that only testbenches instantiate. */
  design: HierarchyNode[];
  testbenches: HierarchyNode[];
}

/** Tops that the user has named all count as the design. */
export function rootsOf(project: Project): Roots {
  if (project.settings.tops.length > 0) return { design: [...project.hierarchy], testbenches: [] };
  const roots: Roots = { design: [], testbenches: [] };
  for (const node of project.hierarchy) {
    const { unit } = project.originOf(node);
    roots[unit && isTestbench(unit) ? 'testbenches' : 'design'].push(node);
  }
  const seen = new Set<Declaration>();
  const waiting = roots.testbenches.flatMap(({ children }) => children);
  for (const node of waiting) {
    const { unit } = project.originOf(node);
    if (!unit || unit.declaration.kind === 'interface' || seen.has(unit.declaration)) continue;
    seen.add(unit.declaration);
    if (isForTests(unit)) for (const child of node.children) waiting.push(child);
    else if (project.instancesOf(unit.declaration).every((found) => isInTests(project, found))) roots.design.push(node);
  }
  return roots;
}

/** A program, a unit such as `tb_fifo` or `FifoTb`, or one without ports that is called `fifo_test` or lies in `sim/`. */
function isTestbench(unit: Located): boolean {
  const { declaration } = unit;
  const words = wordsOf(declaration.name);
  if (declaration.kind === 'program' || words.includes('tb') || words.includes('testbench')) return true;
  return (
    portsOf(declaration).length === 0 && (words.some((word) => TEST_WORDS.includes(word)) || liesInTestFolder(unit))
  );
}

/** A testbench, or a model or wrapper beside one. */
function isForTests(unit: Located): boolean {
  return isTestbench(unit) || liesInTestFolder(unit);
}

function isInTests(project: Project, instance: Located): boolean {
  const outer = instance.ancestors.at(0);
  const unit = outer?.kind === 'architecture' ? project.findUnit(outer.of) : outer && project.locate(outer);
  return liesInTestFolder(instance) || (unit !== undefined && isTestbench(unit));
}

function liesInTestFolder({ file }: Located): boolean {
  const folders = file.path.toLowerCase().split('/').slice(0, -1);
  return folders.some((folder) => TEST_WORDS.includes(folder));
}
