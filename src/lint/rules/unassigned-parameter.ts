import { instanceName, judgeConnections } from '../connections.js';
import type { Rule } from '../rule.js';

/** Reports `fifo #(.DEPTH()) u (…)`. */
export const unassignedParameter: Rule = {
  code: 'unassigned-parameter',
  summary: 'An instance names a parameter, but gives it no value.',
  severity: 'warning',
  check: (context) =>
    judgeConnections(context, ({ name, value }, parameter, mapping) => {
      if (value !== '' || name === undefined || mapping.kind !== 'parameter' || !parameter) return false;
      // VHDL's `open` asks for the default in so many words.
      const takesDefault = mapping.isVhdl && parameter.default !== undefined;
      return !takesDefault && { message: `Parameter '${name}' of ${instanceName(mapping)} is given no value.` };
    }),
};
