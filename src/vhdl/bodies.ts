import { joinRepeat, type OutlineNode } from '../outline/outline.js';
import { foldName } from './cursor.js';

const WITHOUT_QUALIFIERS = ['component', 'view', 'property', 'sequence'];

/** Joins the bodies among `nodes` to their declarations, and the values of deferred constants likewise. */
export function joinBodies(nodes: OutlineNode[]): OutlineNode[] {
  if (!nodes.some((node) => roleOf(node) === 'declaration') || !nodes.some((node) => roleOf(node) === 'body'))
    return nodes;
  const waiting = new Map<string, OutlineNode>();
  return nodes.filter((node) => {
    const role = roleOf(node);
    if (!role) return true;
    const signature = signatureOf(node);
    const declaration = waiting.get(signature);
    if (role === 'declaration') waiting.set(signature, node);
    if (role === 'declaration' || !declaration) return true;
    waiting.delete(signature);
    join(declaration, node);
    return false;
  });
}

function roleOf({ kind, details, bodyStart }: OutlineNode): 'declaration' | 'body' | undefined {
  if (kind === 'function' || kind === 'procedure') return bodyStart === undefined ? 'declaration' : 'body';
  if (kind === 'constant') return details.default === undefined ? 'declaration' : 'body';
  if (kind !== 'package' && details.type !== 'protected') return undefined;
  return details.qualifiers?.includes('body') ? 'body' : 'declaration';
}

/** Tells overloaded subprograms apart. */
function signatureOf({ kind, name, details, children }: OutlineNode): string {
  if (kind !== 'function' && kind !== 'procedure') return `${kind} ${foldName(name)}`;
  let signature = `${name} ${typeMark(details.type)}`;
  for (const child of children) signature += `,${typeMark(child.details.type)}`;
  return signature.toLowerCase();
}

/** Without package and constraint. */
function typeMark(type = ''): string {
  const open = type.indexOf('(');
  const name = open < 0 ? type : type.slice(0, open).trimEnd();
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : name;
}

function join(declaration: OutlineNode, body: OutlineNode): void {
  if (declaration.kind === 'constant') {
    declaration.details = { ...declaration.details, default: body.details.default };
    declaration.defaultSpan = body.defaultSpan;
  }
  if (declaration.kind === 'package' || declaration.kind === 'type') {
    const visible = new Set(declaration.children);
    declaration.children = joinBodies([...declaration.children, ...body.children]);
    body.children = [];
    for (const child of declaration.children) if (!visible.has(child)) markLocal(child);
  }
  joinRepeat(declaration, body, foldName);
}

/** What only a body declares cannot be used outside it. */
function markLocal(node: OutlineNode): void {
  if (WITHOUT_QUALIFIERS.includes(node.kind)) return;
  node.details = { ...node.details, qualifiers: ['local', ...(node.details.qualifiers ?? [])] };
}
