import type { Declaration, Language, Port, Value } from '../../index.js';
import { neededLocals, textOf } from './locals.js';
import { nested, paragraphs, separated, type TemplateOptions } from './options.js';
import { preambleOf } from './preamble.js';
import { startLevels, type Signature } from './signature.js';
import { splitType, withoutLeading } from './type-text.js';

/** The words that say whether a port is a net or a variable, which a testbench decides for itself. */
const STORAGE = [
  ...['wire', 'var', 'reg', 'uwire', 'tri', 'tri0', 'tri1', 'triand', 'trior'],
  ...['wand', 'wor', 'supply0', 'supply1', 'interconnect'],
];

/** The types that can start at zero. */
const NUMERIC = ['reg', 'logic', 'bit', 'byte', 'shortint', 'int', 'longint', 'integer', 'time', 'real'];

/** In Verilog an output can only drive a net, which cannot have these types. */
const NET_TYPES = new Map(Object.entries({ integer: 'signed [31:0]', time: '[63:0]' }));

/** The lines of an instance, connected by name if its ports have names. */
export function verilogInstance(
  { name, parameters, ports, places }: Signature,
  label: string,
  options: TemplateOptions,
): string[] {
  const gap = options.spaceInNamedConnection ? ' ' : '';
  const list = (items: readonly { name: string }[]): string[] =>
    nested(separated(items.map(({ name }) => `.${name}${gap}(${name})`)));
  const head = parameters.length > 0 ? [`${name} #(`, ...list(parameters)] : [];
  const opening = `${head.length > 0 ? ')' : name} ${label} (`;
  const connections = places ? nested(separated(places)) : list(ports);
  return ports.length > 0 ? [...head, opening, ...connections, ');'] : [...head, `${opening});`];
}

/** The lines of a testbench module. */
export function verilogTestbench(signature: Signature, options: TemplateOptions): string[] {
  const { unit, ports, clocks, resets, freeName } = signature;
  const preamble = signature.isTranslated ? {} : preambleOf(unit, options);
  const { imports = [], includes = [], timescale = '1ns / 1ps' } = preamble;
  const period = freeName('CLOCK_PERIOD');
  const name = `${signature.stem}_tb`;
  const levels = startLevels(signature);
  const declarations = paragraphs(
    clocks.length > 0 ? [`localparam ${period} = 10;`] : [],
    localDeclarations(signature, options.source),
    ports.map((port) => declareSignal(port, signature, levels.get(port.name))),
  );
  const wait = (cycles: number): string =>
    clocks.length > 0 ? `repeat (${cycles}) @(negedge ${clocks[0].name});` : `#${cycles * 10};`;
  const stimulus = paragraphs(
    [`$dumpfile("${name}.vcd");`, `$dumpvars(0, ${name});`],
    resets.length > 0 ? [wait(4), ...resets.map((reset) => `${reset.name} = 1'b${1 - reset.level};`)] : [],
    ['// Drive the inputs and check the outputs here.'],
    [wait(20), '$finish;'],
  );
  const body = paragraphs(
    imports,
    declarations,
    verilogInstance(signature, freeName('dut'), options),
    clocks.map((clock) => `always #(${period} / 2) ${clock.name} = ~${clock.name};`),
    ['initial begin', ...nested(stimulus), 'end'],
  );
  const usesMacros = declarations.some((line) => line.includes('`'));
  return paragraphs(
    [`\`timescale ${timescale}`],
    usesMacros ? includes.map((file) => `\`include ${file}`) : [],
    [`module ${name};`],
    nested(body),
    ['endmodule'],
  );
}

function localDeclarations({ unit, parameters, isTranslated }: Signature, source?: string): string[] {
  if (isTranslated) return parameters.map(declareConstant);
  const needed = neededLocals(unit, source);
  const declare = (local: Declaration): string[] => {
    if (local.kind === 'parameter' || local.kind === 'constant') return [declareConstant(local)];
    if (local.kind === 'type') return [`typedef ${words(local.type, local.name, local.dimensions)};`];
    return local.kind === 'function' ? textOf(local, source).split(/\r\n?|\n/) : [];
  };
  return unit.children.filter((child) => needed.has(child) && !child.name.startsWith('`')).flatMap(declare);
}

function declareConstant({ name, type, dimensions, default: value }: Value): string {
  const spelt = name.startsWith('\\') ? `${name.trimEnd()} ` : name;
  const note = value === undefined ? ' // It has no default: choose a value.' : '';
  if (type === 'type') {
    // Not every simulator takes `localparam type`.
    return `typedef ${value ?? 'logic'} ${spelt};${note}`;
  }
  const scalar = type === 'string' ? '""' : '1';
  const fallback = dimensions ? "'{default: 1}" : scalar;
  return `localparam ${words(type, spelt, dimensions)} = ${value ?? fallback};${note}`;
}

function declareSignal(port: Port, { language }: Signature, level?: number): string {
  const { name, direction, dimensions } = port;
  if (direction === 'interface') {
    const type = port.type.split('.')[0].trim();
    return type === 'interface'
      ? `// Declare an interface named ${name} here.`
      : `${words(type, name, dimensions)} ();`;
  }
  const type = signalTypeOf(port, language);
  const declaration = words(type, name, dimensions);
  if (level !== undefined) return `${declaration} = 1'b${level};`;
  const isDriven = direction === 'input' && !dimensions && NUMERIC.includes(splitType(type, '[]').name);
  const zero = language === 'verilog' ? '0' : "'0";
  return isDriven ? `${declaration} = ${port.default ?? zero};` : `${declaration};`;
}

/** The type of the signal for a port. In Verilog, `output reg [7:0]` gives `wire [7:0]`. */
function signalTypeOf({ type, direction }: Port, language: Language): string {
  const isNet = direction === 'inout' || (language === 'verilog' && direction !== 'input');
  const variable = language === 'verilog' ? 'reg' : 'logic';
  const own = withoutLeading(STORAGE, type);
  const bare = language === 'verilog' && isNet ? (NET_TYPES.get(own) ?? own) : own;
  const packed = withoutLeading(['logic'], bare);
  const isVector = ['', 'signed', 'unsigned'].includes(splitType(packed, '[]').name);
  if (isVector) return words(isNet ? 'wire' : variable, packed);
  return direction === 'inout' ? words('wire', bare) : bare;
}

function words(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
