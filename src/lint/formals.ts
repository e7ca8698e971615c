import { parametersOf, portsOf, type Port, type Unit, type Value } from '../index.js';
import { namesIn } from '../project/index.js';
import { addTo, memoize } from './collections.js';

/** What an instance connects to: a port or a parameter of its unit. */
export type Formal = Port | Value;

/** The ports, or the parameters, of a unit. */
export interface Formals {
  /** What each position of an ordered list connects to. An empty place of the unit's port list is `undefined`. */
  byPosition: (Formal | undefined)[];
  /** Those that an instance should list, in order. */
  required: Set<Formal>;
  /** By name in lower case, inactive ones too. */
  byName: Map<string, Formal[]>;
}

/** The formals of each kind, worked out once for each unit. */
export const formalsOf = {
  port: memoize((unit: Unit) => indexed(portsOf(unit), unit.emptyPlaces), new WeakMap()),
  parameter: memoize((unit: Unit) => indexed(parametersOf(unit)), new WeakMap()),
};

function indexed(all: readonly Formal[], emptyPlaces: readonly number[] = []): Formals {
  const byName = new Map<string, Formal[]>();
  for (const formal of all) addTo(byName, unescaped(formal.name).toLowerCase(), formal);
  const places: (Formal | undefined)[] = [...all];
  for (const portsBefore of emptyPlaces.toReversed()) places.splice(portsBefore, 0, undefined);
  return {
    byPosition: places.filter((formal) => !formal?.inactive),
    required: new Set(all.filter((formal) => !formal.inactive && !mayBeLeftOut(formal))),
    byName,
  };
}

function mayBeLeftOut(formal: Formal): boolean {
  return formal.name === '' || (formal.kind === 'port' && formal.direction === 'input' && formal.default !== undefined);
}

/** The formal that a connection names. In VHDL that may be a part or a conversion: `q(0)`, `bus.valid`, `to_bit(q)`. */
export function formalNamed(text: string, { byName }: Formals, ignoresCase: boolean): Formal | undefined {
  const find = (name: string): Formal | undefined => {
    const namesakes = byName.get(name.toLowerCase());
    const fits = (formal: Formal): boolean => ignoresCase || unescaped(formal.name) === name;
    return namesakes?.find((formal) => fits(formal) && !formal.inactive) ?? namesakes?.find(fits);
  };
  const whole = find(unescaped(text));
  if (whole || !ignoresCase) return whole;
  const [outer, inner] = namesIn(text, 'vhdl')
    .slice(0, 2)
    .map(({ name }) => find(unescaped(name)));
  return outer ?? inner;
}

/** `\feed ` in Verilog is the name `feed`. VHDL's `\in\` is how it writes the name `in` of a Verilog port. */
function unescaped(name: string): string {
  return name.startsWith('\\') ? name.slice(1, name.endsWith('\\') ? -1 : undefined).trimEnd() : name;
}
