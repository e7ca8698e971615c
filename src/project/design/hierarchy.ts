import { LIMITS } from '../../index.js';
import { diagnostic } from '../diagnostics.js';
import type { HierarchyNode, Located, ProjectDiagnostic } from '../project.js';
import type { UnitBody } from './catalogue.js';
import type { Edge, InstanceGraph, Target } from './graph.js';

export interface Hierarchy {
  roots: HierarchyNode[];
  /** Every node, and at the same index what it stands for. */
  nodes: HierarchyNode[];
  targets: (Target | Edge)[];
  diagnostics: ProjectDiagnostic[];
}

/** A node whose children are still to be made. */
interface Open {
  node: HierarchyNode;
  body: Located<UnitBody>;
  target: Target;
  depth: number;
  parent?: Open;
  /** The target again, unless the node is a top. */
  edge?: Edge;
}

/** Goes level by level, so that a design past the limits loses its deepest repeats and each unit still shows once. */
export function buildHierarchy(graph: InstanceGraph, tops: readonly Target[]): Hierarchy {
  const hierarchy: Hierarchy = { roots: [], nodes: [], targets: [], diagnostics: [] };
  const queue: Open[] = [];
  const addNode = (target: Target, parent?: Open, edge?: Edge): HierarchyNode => {
    const { name: unit, body } = target;
    const node: HierarchyNode = edge
      ? { unit, instance: edge.instance.declaration.name, children: [] }
      : { unit, children: [] };
    if (target.path !== undefined) node.path = target.path;
    if (!body) node.unknown = true;
    else if (graph.edgesFrom(target).length > 0)
      queue.push({ node, body, target, depth: (parent?.depth ?? 0) + 1, parent, edge });
    hierarchy.nodes.push(node);
    hierarchy.targets.push(target);
    return node;
  };
  hierarchy.roots = tops.map((top) => addNode(top));
  // Only the nodes below a body that was already shown count towards the limit.
  const shown = new Set<UnitBody>();
  let repeats = 0;
  let firstCut: Open | undefined;
  for (const open of queue) {
    const { node, body, depth } = open;
    const edges = graph.edgesFrom(open.target);
    if (shown.has(body.declaration)) {
      if (isRecursive(open)) {
        node.cut = 'recursion';
        continue;
      }
      repeats += edges.length;
    }
    if (depth > LIMITS.nesting || (shown.has(body.declaration) && repeats > LIMITS.hierarchyNodes)) {
      node.cut = 'limit';
      firstCut ??= open;
      continue;
    }
    shown.add(body.declaration);
    node.children = edges.map((edge) => addNode(edge, open, edge));
  }
  if (firstCut?.edge) hierarchy.diagnostics.push(truncated(firstCut.edge));
  return hierarchy;
}

function isRecursive({ body, parent }: Open): boolean {
  for (let above = parent; above; above = above.parent) if (above.body.declaration === body.declaration) return true;
  return false;
}

function truncated({ instance: { declaration, file } }: Edge): ProjectDiagnostic {
  const limits = `${LIMITS.nesting} levels or ${LIMITS.hierarchyNodes} repeated nodes`;
  const message = `The hierarchy has more than ${limits}; it is cut off here and at the nodes after this one.`;
  return diagnostic('hierarchy-truncated', message, file, declaration.nameRange);
}
