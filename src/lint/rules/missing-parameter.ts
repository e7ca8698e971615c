import { unlisted } from '../connections.js';
import type { Rule } from '../rule.js';

/** Reports `fifo u (…)` where `fifo` has a parameter. */
export const missingParameter: Rule = {
  code: 'missing-parameter',
  summary: 'An instance does not list a parameter of its unit.',
  severity: 'warning',
  enabled: false,
  check: (context) => unlisted(context, 'parameter'),
};
