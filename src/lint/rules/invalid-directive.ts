import type { Rule } from '../rule.js';
import { ACTIONS, directivesIn } from '../suppressions.js';

/** Reports `// hdldoc-disable-next`, or `// hdldoc-disable missing-docs`. */
export const invalidDirective: Rule = {
  code: 'invalid-directive',
  summary: 'A comment that turns rules off is misspelt, or names no rule.',
  severity: 'warning',
  *check({ file, rules }) {
    for (const { comment, action, codes } of directivesIn(file.comments)) {
      const { range } = comment;
      if (!ACTIONS.includes(action)) {
        yield {
          message: `Expected ${ACTIONS.map((known) => `hdldoc-${known}`).join(', ')}, not 'hdldoc-${action}'.`,
          range,
        };
        continue;
      }
      const unknown = codes.find((code) => !rules.some((rule) => rule.code === code));
      if (unknown) yield { message: `There is no rule '${unknown}'. Put '--' before a reason.`, range };
    }
  },
};
