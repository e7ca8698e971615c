import type { Unit } from '../../index.js';
import type { HierarchyNode, Located } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { shorten, sortedBy } from '../page/build.js';
import type { TreeLine } from '../page/page.js';
import { ofKind } from '../subject/members.js';
import { allMembers, type Subject } from '../subject/subject.js';
import { urlIn, type SitePlan } from './plan.js';

/** A unit is unfolded wherever it is used until the tree has this many lines, and from then on only the first time. */
const REPEATED_LINES = 3000;

/** What lies deeper goes on as a tree of its own. */
const DEEPEST = 24;

const NAMED_INSTANCES = 6;
const LONGEST_SUMMARY = 140;

/** Builds the trees of the front page. The instances of one unit in a parent share a line. */
export class HierarchyTrees {
  private readonly subjects = new Map<Located['declaration'] | undefined, Subject>();
  private readonly unfolded = new Set<Unit>();
  private readonly waiting: HierarchyNode[] = [];
  private readonly namedTops: Set<Unit | undefined>;
  private lines = 0;
  private repeatsUnits = true;

  constructor(
    private readonly plan: SitePlan,
    private readonly page: string,
  ) {
    for (const subject of plan.subjects.keys()) this.subjects.set(subject.owner?.declaration, subject);
    const { project } = plan;
    const tops = project.settings.tops.length > 0 ? project.hierarchy : [];
    this.namedTops = new Set(tops.map((node) => project.originOf(node).unit?.declaration));
  }

  /** Neither instantiated nor the parent of a unit that the project has, and not named as a top. */
  isUnconnected(unit: Unit): boolean {
    const { project } = this.plan;
    if (project.instancesOf(unit).length > 0 || this.namedTops.has(unit)) return false;
    const subject = this.subjects.get(unit);
    const instances = subject ? ofKind(allMembers(subject), 'instance') : [];
    return !instances.some(({ declaration }) => project.unitOf(declaration));
  }

  /** Without `repeatsUnits`, a unit that an earlier tree has unfolded is only named. */
  treesOf(roots: readonly HierarchyNode[], { repeatsUnits = true } = {}): TreeLine[] {
    this.repeatsUnits = repeatsUnits;
    const { project } = this.plan;
    const areNamed = project.settings.tops.length > 0;
    for (const node of areNamed ? roots : sortedBy(roots, ({ unit }) => unit)) {
      const { unit } = project.originOf(node);
      if (!unit || !this.isUnconnected(unit.declaration)) this.waiting.push(node);
    }
    const trees: TreeLine[] = [];
    for (const node of this.waiting) trees.push(this.branch([node], 0));
    this.waiting.length = 0;
    return trees;
  }

  /** The line of a declaration that has a page, with its tasks and functions if they are asked for. */
  leaf(located: Located): TreeLine {
    const { doc } = located.declaration;
    const subject = this.plan.options.hierarchy?.subroutines ? this.subjects.get(located.declaration) : undefined;
    const subroutines = subject ? ofKind(allMembers(subject), 'task', 'function', 'procedure') : [];
    this.lines += 1 + subroutines.length;
    return {
      label: { text: this.plan.distinctName(located.declaration), url: urlIn(this.page, this.plan.addressOf(located)) },
      summary: doc && shorten(doc.summary, LONGEST_SUMMARY),
      branches: subroutines.map((member) => ({ ...this.leaf(member), detail: member.declaration.kind })),
    };
  }

  private branch(nodes: HierarchyNode[], depth: number): TreeLine {
    const [node] = nodes;
    const { project } = this.plan;
    const { unit } = project.originOf(node);
    const detail = depth > 0 ? instanceNames(nodes) : undefined;
    if (!unit) return { label: { text: node.unit }, detail, summary: 'Not in the project', branches: [] };

    if (node.cut === 'recursion') return { ...this.leaf(unit), detail, summary: 'Recursive', branches: [] };
    const isRepeated = depth > 0 && this.unfolded.has(unit.declaration);
    const line = { ...this.leaf(unit), detail };
    if (isRepeated && (!this.repeatsUnits || this.lines > REPEATED_LINES || depth >= DEEPEST))
      return { ...line, branches: [] };
    this.unfolded.add(unit.declaration);
    if (depth >= DEEPEST && node.children.length > 0) {
      this.waiting.push(node);
      return { ...line, summary: 'Continued below' };
    }
    const groups = [
      ...groupBy(node.children, (child) => project.originOf(child).unit?.declaration ?? child.unit).values(),
    ];
    return { ...line, branches: groups.map((group) => this.branch(group, depth + 1)).concat(line.branches) };
  }
}

function instanceNames(nodes: readonly HierarchyNode[]): string {
  const names = [...new Set(nodes.flatMap(({ instance }) => instance || []))];
  const more = names.length - NAMED_INSTANCES;
  return names.slice(0, NAMED_INSTANCES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
