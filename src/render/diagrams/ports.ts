import type { Bus, Declaration, Port, Unit, Value } from '../../index.js';

export function portsOf(unit: Declaration): Port[] {
  return unit.children.filter((child): child is Port => child.kind === 'port');
}

export function parametersOf(unit: Declaration): Value[] {
  return unit.children.filter((child): child is Value => child.kind === 'parameter');
}

/** The bus that stands for a port in figures, by the port's name. */
export function foldedBuses({ buses }: Unit): Map<string, Bus> {
  return new Map(buses.flatMap((bus) => (bus.keepPorts ? [] : bus.ports.map((name) => [name, bus] as const))));
}

/** The lower-case words of `snake_case` and `camelCase` names. */
function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

/** One word of a name: `clk`, `aclk`, `sysclock`, `clkin`. */
const CLOCK = /^(?:[a-z]{0,4}(?:clk|clock)(?:[abinp]|in)?|tck)$/;
/** One word of a name: `rst`, `aresetn`, `rstb`. */
const RESET = /^(?:[a-z]{0,3}(?:rst|reset)(?:n?i?|b|in)|por)$/;
/** English words that end as a reset does. */
const NOT_RESET = /^(?:[a-z]*burst|first|worst|thirst)$/;

/** Words that make a name speak about a clock or a reset, rather than be one. */
const ABOUT = new Set(
  `en ena enable ce sel select div divider cnt count counter freq rate req ack done busy val valid value addr vector status
   locked lock cfg mode period active lost`.split(/\s+/),
);

export type Role = 'clock' | 'reset';

/** Tells clocks and resets by their names: `clk_i`, `s_axi_aclk`, `axilRst`, `presetn`. */
export function roleOf(name: string): Role | undefined {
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

/** Whether a type is a single wire. */
export function isBit({ type, dimensions }: Port): boolean {
  return !dimensions && /^(?:(?:wire|var|tri|reg|logic|bit|std_u?logic|sl)\b ?)*$/i.test(type);
}

/** Inputs stand on the left of a block, and so do interfaces unless their modport leads. */
export function sideOfPort({ direction, type }: Port): 'left' | 'right' {
  const leads = /\. ?(?:master|mst|manager|initiator|source)/i.test(type);
  return direction === 'input' || (direction === 'interface' && !leads) ? 'left' : 'right';
}
