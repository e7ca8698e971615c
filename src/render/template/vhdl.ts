import type { Port, Value } from '../../index.js';
import { nested, paragraphs, separated, type TemplateOptions } from './options.js';
import { preambleOf } from './preamble.js';
import { startLevels, type Signature } from './signature.js';
import { baseNameOf, splitAtWord, splitType } from './type-text.js';
import { BITS, constrained, INTEGERS, isBitArray, signalTypeOf, VECTORS } from './vhdl-types.js';

const STANDARD_CONTEXT = ['library ieee;', 'use ieee.std_logic_1164.all;'];

/** Stand-ins for generics without a default, by their type when it has no constraint. */
const SAMPLE_VALUES: readonly (readonly [types: string[], value: string])[] = [
  [INTEGERS, '8'],
  [['boolean'], 'false'],
  [['real'], '1.0'],
  [['time'], '10 ns'],
  [['string'], '""'],
  [BITS, "'0'"],
  [VECTORS, 'x"00"'],
];

/** The lines of an instance with named associations. */
export function vhdlInstance({ unit, name, parameters, ports }: Signature, label: string): string[] {
  const map = (keyword: string, items: readonly { name: string }[]): string[] => {
    const width = items.reduce((widest, item) => Math.max(widest, item.name.length), 0);
    const lines = items.map((item) => `${item.name.padEnd(width)} => ${item.name}`);
    return lines.length > 0 ? [`${keyword} map (`, ...nested(separated(lines)), ')'] : [];
  };
  const lines = [
    `${label} : ${unit.kind === 'component' ? name : `entity work.${name}`}`,
    ...nested([...map('generic', parameters), ...map('port', ports)]),
  ];
  return lines.with(-1, `${lines.at(-1)};`);
}

/** The lines of a testbench entity and its architecture. */
export function vhdlTestbench(signature: Signature, options: TemplateOptions): string[] {
  const { unit, ports, clocks, resets, freeName } = signature;
  const { imports = STANDARD_CONTEXT } = signature.isTranslated ? {} : preambleOf(unit, options);
  const [period, running, process] = ['CLOCK_PERIOD', 'running', 'stimulus'].map(freeName);
  const name = `${signature.stem}_tb`;
  const levels = startLevels(signature);
  // A generic subprogram or package is the user's to supply, and one with a default can go without.
  const parameters = signature.parameters.filter((generic) => !isSubprogram(generic) || generic.default === undefined);
  const wait = (cycles: number): string =>
    clocks.length > 0 ? `wait for ${cycles} * ${period};` : `wait for ${cycles * 10} ns;`;
  const stimulus = paragraphs(
    resets.length > 0 ? [wait(4), ...resets.map((reset) => `${reset.name} <= '${1 - reset.level}';`)] : [],
    ['-- Drive the inputs and check the outputs here.'],
    [wait(20), ...(clocks.length > 0 ? [`${running} <= false;`] : []), 'wait;'],
  );
  const declarations = paragraphs(
    clocks.length > 0 ? [`constant ${period} : time := 10 ns;`, `signal ${running} : boolean := true;`] : [],
    parameters.flatMap((generic) => declareGeneric(generic, signature, options)),
    ports.map((port) => declareSignal(port, options, levels.get(port.name))),
  );
  const statements = paragraphs(
    vhdlInstance({ ...signature, parameters }, freeName('dut')),
    clocks.map(
      (clock) => `${clock.name} <= not ${clock.name} after ${period} / 2 when ${running} else '${clock.level}';`,
    ),
    [`${process} : process`, 'begin', ...nested(stimulus), 'end process;'],
  );
  return paragraphs(
    imports,
    [`entity ${name} is`, 'end entity;'],
    [`architecture simulation of ${name} is`],
    nested(declarations),
    ['begin'],
    nested(statements),
    ['end architecture;'],
  );
}

function isSubprogram({ type = '' }: Value): boolean {
  return ['pure', 'impure', 'function', 'procedure', 'package'].includes(baseNameOf(type));
}

function declareGeneric(generic: Value, { freeName }: Signature, { findType }: TemplateOptions): string[] {
  const { name, type = '', default: value } = generic;
  if (isSubprogram(generic)) return [`-- Declare ${name} here: ${type}`];
  if (baseNameOf(type) === 'type') return [`subtype ${name} is integer; -- Choose a type.`];
  if (value !== undefined) return [`constant ${name} : ${type} := ${value};`];
  const standIn = (sample: string): string =>
    `constant ${name} : ${type} := ${sample}; -- It has no default: choose a value.`;
  const sample = sampleValueOf(type);
  if (sample) return [standIn(sample)];
  // The type may be a record or an array. Only a variable has a value without being given one.
  const maker = freeName(`any_${name.replace(/\W/g, '')}`);
  const body = `variable v : ${constrained(type, findType)}; begin return v; end;`;
  return [`function ${maker} return ${splitType(type).name} is ${body}`, standIn(maker)];
}

function sampleValueOf(type: string): string | undefined {
  const { groups, rest } = splitType(type);
  if (groups.length > 0) return isBitArray(type) ? "(others => '0')" : undefined;
  if (rest === '') return SAMPLE_VALUES.find(([types]) => types.includes(baseNameOf(type)))?.[1];
  // Of `range 1 to 4`, the left bound is a value.
  return splitAtWord(splitAtWord(rest, 'range')?.[1] ?? '', 'to', 'downto')?.[0];
}

function declareSignal(port: Port, { findType }: TemplateOptions, level?: number): string {
  const { name, direction } = port;
  const written = signalTypeOf(port.type, findType);
  if (written === undefined) return `-- Declare the signal ${name} here, of the record type of ${port.type}.`;
  const type = constrained(written, findType);
  // A default need not fit the range that was chosen here.
  const given = type === written ? port.default : undefined;
  const driven = direction === 'input' || direction === 'inout' ? (given ?? restingValueOf(port)) : undefined;
  const value = level === undefined ? driven : `'${level}'`;
  const declaration = `signal ${name} : ${type}${value ? ` := ${value}` : ''};`;
  return type === written ? declaration : `${declaration} -- It has no width: choose one.`;
}

/** An input rests at 0, and a line that both sides drive is released, if its type can say so. */
function restingValueOf({ type, direction }: Port): string | undefined {
  const name = baseNameOf(type);
  const bit = direction === 'inout' && name !== 'bit' && name !== 'bit_vector' ? "'Z'" : "'0'";
  if (BITS.includes(name)) return bit;
  return isBitArray(type) ? `(others => ${bit})` : undefined;
}
