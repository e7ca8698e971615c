// What the layers inside the package know of a project beyond its public interface.
import type { Declaration } from '../ast/declaration.js';
import type { OutlineNode } from '../outline/outline.js';
import type { Design } from './design/design.js';
import type { Project } from './project.js';
import type { ProjectMember } from './trees/compilation.js';
import type { Reading } from './trees/reading.js';

/** The state of a project between two updates. */
export interface Snapshot {
  /** By path, in the order of `project.files`. */
  members: ReadonlyMap<string, ProjectMember>;
  design: Design;
}

const snapshots = new WeakMap<Project, Snapshot>();

export function setSnapshot(project: Project, snapshot: Snapshot): void {
  snapshots.set(project, snapshot);
}

export function snapshotOf(project: Project): Snapshot {
  const snapshot = snapshots.get(project);
  if (!snapshot) throw new TypeError('The project must be one that loadProject returned.');
  return snapshot;
}

/** The parse of a file. A fragment that was spliced into its includer has none of its own. */
function readingOf(project: Project, path: string): Reading | undefined {
  const member = snapshotOf(project).members.get(path);
  return member?.reading.file === member?.input ? member?.reading : undefined;
}

/** What the parser saw of a declaration, and the parse that its offsets belong to. */
export function nodeOf(
  project: Project,
  declaration: Declaration,
): { node: OutlineNode; reading: Reading } | undefined {
  const located = project.locate(declaration);
  const root = located && readingOf(project, located.file.path);
  if (!root) return undefined;
  const { path } = declaration.range;
  for (const reading of path === undefined ? [root] : root.withAttached()) {
    const isCandidate = path === undefined || reading.file.path === path || reading.fragments.size > 0;
    const node = isCandidate ? reading.nodeOf(declaration) : undefined;
    if (node) return { node, reading };
  }
  return undefined;
}
