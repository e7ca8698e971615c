import { COMMON_TAGS } from '../../grammar/doc-tags.js';
import type { Convention } from '../ast/file.js';
import type { ParseOptions } from '../options.js';
import type { Outline } from '../outline/outline.js';
import type { Source } from '../source/source.js';
import type { Span } from '../source/span.js';
import { associateBy, type Association } from './associate.js';
import { isNegation } from './dead-code.js';
import { wordsOf } from './words.js';
import { Places } from './places.js';
import { markerOf, rulesFor } from './rules.js';

/** Associates by the preset's convention; `auto` takes markers when they turn out to document something. */
export function associate(outline: Outline, source: Source, options: ParseOptions): Association {
  const { preset = 'auto' } = options;
  const places = new Places(outline.nodes, source, outline.caseSensitive);
  const associateAs = (convention: Convention): Association =>
    associateBy({ source, outline, places, rules: rulesFor(convention, options) });
  if (preset !== 'auto') return associateAs(preset);

  const marker = markerOf(options);
  const { text } = source;
  const markedText = ({ start, end }: Span): string =>
    text[start + 2] === marker && text[start + 3] !== marker ? text.slice(start + 3, end) : '';
  if (outline.comments.some((span) => markedText(span) !== '')) {
    const marked = associateAs('teroshdl');
    const usesMarkers = outline.comments.some((span, i) => {
      const content = markedText(span);
      return marked.comments[i].role === 'doc'
        ? wordsOf(content).length > 0 && !isNegation(content)
        : holdsKnownTag(content);
    });
    if (usesMarkers) return marked;
  }
  return associateAs('dvt');
}

function holdsKnownTag(content: string): boolean {
  return [...content.matchAll(/(?:^|\s)[@\\](\w+)/g)].some(
    ([, name]) => COMMON_TAGS.has(name) || name === 'virtualbus',
  );
}
