import type { Tree } from '../code/expression.js';
import type { Item, ExpressionPlace } from './place.js';
import { defaultOf } from './written.js';

/** What each language answers. Each method gives up where it does not know. */
export interface Numbers {
  /** It is `NaN` for a type that has no width. */
  bitsOf(item: Item): number;
  valueOf(item: Item): string;
  /** Works out a parameter, also one that has no printed value, such as a type or an array. */
  workOut(item: Item): object;
  valueOfTree(tree: Tree, place: ExpressionPlace): string;
}

/** A real as a literal of any of the languages: `2.0`, `1.0e-9`. */
export function realLiteral(real: number): string {
  const [digits, ...exponent] = String(real).split('e');
  return [digits.includes('.') ? digits : `${digits}.0`, ...exponent].join('e');
}

/** The default of an item, if it is one literal with a point, an exponent or a unit: `100e6`, `0.5 us`. */
export function writtenLiteralOf(item: Item): string | undefined {
  const tree = item.node.defaultSpan && defaultOf(item);
  if (tree?.kind !== 'literal') return undefined;
  const isReal = !tree.text.includes("'") && [...'.eE'].some((mark) => tree.text.includes(mark));
  return isReal || tree.unit !== undefined ? tree.code.text(tree.first, tree.last) : undefined;
}
