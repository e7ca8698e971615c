import type { RootContent } from 'mdast';
import type { Declaration } from './declaration.js';
import type { Doc } from './doc.js';
import type { SourceFile } from './file.js';

/** `ancestors` is outermost first and is reused between calls. Return `false` to leave out the children. */
export type Visitor = (declaration: Declaration, ancestors: readonly Declaration[]) => unknown;

/** Visits the declarations of a file, or a declaration and all below it, parents first and in order. */
export function walk(root: SourceFile | Declaration, visit: Visitor): void {
  const ancestors: Declaration[] = [];
  const enter = (declaration: Declaration): void => {
    if (visit(declaration, ancestors) === false || declaration.children.length === 0) return;
    ancestors.push(declaration);
    declaration.children.forEach(enter);
    ancestors.pop();
  };
  if ('declarations' in root) root.declarations.forEach(enter);
  else enter(root);
}

/** `ancestors` is outermost first and is reused between calls. Return `false` to leave out the children. */
export type DocVisitor = (node: RootContent, ancestors: readonly RootContent[]) => unknown;

/** Visits the mdast nodes of a doc, parents first and in order: those of its prose, then those of its tags. */
export function walkDoc(doc: Doc, visit: DocVisitor): void {
  const ancestors: RootContent[] = [];
  const enter = (node: RootContent): void => {
    if (visit(node, ancestors) === false || !('children' in node)) return;
    ancestors.push(node);
    node.children.forEach(enter);
    ancestors.pop();
  };
  doc.blocks.forEach(enter);
  for (const { blocks } of doc.tags) blocks?.forEach(enter);
}

/** The docs that a declaration holds: its own, then those of its groups and buses. Its children's are not included. */
export function docsOf(declaration: Declaration): Doc[] {
  const docs = declaration.doc ? [declaration.doc] : [];
  for (const { doc } of declaration.groups ?? []) if (doc) docs.push(doc);
  if ('buses' in declaration) for (const { doc } of declaration.buses) if (doc) docs.push(doc);
  return docs;
}
