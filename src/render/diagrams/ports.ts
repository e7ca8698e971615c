import type { Bus, Language, Port, Unit } from '../../index.js';
import { shapeOfType } from '../code-facts.js';

/** The bus that stands for a port in figures, by the port's name. */
export function foldedBuses({ buses }: Unit): Map<string, Bus> {
  return new Map(buses.flatMap((bus) => (bus.keepPorts ? [] : bus.ports.map((name) => [name, bus] as const))));
}

/** The lower-case words of `snake_case` and `camelCase` names. */
export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

/** One word of a name: `clk`, `aclk`, `sysclock`, `clkin`. */
const CLOCK = /^(?:[a-z]{0,4}(?:clk|clock)(?:[abinp]|in)?|tck)$/;
/** One word of a name: `rst`, `aresetn`, `rstb`. */
const RESET = /^(?:[a-z]{0,3}(?:rst|reset)(?:n?i?|b|in)|por)$/;
/** Spares most names the splitting into words. */
const MAY_HAVE_ROLE = /clk|clock|tck|rst|reset|por/i;
/** English words that end as a reset does. */
const NOT_RESET = /^(?:[a-z]*burst|first|worst|thirst)$/;

/** Words that make a name speak about a clock or a reset, rather than be one. */
const ABOUT = new Set(
  `en ena enable ce sel select div divider cnt count counter freq rate req ack done busy val valid value addr vector status
   locked lock cfg mode period active lost`.split(/\s+/),
);

export type PortRole = 'clock' | 'reset';

/** Tells clocks and resets by their names: `clk_i`, `s_axi_aclk`, `axilRst`, `presetn`. */
export function roleOf(name: string): PortRole | undefined {
  if (!MAY_HAVE_ROLE.test(name)) return undefined;
  // In `HRESETn`, the last capital does not start a word.
  const words = wordsOf(name.replace(/(?<=[A-Z]{2})n(?![a-z])/g, 'N'));
  if (words.some((word) => ABOUT.has(word))) return undefined;
  if (words.some((word) => RESET.test(word) && !NOT_RESET.test(word))) return 'reset';
  return words.some((word) => CLOCK.test(word)) ? 'clock' : undefined;
}

/** For the name of a reset: `rst_n`, `rst_ni`, `aresetn`, `nreset`, `rstL`. */
export function isActiveLow(name: string): boolean {
  return /(?:rst|reset|por|clk|clock)\d*_?(?:ni?|b|l)(?:_|$)|_ni?$|(?:^|_)n_?(?:rst|reset)/i.test(name);
}

/** The types of one wire. The empty one is that of `wire a` or `input a`. */
const BIT_TYPES = ['', 'reg', 'logic', 'bit', 'std_logic', 'std_ulogic', 'sl'];
const VHDL_VECTORS = ['std_logic_vector', 'std_ulogic_vector', 'bit_vector', 'slv'];

/** Words of a Verilog type that say nothing about its values. */
const STORAGE_WORDS = ['wire', 'var', 'tri'];

/** How the name of a modport starts on the side that leads the transfers. */
const LEADING_MODPORTS = ['master', 'mst', 'manager', 'initiator', 'source'];

/** The language that a unit's types and connections are written in. */
export function languageOfUnit({ kind }: Unit): Language {
  return kind === 'entity' || kind === 'component' ? 'vhdl' : 'systemverilog';
}

export function isOutput({ direction }: Port): boolean {
  return direction === 'output' || direction === 'buffer';
}

/** Whether a port is a single wire. */
export function isBit({ type, dimensions }: Port, language: Language = 'systemverilog'): boolean {
  if (dimensions) return false;
  const { base, modifiers, ranges } = shapeOfType(type, language);
  return (
    ranges.length === 0 &&
    BIT_TYPES.includes(base.toLowerCase()) &&
    modifiers.every((word) => STORAGE_WORDS.includes(word))
  );
}

/** The width, or the type where that says more: nothing for `logic`, `[7:0]` for `std_logic_vector(7 downto 0)`. */
export function briefType(port: Port, language: Language): string {
  if (isBit(port, language)) return '';
  const { base, modport, modifiers, ranges } = shapeOfType(port.type, language);
  const bounds = ranges.map(({ left, right }) => (right === undefined ? `[${left}]` : `[${left}:${right}]`)).join('');
  if (language === 'vhdl') return tightened(bounds && VHDL_VECTORS.includes(base.toLowerCase()) ? bounds : port.type);
  const name = BIT_TYPES.includes(base) ? [] : base.split('::').slice(-1);
  const words = [...name, ...modifiers.filter((word) => !STORAGE_WORDS.includes(word))].join(' ');
  return tightened(words + (modport ? `.${modport}` : '') + bounds + (port.dimensions ?? ''));
}

/** Saves room beside a pin: `W - 1` becomes `W-1`. */
function tightened(text: string): string {
  return text.replace(/ ?([-+*/:[\]]) ?/g, '$1');
}

/** Inputs stand on the left of a block, and so do interfaces unless their modport leads. */
export function sideOfPort({ direction, type }: Port): 'left' | 'right' {
  if (direction !== 'interface') return direction === 'input' ? 'left' : 'right';
  const modport = shapeOfType(type, 'systemverilog').modport?.toLowerCase();
  return LEADING_MODPORTS.some((start) => modport?.startsWith(start)) ? 'right' : 'left';
}
