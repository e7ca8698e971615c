import { instanceName, judgeConnections } from '../connections.js';
import type { Rule } from '../rule.js';

/** Reports `.rst()`, or `rst => open`, on an input. */
export const unconnectedPort: Rule = {
  code: 'unconnected-port',
  summary: 'An instance leaves an input open.',
  severity: 'warning',
  check: (context) =>
    judgeConnections(context, ({ name, value }, port, mapping) => {
      if (value !== '' || port?.kind !== 'port' || port.direction !== 'input' || port.inactive) return false;
      // Only `.port()` in SystemVerilog turns a default down.
      const takesDefault = port.default !== undefined && (mapping.isVhdl || name === undefined);
      return !takesDefault && { message: `Input '${port.name}' of ${instanceName(mapping)} is not connected.` };
    }),
};
