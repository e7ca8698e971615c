import type { Declaration, Group } from '../../ast/declaration.js';
import type { SourceFile } from '../../ast/file.js';
import { cached, groupBy } from '../../collections.js';
import type { OutlineNode } from '../../outline/outline.js';
import type { InputFile } from '../files/input-file.js';
import type { AttachedReading, Reading } from './reading.js';

const HOSTS = new Set(['module', 'interface', 'program', 'checker', 'package', 'class']);

/** Ports, signals and behaviour are read together with the rest of a module, so only these can be read apart from it. */
const APART_FROM_A_MODULE = new Set(['parameter', 'constant', 'type', 'macro', 'class']);

/** What cannot be read apart from a package or class: a list of its includer, or a unit with behaviour. */
const NEVER_APART = new Set(['port', 'module', 'interface', 'program']);

/** Whether an included file, parsed on its own, gives what it would give as a part of its includer's text. */
export function holdsWholeDeclarations({ outline: { nodes }, source, spliced, unit }: Reading): boolean {
  if (!spliced.isBalanced || source.diagnostics.some(({ code }) => !code.startsWith('encoding-'))) return false;
  const isInModule = unit?.kind !== 'package' && unit?.kind !== 'class';
  return nodes.every(({ kind }) => (isInModule ? APART_FROM_A_MODULE.has(kind) : !NEVER_APART.has(kind)));
}

/**
 * The attached files that hold a method's body apart from its class, or such a class, with the files that lead to them.
 * They have to be spliced after all, because a body adds its comments to the prototype.
 */
export function filesWithPartedMethods(root: Reading): Set<InputFile> {
  const readings = root.attached.length > 0 ? [...root.withAttached()] : [];
  const withBodies = new Set(readings.flatMap((reading) => classesOf(reading).withBodies));
  const parted = new Set(
    readings.flatMap((reading) => classesOf(reading).declared.filter((name) => withBodies.has(name))),
  );
  const files = new Set<InputFile>();
  for (const reading of parted.size > 0 ? readings.toReversed() : []) {
    const isParted = Object.values(classesOf(reading)).some((names) => names.some((name) => parted.has(name)));
    if (isParted || reading.attached.some((one) => files.has(one.reading.file))) files.add(reading.file);
  }
  return files;
}

/** The classes that a file declares, and those of other files whose methods it has bodies for. */
const classesOf = cached(({ outline }: Reading) => {
  const nodes = outline.nodes.flatMap((node) => (HOSTS.has(node.kind) && node.kind !== 'class' ? node.children : node));
  const bodies = nodes.filter(({ kind, name }) => (kind === 'function' || kind === 'task') && name.includes('::'));
  return {
    declared: nodes.filter(({ kind }) => kind === 'class').map(({ name }) => name),
    withBodies: bodies.map(({ name }) => name.split('::')[0].trim()),
  };
});

/** The innermost unit, package or class around an offset. */
export function hostOf(nodes: readonly OutlineNode[], offset: number): OutlineNode | undefined {
  const outer = nodes.findLast(({ start, kind }) => start < offset && kind !== 'macro');
  const isAround = outer && HOSTS.has(outer.kind) && offset < outer.end;
  return isAround ? (hostOf(outer.children, offset) ?? outer) : undefined;
}

/** Puts the declarations and groups of the attached files among those of a tree that is being built. */
export function attachDeclarations(
  nodes: readonly OutlineNode[],
  tree: SourceFile,
  all: readonly AttachedReading[],
): void {
  for (const [host, attachments] of groupBy(all, ({ node }) => node)) {
    const children = merged(host?.children ?? nodes, attachments);
    if (host?.declaration) host.declaration.children = children;
    else tree.declarations = children;
    const parent = host?.declaration ?? tree;
    const added = attachments.flatMap(({ reading }) => reading.parsed.file.groups ?? []);
    if (added.length === 0) continue;
    const positions = new Map(children.map(({ name }, index) => [name, index]));
    const positionOf = ({ members }: Group): number => positions.get(members[0]) ?? 0;
    parent.groups = [...(parent.groups ?? []), ...added].sort((a, b) => positionOf(a) - positionOf(b));
  }
}

function merged(nodes: readonly OutlineNode[], attachments: readonly AttachedReading[]): Declaration[] {
  const lists: Declaration[][] = [];
  let next = 0;
  const takeBefore = (offset: number): void => {
    while (next < attachments.length && attachments[next].offset < offset)
      lists.push(attachments[next++].reading.parsed.file.declarations);
  };
  for (const { start, declaration } of nodes) {
    takeBefore(start);
    if (declaration) lists.push([declaration]);
  }
  takeBefore(Infinity);
  return lists.flat();
}
