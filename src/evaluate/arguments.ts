import type { ListElement, Tree } from '../code/expression.js';
import { remembered, unknown } from './effort.js';
import type { Item } from './place.js';

/** The arguments that a function declares. Their types and defaults are read where the function is declared. */
export const parametersOf: (callee: Item) => Item[] = remembered(({ node, reading, place }) =>
  node.children
    .filter(({ declaration }) => !declaration?.inactive)
    .map((child) => (child.kind === 'argument' ? { kind: child.kind, node: child, reading, place } : unknown())),
);

/** What a call gives for each parameter, with a gap for a default. It gives nothing if the call does not fit. */
export function argumentsFor(
  parameters: readonly Item[],
  elements: readonly ListElement[],
): (Tree | undefined)[] | undefined {
  const given: (Tree | undefined)[] = [];
  for (const [position, { choices, value }] of elements.entries()) {
    const name = choices.at(0);
    const isNamed = ({ node, place: { home } }: Item): boolean =>
      name?.kind === 'name' && home.keyOf(name.name) === home.keyOf(node.name);
    const index = name ? parameters.findIndex(isNamed) : position;
    if (index < 0 || index >= parameters.length) return undefined;
    if (value.first <= value.last) given[index] = value;
  }
  return parameters.every(({ node }, i) => given[i] ?? node.defaultSpan) ? given : undefined;
}
