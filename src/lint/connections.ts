import type { Connection } from '../index.js';
import { connectionRangesOf } from '../project/index.js';
import type { Formal } from './formals.js';
import { mappingsOf, type Mapping } from './instances.js';
import type { Finding, RuleContext } from './rule.js';
import { capitalized, counted, describe, MOST_LISTED } from './wording.js';

/** `instance 'u_fifo' of 'fifo'` */
export function instanceName({ instance, unit }: Mapping): string {
  return `${describe(instance)} of '${unit.declaration.name}'`;
}

/** Reports the ports, or parameters, that instances do not list. */
export function* unlisted(context: RuleContext, kind: Mapping['kind']): Generator<Finding> {
  for (const mapping of mappingsOf(context)) {
    if (mapping.kind !== kind || !mapping.isWhole) continue;
    const listed = new Set(mapping.pairs.map(({ formal }) => formal));
    const missing = [...mapping.formals.required].filter((formal) => !listed.has(formal));
    if (missing.length > 0) yield* reportUnlisted(missing, mapping);
  }
}

function* reportUnlisted(missing: readonly Formal[], mapping: Mapping): Generator<Finding> {
  const report = (what: string): Finding => ({
    message: `${capitalized(instanceName(mapping))} does not list ${what}.`,
    range: mapping.instance.nameRange,
  });
  const nameOf = (formal: Formal): string =>
    formal.kind === 'port' ? `${formal.direction} port '${formal.name}'` : describe(formal);
  const needed = missing.filter((formal) => !isOptionalInVhdl(formal, mapping));
  for (const formal of needed.slice(0, MOST_LISTED)) yield report(nameOf(formal));
  if (needed.length > MOST_LISTED) yield report(counted(needed.length - MOST_LISTED, `more ${mapping.kind}`));

  const optional = missing.filter((formal) => isOptionalInVhdl(formal, mapping));
  for (const direction of OPTIONAL_IN_VHDL) {
    const ports = optional.filter((port) => port.kind === 'port' && port.direction === direction);
    if (ports.length === 0) continue;
    const names = ports.slice(0, MOST_LISTED).map(({ name }) => `'${name}'`);
    const more = ports.length > MOST_LISTED ? ` and ${ports.length - MOST_LISTED} more` : '';
    const what = `${direction} port${ports.length > 1 ? 's' : ''} ${names.join(', ')}${more}`;
    yield { ...report(what), maxSeverity: 'info' };
  }
}

/** It is legal and usual in VHDL to leave out a port that the unit drives, so those share one note. */
const OPTIONAL_IN_VHDL = ['output', 'buffer', 'inout'];

function isOptionalInVhdl(formal: Formal, { isVhdl }: Mapping): boolean {
  return isVhdl && formal.kind === 'port' && OPTIONAL_IN_VHDL.includes(formal.direction);
}

/** Reports each active connection that `judge` finds fault with, at its name if it has one. */
export function* judgeConnections(
  context: RuleContext,
  judge: (connection: Connection, formal: Formal | undefined, mapping: Mapping) => Omit<Finding, 'range'> | false,
): Generator<Finding> {
  for (const mapping of mappingsOf(context)) {
    const { instance, pairs } = mapping;
    let ranges: ReturnType<typeof connectionRangesOf> | undefined;
    for (const { connection, formal } of pairs) {
      const finding = judge(connection, formal, mapping);
      if (!finding) continue;
      ranges ??= connectionRangesOf(context.project, instance);
      yield { ...finding, range: ranges.get(connection)?.name ?? instance.nameRange };
    }
  }
}
