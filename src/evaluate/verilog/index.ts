import type { Tree } from '../../code/expression.js';
import { unknown } from '../effort.js';
import type { Item, ExpressionPlace } from '../place.js';
import { realLiteral, writtenLiteralOf, type Numbers } from '../numbers.js';
import { defaultOf } from '../written.js';
import { isType, typeOfItem, valueOfItem } from './declarations.js';
import { valueOf } from './expressions.js';
import { literalValue } from './literals.js';
import { integerOf, realOf, textOf, type VerilogValue } from './values.js';

const TIME_UNITS = ['fs', 'ps', 'ns', 'us', 'ms'];

/** The numbers of Verilog and SystemVerilog. */
export const verilogNumbers: Numbers = {
  bitsOf: (item: Item) => typeOfItem(item).width,
  valueOf(item: Item) {
    const time = writtenTimeOf(item);
    if (time) return time;
    const { kind } = typeOfItem(item);
    const value = kind === 'unpacked' ? unknown() : printed(valueOfItem(item));
    return kind === 'real' ? (writtenLiteralOf(item) ?? value) : value;
  },
  workOut: (item: Item) => (isType(item) ? typeOfItem(item) : valueOfItem(item)),
  valueOfTree: (tree: Tree, place: ExpressionPlace) =>
    printed(tree.kind === 'literal' && !tree.size ? literalValue(tree.text, true) : valueOf(tree, place)),
};

/** The `10ns` of a parameter that is a real. As a number it would depend on the time scale. */
function writtenTimeOf(item: Item): string | undefined {
  const { defaultSpan, details } = item.node;
  if (item.kind === 'member' || !defaultSpan || !['real', 'realtime'].includes(details.type ?? 'real'))
    return undefined;
  const tree = defaultOf(item);
  return tree.kind === 'literal' && TIME_UNITS.some((unit) => tree.text.endsWith(unit)) ? tree.text : undefined;
}

function printed(value: VerilogValue): string {
  if (value.type.kind === 'real') return realLiteral(realOf(value));
  return value.type.isText ? JSON.stringify(textOf(value)) : String(integerOf(value));
}
