import type { Tree } from '../../code/expression.js';
import { unknown } from '../effort.js';
import type { Item, Place } from '../place.js';
import { realLiteral, writtenLiteralOf, type Numbers } from '../numbers.js';
import { isType, typeOfItem, valueOfItem } from './declarations.js';
import { valueOf } from './expressions.js';
import { literalValue } from './literals.js';
import { integerOf, realOf, textOf, type Value } from './values.js';

/** The numbers of Verilog and SystemVerilog. */
export const verilogNumbers: Numbers = {
  bitsOf: (item: Item) => typeOfItem(item).width,
  valueOf(item: Item) {
    const { kind } = typeOfItem(item);
    const value = kind === 'unpacked' ? unknown() : printed(valueOfItem(item));
    return kind === 'real' ? (writtenLiteralOf(item) ?? value) : value;
  },
  workOut: (item: Item) => (isType(item) ? typeOfItem(item) : valueOfItem(item)),
  valueOfTree: (tree: Tree, place: Place) =>
    printed(tree.kind === 'literal' && !tree.size ? literalValue(tree.text, true) : valueOf(tree, place)),
};

function printed(value: Value): string {
  if (value.type.kind === 'real') return realLiteral(realOf(value));
  return value.type.isText ? JSON.stringify(textOf(value)) : String(integerOf(value));
}
