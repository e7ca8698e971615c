import { isUnit, parse, walk, type Unit } from '../../index.js';
import type { TemplateOptions } from './options.js';

/** What a testbench repeats from above its unit. Without `imports`, nothing is known. */
export type Preamble = Pick<Unit, 'imports' | 'includes' | 'timescale'>;

/** A stored tree may be older than these fields. For such a unit, `source` is parsed to get them. */
export function preambleOf(unit: Unit, { from, source }: TemplateOptions): Preamble {
  if (unit.imports || unit.includes || unit.timescale || source === undefined) return unit;
  let twin: Unit | undefined;
  walk(parse(source, { language: from }), (declaration) => {
    if (!isUnit(declaration) || declaration.name !== unit.name || declaration.kind !== unit.kind) return;
    if (!twin || declaration.range.start.offset === unit.range.start.offset) twin = declaration;
  });
  return { imports: [], ...twin };
}
