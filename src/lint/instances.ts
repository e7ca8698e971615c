import { posix } from 'node:path';
import { isInstance, type Connection, type Instance, type Unit } from '../index.js';
import { componentOf, type Located } from '../project/index.js';
import { isInDeadBranch } from './dead-branches.js';
import { formalNamed, formalsOf, type Formal, type Formals } from './formals.js';
import { memoize } from './collections.js';
import type { RuleContext } from './rule.js';

/** One instance, with its ports or its parameters matched to those of its unit. */
export interface Mapping {
  instance: Instance;
  unit: Located<Unit>;
  kind: 'port' | 'parameter';
  isVhdl: boolean;
  formals: Formals;
  /** The active connections. One without a formal connects something that the unit lacks. */
  pairs: { connection: Connection; formal: Formal | undefined }[];
  /** Whether nothing is hidden by a wildcard, an unknown macro or include, or an error. */
  isWhole: boolean;
}

/** The instances of a file that are elaborated and whose unit is known for sure. */
export const mappingsOf = memoize((context: RuleContext): Mapping[] => {
  const mappings: Mapping[] = [];
  const isVhdl = context.file.language === 'vhdl';
  for (const located of context.declarations) {
    const { declaration: instance } = located;
    if (!isInstance(instance) || instance.inactive || isInDeadBranch(located)) continue;
    const unit = certainUnitOf(instance, context);
    if (!unit) continue;
    const isRead = context.isComplete(located) && context.isComplete(unit);
    const ports = match('port', instance, unit, isVhdl, isRead);
    if (!isAnotherUnit(ports)) mappings.push(ports, match('parameter', instance, unit, isVhdl, isRead));
  }
  return mappings;
}, new WeakMap());

function match(
  kind: Mapping['kind'],
  instance: Instance,
  unit: Located<Unit>,
  isVhdl: boolean,
  isRead: boolean,
): Mapping {
  const written = kind === 'port' ? instance.connections : instance.parameters;
  const connections = written.filter(({ inactive }) => !inactive);
  const formals = formalsOf[kind](unit.declaration);
  const ignoresCase = isVhdl || unit.file.language === 'vhdl';
  const pairs: Mapping['pairs'] = [];
  let isWhole = isRead;
  connections.forEach((connection, position) => {
    const { name, value } = connection;
    // A macro in place of a connection may stand for several, so the positions after it are unknown.
    if (name === '*' || (name ?? value).startsWith('`')) isWhole = false;
    else if (name !== undefined) pairs.push({ connection, formal: formalNamed(name, formals, ignoresCase) });
    else if (isWhole && (formals.byPosition[position] || position >= formals.byPosition.length)) {
      pairs.push({ connection, formal: formals.byPosition[position] });
    }
  });
  return { instance, unit, kind, isVhdl, formals, pairs, isWhole };
}

/**
 * Whether the unit only shares its name with the one that is meant: it lacks most of the named ports, and at least
 * three, or it lacks all of them and is in the other language.
 */
function isAnotherUnit({ pairs, unit, isVhdl }: Mapping): boolean {
  const unknown = pairs.filter(({ connection, formal }) => connection.name && !formal).length;
  const isForeign = isVhdl !== (unit.file.language === 'vhdl');
  return (unknown >= 3 && unknown * 2 > pairs.length) || (isForeign && unknown > 0 && unknown === pairs.length);
}

/** In VHDL an instance answers to its component, if it has one. */
function certainUnitOf(instance: Instance, { project, file }: RuleContext): Located<Unit> | undefined {
  if (instance.unitKind === 'component') return componentOf(project, instance);
  const unit = project.unitOf(instance);
  if (!unit || unit.file === file) return unit;
  const rivals = project
    .candidatesOf(instance)
    .filter(({ declaration }) => !declaration.inactive && signatureOf(declaration) !== signatureOf(unit.declaration));
  // Nearness is only a guess, and no ground for an error, unless one unit alone stands in the instance's own folder.
  const isBeside = (one: Located): boolean => posix.dirname(one.file.path) === posix.dirname(file.path);
  return rivals.length === 0 || (isBeside(unit) && !rivals.some(isBeside)) ? unit : undefined;
}

/** Namesakes with the same signature give the same findings, so it does not matter which one is meant. */
const signatureOf = memoize(
  (unit: Unit): string =>
    [...formalsOf.parameter(unit).byPosition, ...formalsOf.port(unit).byPosition].map((one) => one?.name).join(),
  new WeakMap(),
);
