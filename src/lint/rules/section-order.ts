import { partitionPoint, type Section } from '../../index.js';
import type { Rule } from '../rule.js';

/** The parts of a module in their order. A title that fits several belongs to the one that is tried first. */
const PARTS = [
  { rank: 6, title: /\b(?:debug\w*|ila|vio|chipscope|signaltap)\b/i },
  { rank: 1, title: /\b(?:local\s*-?param\w*|constants?)\b/i },
  { rank: 0, title: /\b(?:param(?:eter)?s?|generics?)\b/i },
  { rank: 4, title: /\b(?:instan\w+|sub-?modules?)\b/i },
  { rank: 5, title: /\b(?:tasks?|functions?)\b/i },
  {
    rank: 3,
    title: /\b(?:combinat\w+|sequential|always|process(?:es)?|assign\w*|main code|logic(?!\s+de(?:cl|f)))\b/i,
  },
  { rank: 2, title: /\b(?:reg(?:ister)?s?|wires?|signals?|nets?|variables?)\b/i },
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
