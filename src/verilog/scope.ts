import type { OutlineNode } from '../outline/outline.js';

/** The list that items are being read into. */
export interface OpenScope {
  kind: 'file' | 'module' | 'interface' | 'program' | 'package' | 'class' | 'checker' | 'generate';
  /** The unit or generate block that it is the inside of. A file has none. */
  owner?: OutlineNode;
  nodes: OutlineNode[];
  /** The keyword that closes it. */
  closer: string;
  parent: OpenScope | undefined;
  /** Whether an instance can override a `parameter` that is declared here. */
  overridable: boolean;
  /** The text of each `import` that was read here so far. */
  imports: { text: string; start: number }[];
  /** A macro may have opened a task or block, so what is not an item here need not be an error. */
  afterMacro: boolean;
}

/** A scope whose items go into `nodes` until the keyword `closer`. */
export function openScope(
  kind: OpenScope['kind'],
  nodes: OutlineNode[],
  closer: string,
  parent?: OpenScope,
): OpenScope {
  return { kind, owner: parent?.owner, nodes, closer, parent, imports: [], overridable: false, afterMacro: false };
}

/** Whether a token of this kind closes the scope or one around it. */
export function closesScope(scope: OpenScope, kind: string): boolean {
  for (let open: OpenScope | undefined = scope; open; open = open.parent) if (open.closer === kind) return true;
  return false;
}
