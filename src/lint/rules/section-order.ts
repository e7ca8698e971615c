import { partitionPoint, type Section } from '../../index.js';
import type { Rule } from '../rule.js';

/** The parts of a module in their conventional order. */
const ORDER = ['parameters', 'constants', 'signals', 'logic', 'instances', 'subroutines', 'debug'] as const;

/** A title names a part if it has one of these patterns as a whole word. */
function part(name: (typeof ORDER)[number], ...words: RegExp[]): { rank: number; title: RegExp } {
  const choices = words.map(({ source }) => source).join('|');
  return { rank: ORDER.indexOf(name), title: new RegExp(`\\b(?:${choices})\\b`, 'i') };
}

/** A title that fits several parts, such as `Debug signals`, belongs to the first of them in this list. */
const PARTS = [
  part('debug', /debug\w*/, /ila/, /vio/, /chipscope/, /signaltap/),
  part('constants', /local\s*-?param\w*/, /constants?/),
  part('parameters', /params?/, /parameters?/, /generics?/),
  part('instances', /instan\w+/, /sub-?modules?/),
  part('subroutines', /tasks?/, /functions?/),
  part('logic', /combinat\w+/, /sequential/, /always/, /process(?:es)?/, /assign\w*/, /main code/),
  // `Logic declarations` and `Logic definitions` are no logic.
  part('logic', /logic(?!\s+de(?:cl|f))/),
  part('signals', /regs?/, /registers?/, /wires?/, /signals?/, /nets?/, /variables?/),
];

/** Reports a section `Signals` below a section `Instances`. */
export const sectionOrder: Rule = {
  code: 'section-order',
  summary: 'The sections of a module are not in the conventional order.',
  severity: 'warning',
  enabled: false,
  *check({ file }) {
    const sections = file.sections.filter(({ level }) => level === 1);
    const indexAt = (offset: number): number =>
      partitionPoint(sections.length, (index) => sections[index].range.start.offset < offset);
    for (const { kind, range } of file.declarations) {
      // VHDL has an order of its own: its subprograms must come first.
      if (kind !== 'module' && kind !== 'interface' && kind !== 'program') continue;
      let furthest: { rank: number; section: Section } | undefined;
      for (const section of sections.slice(indexAt(range.start.offset), indexAt(range.end.offset))) {
        const rank = PARTS.find(({ title }) => title.test(section.title))?.rank;
        if (rank === undefined) continue;
        if (!furthest || rank > furthest.rank) furthest = { rank, section };
        if (rank === furthest.rank) continue;
        yield {
          message: `Section '${section.title}' belongs before '${furthest.section.title}'.`,
          range: section.range,
        };
      }
    }
  },
};
