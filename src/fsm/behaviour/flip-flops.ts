import type { Instance } from '../../ast/declaration.js';
import type { Expression } from '../../code/expression.js';
import { findVisible } from '../../semantic/lookup.js';
import type { Scope } from '../../semantic/scope.js';
import type { Behaviour } from './behaviour.js';
import { argumentsOf, formOf } from './form.js';

/** A register that is made by an instance or a macro, whose insides are not read. */
export interface FlipFlop {
  output: Expression;
  input: Expression;
  enable?: Expression;
  reset?: Expression;
}

const FLIP_FLOP_WORDS = ['ff', 'flop', 'reg'];
const INPUTS = ['d', 'dnxt', 'next', 'nxt', 'in', 'datai', 'datain', 'statei', 'statein'];
const OUTPUTS = ['q', 'dout', 'out', 'datao', 'dataout', 'stateo', 'stateout'];
const ENABLES = ['en', 'ena', 'enable', 'ce', 'we', 'ld', 'lden', 'load'];
const DIRECTION_ENDINGS = ['', 'i', 'o', 'in', 'out'];
const TYPE_ENDINGS = ['_e', '_t'];
/** An instance with more connections than this is a register file or the like. */
const MOST_PORTS = 10;

function isNamedLikeFlipFlop(name: string): boolean {
  return FLIP_FLOP_WORDS.some((word) => name.toLowerCase().includes(word));
}

/** Matches `d`, `i_d`, `d_i` and `din` for the word `d`. */
function isPortNamed(name: string, words: readonly string[]): boolean {
  const letters = (name.startsWith('i_') || name.startsWith('o_') ? name.slice(2) : name).replaceAll('_', '');
  return words.some((word) => letters.startsWith(word) && DIRECTION_ENDINGS.includes(letters.slice(word.length)));
}

/** Matches the parameters `ResetValue`, `RST_VAL`, `INIT` and `reset`. */
function isResetValue(name: string): boolean {
  const letters = name.replaceAll('_', '');
  return name.startsWith('init') || ['reset', 'rst'].some((word) => name === word || letters.includes(`${word}val`));
}

/** `` `FF(q, d, RESET) ``, `` `FFL(q, d, load, RESET) ``, `` `FLOP(name, d, q, type, RESET) `` and the like. */
export function flipFlopOfMacro(macro: Expression, scope: Scope, behaviour: Behaviour): FlipFlop | undefined {
  const name = macro.code.image(macro.first);
  if (!isNamedLikeFlipFlop(name)) return undefined;
  const wires = argumentsOf(macro)?.map(({ value }) => value) ?? [];
  const pair = findPair(wires, scope, behaviour);
  if (!pair) return undefined;
  const rest = wires.slice(pair.after);
  const enable = name.includes('FFL') ? rest.shift() : undefined;
  const constants = rest.filter((wire) => !behaviour.names.variable(wire, scope));
  const isType = ({ code, last }: Expression): boolean =>
    TYPE_ENDINGS.some((ending) => code.image(last).endsWith(ending)) ||
    findVisible(code.name(last), scope)?.declaration?.kind === 'type';
  return { ...pair, enable, reset: constants.find((wire) => !isType(wire)) };
}

export function mayBeFlipFlop({ of, connections }: Instance): boolean {
  return connections.length <= MOST_PORTS && isNamedLikeFlipFlop(of);
}

/** `dff u (.d(next), .q(state))`, or `dff u (clk, next, state)`, where what is assigned elsewhere is the input. */
export function flipFlopOfInstance(instance: Instance, scope: Scope, behaviour: Behaviour): FlipFlop | undefined {
  const { parameters, connections } = instance;
  const { code, names } = behaviour;
  const port = (isIt: (name: string) => boolean, list = connections): Expression | undefined => {
    const connection = list.find(({ name = '' }) => isIt(name.toLowerCase()));
    const value = connection && code.read(connection.value);
    const form = value && formOf(value);
    return form?.kind === 'concatenate' && form.operands.length === 1 ? form.operands[0] : value;
  };
  const [input, output, enable] = [INPUTS, OUTPUTS, ENABLES].map((words) => port((name) => isPortNamed(name, words)));
  const wires =
    input && output ? [input, output] : connections.flatMap(({ name, value }) => (name ? [] : [code.read(value)]));
  const pair = findPair(wires, scope, behaviour);
  const reset = port(isResetValue, parameters);
  return pair && { ...pair, reset, enable: enable && !names.constant(enable, scope) ? enable : undefined };
}

/** The first two neighbours of which one is assigned in the unit, and the other is a signal that nothing drives. */
function findPair(
  wires: Expression[],
  scope: Scope,
  behaviour: Behaviour,
): { input: Expression; output: Expression; after: number } | undefined {
  const roles = wires.map((wire) => {
    const variable = behaviour.names.variable(wire, scope);
    const declaration = variable?.definition?.declaration;
    if (!variable || (declaration?.kind === 'port' && declaration.direction === 'input')) return 'none';
    return behaviour.writesTo(variable).length > 0 ? 'input' : 'output';
  });
  const at = roles.findIndex((role, i) => role !== 'none' && roles[i + 1] === (role === 'input' ? 'output' : 'input'));
  if (at < 0) return undefined;
  const [input, output] = roles[at] === 'input' ? [wires[at], wires[at + 1]] : [wires[at + 1], wires[at]];
  return { input, output, after: at + 2 };
}
