import { parametersOf, portsOf, type Language, type Port, type Unit, type Value } from '../../index.js';
import { isActiveLow, isBit, roleOf } from '../diagrams/ports.js';
import type { TemplateOptions } from './options.js';
import { translator } from './translate.js';

/** A clock or a reset. */
export interface Control {
  name: string;
  /** The level at which a reset holds, or at which a clock starts. */
  level: 0 | 1;
}

/** What a template needs of a unit, spelt in the language that is written. */
export interface Signature {
  unit: Unit;
  language: Language;
  isTranslated: boolean;
  name: string;
  /** The name as a plain identifier, to build others from. */
  stem: string;
  parameters: Value[];
  ports: Port[];
  /** Set when a port has no name, so that all are connected by position: the signal for each place, or nothing. */
  places?: string[];
  clocks: Control[];
  resets: Control[];
  /** The name, or the nearest one that the unit does not use itself. */
  freeName(wanted: string): string;
}

/** A name that an unknown macro makes is not known: the tree has the macro in its place. */
function isConnectable({ inactive, name }: Port | Value): boolean {
  return !inactive && name !== '' && !name.startsWith('`');
}

/** Works out what a template needs of a unit. */
export function signatureOf(unit: Unit, { from, language = from }: TemplateOptions): Signature {
  const translate = translator(from, language);
  const own = portsOf(unit).filter(isConnectable);
  const taken = new Set([unit, ...unit.children].map(({ name }) => name.toLowerCase()));
  const freeName = (wanted: string): string => {
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted}${number}`;
    return name;
  };
  const ports = own.map((port, at) =>
    translate.declaration(isExpression(port) ? { ...port, name: freeName(`port_${at + 1}`) } : port),
  );
  const controls = (role: string, activeLow: 0 | 1, otherwise: 0 | 1): Control[] =>
    own.flatMap((port, at) => {
      if (port.direction !== 'input' || !isBit(port) || roleOf(port.name) !== role) return [];
      return [{ name: ports[at].name, level: isActiveLow(port.name) ? activeLow : otherwise }];
    });
  return {
    unit,
    language,
    isTranslated: (from === 'vhdl') !== (language === 'vhdl'),
    name: translate.name(unit.name),
    stem: stemOf(unit.name),
    parameters: parametersOf(unit).filter(isConnectable).map(translate.declaration),
    ports,
    places: own.some(isExpression) ? placesOf(unit, own, ports) : undefined,
    // The negative half of a differential clock starts high.
    clocks: controls('clock', 1, 0),
    resets: controls('reset', 0, 1),
    freeName,
  };
}

/** The level that each clock and reset has when the simulation starts, by its name. */
export function startLevels({ clocks, resets }: Signature): Map<string, number> {
  return new Map([...clocks, ...resets].map(({ name, level }) => [name, level]));
}

/** `\8-bit.adder` gives `unit_8_bit_adder`. */
function stemOf(name: string): string {
  const words = name.match(/[a-z\d]+/gi) ?? ['unit'];
  return words.join('_').replace(/^(?=\d)/, 'unit_');
}

/** In `module m ({high, low}, flags[1])`, the tree names each port by its expression. */
function isExpression({ name }: Port): boolean {
  return !name.startsWith('\\') && (name.includes('{') || name.includes('['));
}

function placesOf(unit: Unit, own: readonly Port[], spelt: readonly Port[]): string[] {
  const names = new Map(own.map((port, at) => [port, spelt[at].name]));
  const places = portsOf(unit).map((port) => (port.inactive ? undefined : (names.get(port) ?? '')));
  for (const portsBefore of unit.emptyPlaces?.toReversed() ?? []) places.splice(portsBefore, 0, '');
  return places.filter((place) => place !== undefined);
}
