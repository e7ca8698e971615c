import type { Tree } from '../../code/expression.js';
import { unknown } from '../effort.js';
import type { ExpressionPlace } from '../place.js';
import { typeIn } from './declarations.js';
import { indexOf, operandOf, selfSized, valueOf, withSign, type Operand } from './expressions.js';
import { countOnes } from './operators.js';
import { BIT, bitsIn, boundsOf, INTEGER, integerOf, lengthOf, REAL, realFrom, realOf, valueFrom } from './values.js';
import { vector, type Bounds, type VerilogType, type VerilogValue } from './values.js';

const OF_BOUNDS: Record<string, ((bounds: Bounds) => number) | undefined> = {
  $size: lengthOf,
  $left: ({ left }) => left,
  $right: ({ right }) => right,
  $low: ({ left, right }) => Math.min(left, right),
  $high: ({ left, right }) => Math.max(left, right),
  $increment: ({ left, right }) => (left >= right ? 1 : -1),
};

const OF_REALS: Record<string, ((...reals: number[]) => number) | undefined> = {
  $itor: (real) => (Number.isInteger(real) ? real : NaN),
  $ln: Math.log,
  $log10: Math.log10,
  $exp: Math.exp,
  $sqrt: Math.sqrt,
  $pow: Math.pow,
  $floor: Math.floor,
  $ceil: Math.ceil,
  $sin: Math.sin,
  $cos: Math.cos,
  $tan: Math.tan,
  $asin: Math.asin,
  $acos: Math.acos,
  $atan: Math.atan,
  $atan2: Math.atan2,
  $hypot: Math.hypot,
  $sinh: Math.sinh,
  $cosh: Math.cosh,
  $tanh: Math.tanh,
};

/** A call of a system function such as `$clog2`. */
export function systemOperand(name: string, inputs: Tree[], place: ExpressionPlace): Operand {
  const first = inputs.at(0) ?? unknown();
  const value = (): VerilogValue => valueOf(first, place);
  const whole = (compute: () => number | boolean, type = INTEGER): Operand =>
    selfSized(type, () => {
      const result = Number(compute());
      return Math.abs(result) < 2 ** 31 ? valueFrom(BigInt(result), type) : unknown();
    });
  const [ofBounds, ofReals] = [OF_BOUNDS[name], OF_REALS[name]];
  if (ofReals) return selfSized(REAL, () => realFrom(ofReals(...inputs.map((one) => realOf(valueOf(one, place))))));
  if (ofBounds) {
    const dimension = (): number => (inputs.length > 1 ? indexOf(inputs[1], place) : 1);
    return whole(() => ofBounds(boundsOf(dimensionsOf(typeIn(first, place))[dimension() - 1] ?? unknown())));
  }
  switch (name) {
    case '$signed':
    case '$unsigned':
      return withSign(operandOf(first, place), name === '$signed');
    case '$clog2':
      return whole(() => ceilingLog2(value()));
    case '$bits':
      return whole(() => typeIn(first, place).width);
    case '$dimensions':
      return whole(() => dimensionsOf(typeIn(first, place)).length || unknown());
    case '$unpacked_dimensions':
      return whole(() => dimensionsOf(typeIn(first, place)).filter(({ kind }) => kind === 'unpacked').length);
    case '$countones':
      return whole(() => countOnes(value()));
    case '$onehot':
      return whole(() => countOnes(value()) === 1, BIT);
    case '$onehot0':
      return whole(() => countOnes(value()) <= 1, BIT);
    case '$rtoi':
      return whole(() => Math.trunc(realOf(value())));
    case '$realtobits':
      return selfSized(vector(64), () => valueFrom(realFrom(realOf(value())).bits, vector(64)));
    case '$bitstoreal':
      return selfSized(REAL, () => realFrom(realOf(valueFrom(bitsIn(value()), REAL))));
    default:
      return unknown();
  }
}

function ceilingLog2(value: VerilogValue): number {
  const number = value.type.kind === 'real' ? integerOf(value) : bitsIn(value);
  // Tools disagree on how wide a negative number is here, unless it is an `int`.
  if (integerOf(value) < 0n && value.type.width !== 32) unknown();
  return number <= 1n ? 0 : (number - 1n).toString(2).length;
}

/** The array and those inside it, the outermost first. An `int` or a packed struct counts as one. */
export function dimensionsOf(type: VerilogType): VerilogType[] {
  if (type.element) return [type, ...dimensionsOf(type.element)];
  return type.kind === 'packed' && type.width > 1 ? [type] : [];
}
