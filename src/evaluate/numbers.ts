import type { Tree } from '../code/expression.js';
import type { Item, Place } from './place.js';

/** What each language answers. Each method gives up where it does not know. */
export interface Numbers {
  bitsOf(item: Item): number;
  valueOf(item: Item): string;
  /** Works out a parameter, also one that has no printed value, such as a type or an array. */
  workOut(item: Item): object;
  valueOfTree(tree: Tree, place: Place): string;
}

/** A real as a literal of any of the languages: `2.0`, `1.0e-9`. */
export function realLiteral(real: number): string {
  const [digits, ...exponent] = String(real).split('e');
  return [digits.includes('.') ? digits : `${digits}.0`, ...exponent].join('e');
}
