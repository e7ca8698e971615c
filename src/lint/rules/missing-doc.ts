import { documentationOf } from '../coverage.js';
import type { Rule } from '../rule.js';
import { capitalized, describe } from '../wording.js';

/** Reports what the coverage counts as not documented. */
export const missingDoc: Rule = {
  code: 'missing-doc',
  summary: 'A unit, port or parameter has no description.',
  severity: 'warning',
  *check(context) {
    for (const { located, isDocumented } of documentationOf(context)) {
      if (isDocumented) continue;
      const { declaration, ancestors } = located;
      const owner = ancestors.findLast(({ name }) => name !== '');
      const message = `${capitalized(describe(declaration))}${owner ? ` of '${owner.name}'` : ''} has no description.`;
      yield { message, range: declaration.nameRange, subject: located };
    }
  },
};
