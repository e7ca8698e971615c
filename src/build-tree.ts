import type { Declaration } from './ast/declaration.js';
import type { Range } from './ast/range.js';
import { groupBy } from './collections.js';
import type { DocComment } from './comments/doc-comment.js';
import type { Documenter } from './doc/documenter.js';
import type { ParameterDoc } from './doc/read-doc.js';
import type { Branch, Details, Outline, OutlineNode } from './outline/outline.js';
import type { Source } from './source/source.js';
import { spanAround } from './source/span.js';

/** The parsers give each kind the details that its type has, which the golden files check against the schema. */
type Draft = Record<string, unknown>;

const WITH_PORTS = new Set(['module', 'interface', 'program', 'checker', 'entity', 'component']);
/** What the lists in the heading of a unit or subroutine hold, and so what a `@param` can describe. */
const IN_HEADINGS = new Set(['argument', 'port', 'parameter', 'constant']);

/** Makes the public declarations from the outline and its documentation. */
export function buildDeclarations(outline: Outline, documenter: Documenter, source: Source): Declaration[] {
  const builder = new TreeBuilder(outline, documenter, source);
  const declarations = builder.buildAll(outline.nodes, []);
  documenter.finish();
  return declarations;
}

class TreeBuilder {
  private readonly attributeStarts: Map<number, number>;

  constructor(
    private readonly outline: Outline,
    private readonly documenter: Documenter,
    private readonly source: Source,
  ) {
    this.attributeStarts = findAttributeStarts(outline);
  }

  /** `described` is what the parent's doc says about it. `hasTwin` tells that another branch declares the same name. */
  private build(node: OutlineNode, described: DocComment | undefined, hasTwin: boolean): Declaration {
    const { source, attributeStarts, outline } = this;
    const { kind, name, ownStart, details, children } = node;
    const { doc, parameters } = this.documenter.read(node, described);
    const start = attributeStarts.size > 0 ? (attributeStarts.get(ownStart) ?? ownStart) : ownStart;
    const range = source.range(start, node.end);
    const nameRange = source.range(node.nameStart, node.nameEnd);
    const branch = outline.branches.length > 0 ? branchOf(node, hasTwin, outline.branches) : undefined;
    const plain = !doc && !branch && children.length === 0 ? plainLeaf(node, range, nameRange) : undefined;
    if (plain) return plain;
    const draft: Draft = { kind, name };
    for (const key in details) {
      const value = details[key as keyof Details];
      if (value !== undefined) draft[key] = value;
    }
    if (branch) draft.conditions = branch.conditions;
    if (branch?.inactive) draft.inactive = true;
    if (doc) draft.doc = doc;
    draft.range = range;
    draft.nameRange = nameRange;
    draft.children = this.buildAll(children, parameters);
    const groups = children.length > 0 ? this.documenter.groupsOf(node) : undefined;
    if (groups) draft.groups = groups;
    if (WITH_PORTS.has(kind)) {
      draft.buses = this.documenter.busesOf(node);
      draft.stateMachines = [];
    } else if (kind === 'architecture') draft.stateMachines = [];
    return draft as unknown as Declaration;
  }

  /**
   * Builds the nodes and links each to its declaration. One that is not worth listing is taken out of `nodes`.
   * `parameters` are what the parent's doc says about them.
   */
  buildAll(nodes: OutlineNode[], parameters: readonly ParameterDoc[]): Declaration[] {
    const described =
      parameters.length > 0 ? new Map(parameters.map((p) => [this.fold(p.name), p.comment])) : undefined;
    const mayHaveTwins = nodes.length > 1 && this.outline.branches.length > 0;
    const byNameStart = mayHaveTwins ? groupBy(nodes, ({ nameStart }) => nameStart) : undefined;
    const declarations: Declaration[] = [];
    for (const node of nodes) {
      const comment = described && IN_HEADINGS.has(node.kind) ? described.get(this.fold(node.name)) : undefined;
      node.declaration = this.build(node, comment, (byNameStart?.get(node.nameStart)?.length ?? 1) > 1);
      if (!isWorthListing(node)) continue;
      nodes[declarations.length] = node;
      declarations.push(node.declaration);
    }
    if (declarations.length < nodes.length) nodes.length = declarations.length;
    return declarations;
  }

  private fold(name: string): string {
    return this.outline.caseSensitive ? name : name.toLowerCase();
  }
}

/** An assertion with neither a label nor a comment has nothing to show, and an `extern module` only announces one. */
function isWorthListing({ kind, name, details, declaration }: OutlineNode): boolean {
  if (kind === 'assertion') return name !== '' || declaration?.doc !== undefined;
  return !(details.qualifiers?.includes('extern') && WITH_PORTS.has(kind));
}

/**
 * A short cut for a signal, port or instance with no optional fields, which is all of a netlist. An object that is made
 * from one literal is smaller and faster to make than one that grows field by field.
 */
function plainLeaf(
  { kind, name, details, children: none }: OutlineNode,
  range: Range,
  nameRange: Range,
): Declaration | undefined {
  const children = none as never[];
  if (details.dimensions !== undefined || details.default !== undefined || details.qualifiers) return undefined;
  if ('expression' in details) return undefined;
  const { direction, type, of, parameters, connections } = details;
  if (kind === 'signal' && type !== undefined) return { kind, name, type, range, nameRange, children };
  if ((kind === 'port' || kind === 'argument') && direction && type !== undefined) {
    return { kind, name, direction, type, range, nameRange, children };
  }
  if (kind === 'instance' && of !== undefined && parameters && connections && !('unitKind' in details)) {
    return { kind, name, of, parameters, connections, range, nameRange, children };
  }
  return undefined;
}

/** Maps the offset of each token that has attributes before it to the offset of the first of them. */
function findAttributeStarts({ intervening, tokens }: Outline): Map<number, number> {
  const starts = new Map<number, number>();
  for (const { kind, start, end } of intervening) {
    const next = kind === 'attribute' ? tokens.starts[tokens.indexAt(end)] : -1;
    if (next >= 0 && !starts.has(next)) starts.set(next, start);
  }
  return starts;
}

/** The `ifdef` branch that a declaration is in. Its name decides, unless each branch starts it differently. */
function branchOf(node: OutlineNode, hasTwin: boolean, branches: readonly Branch[]): Branch | undefined {
  const atName = spanAround(branches, node.nameStart);
  // In `` `ifdef A wire `else reg `endif a, b; `` each branch has a `b`, and only the statement's start tells them apart.
  const atStart = spanAround(branches, hasTwin ? node.start : node.ownStart);
  return atStart?.hasAlternative && atStart.conditions.length > (atName?.conditions.length ?? 0) ? atStart : atName;
}
