import { judgeConnections } from '../connections.js';
import type { Rule } from '../rule.js';
import { capitalized, counted, describe } from '../wording.js';

export const unknownConnection: Rule = {
  code: 'unknown-connection',
  summary: 'An instance connects a port or parameter that its unit does not have.',
  severity: 'error',
  check: (context) =>
    judgeConnections(context, ({ name, value }, formal, { unit, kind, formals }) => {
      if (formal || !context.isComplete(unit)) return false;
      const owner = capitalized(describe(unit.declaration));
      if (name !== undefined) return `${owner} has no ${kind} '${name}'.`;
      // The tree need not have every generic of VHDL, and a last comma connects nothing.
      const isSurplus = kind === 'port' && value !== '';
      return isSurplus && `${owner} has ${counted(formals.byPosition.length, kind)}, and this instance connects more.`;
    }),
};
