import { unlisted } from '../connections.js';
import type { Rule } from '../rule.js';

/** Reports `fifo u (.clk(clk))` where `fifo` has more ports. */
export const missingPort: Rule = {
  code: 'missing-port',
  summary: 'An instance does not list a port of its unit.',
  severity: 'warning',
  check: (context) => unlisted(context, 'port'),
};
