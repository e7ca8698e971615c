import { docsOf, walkDoc, type Declaration, type Reference } from '../../index.js';
import type { Finding, Rule } from '../rule.js';

/** Reports `{@link flush}` where nothing is called `flush`. */
export const brokenReference: Rule = {
  code: 'broken-reference',
  summary: 'A link in the documentation points to no declaration.',
  severity: 'warning',
  check({ declarations, resolver }) {
    // One comment may document several declarations, and a link is good if it is so from any of them.
    const links = new Map<string, Finding | undefined>();
    for (const owner of declarations) {
      for (const { target, range, tentative } of referencesOf(owner.declaration)) {
        const key = `${range.path} ${range.start.offset} ${target}`;
        if (tentative || !resolver.isBroken(target, owner)) links.set(key, undefined);
        else if (!links.has(key)) links.set(key, { message: `The link to '${target}' finds no declaration.`, range });
      }
    }
    return [...links.values()].filter((finding) => finding !== undefined);
  },
};

function referencesOf(declaration: Declaration): Reference[] {
  const references: Reference[] = [];
  for (const doc of docsOf(declaration)) {
    walkDoc(doc, (node) => {
      if (node.type === 'reference') references.push(node);
    });
  }
  return references;
}
