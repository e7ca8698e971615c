import { docsOf, KNOWN_TAGS } from '../../index.js';
import type { Rule } from '../rule.js';

/** Reports `@autor`. */
export const unknownTag: Rule = {
  code: 'unknown-tag',
  summary: 'A tag is none of those of TerosHDL, Doxygen and Javadoc that hdldoc knows.',
  severity: 'warning',
  enabled: false,
  *check({ declarations, settings }) {
    const houseTags = new Set(settings?.knownTags?.map((tag) => tag.replace(/^[@\\]/, '')));
    for (const { declaration } of declarations) {
      for (const { name, range } of docsOf(declaration).flatMap(({ tags }) => tags)) {
        if (!KNOWN_TAGS.has(name) && !houseTags.has(name)) yield { message: `Unknown tag '@${name}'.`, range };
      }
    }
  },
};
