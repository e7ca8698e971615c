import createMarkdownIt, { type MarkdownIt, type Ruler } from 'markdown-it';
import { LIMITS } from '../../../limits.js';
import { isSafeUrl } from '../nodes.js';
import { apiTarget } from '../references.js';
import { addBlockRules, lineAt, LOOKALIKES } from './block-rules.js';
import { addInlineRules } from './inline-rules.js';

let instance: MarkdownIt | undefined;

/** Built at its first use, which many files never reach. */
export function markdownEngine(): MarkdownIt {
  return (instance ??= createEngine());
}

function createEngine(): MarkdownIt {
  // Our own rule stops at the limit first, and keeps the text.
  const markdown = createMarkdownIt({ maxNesting: LIMITS.nesting + 3 }).disable('html_block');
  markdown.validateLink = (url) => isSafeUrl(url) || (url.includes('::') && apiTarget(url) !== undefined);
  // mdast holds addresses as they are written.
  markdown.normalizeLink = markdown.normalizeLinkText = (url) => url;
  for (const [name, isLookalike] of Object.entries(LOOKALIKES)) {
    wrapRule(
      markdown.block.ruler,
      name,
      (rule) => (state, start, end, silent) =>
        !isLookalike(lineAt(state, start), state, start) && rule(state, start, end, silent),
    );
  }
  wrapRule(markdown.inline.ruler, 'link', (rule) => (state, silent) => {
    const { pos: start, tokens } = state;
    const count = tokens.length;
    if (!rule(state, silent)) return false;
    const opening = silent ? undefined : tokens.slice(count, count + 2).find(({ type }) => type === 'link_open');
    if (opening) opening.meta = { ...opening.meta, start, end: state.pos };
    return true;
  });
  addBlockRules(markdown);
  addInlineRules(markdown);
  return markdown;
}

type MarkdownRule<Args extends unknown[]> = (...args: Args) => boolean;

function wrapRule<Args extends unknown[]>(
  ruler: Ruler<Args, boolean>,
  name: string,
  wrap: (rule: MarkdownRule<Args>) => MarkdownRule<Args>,
): void {
  const { fn, alt } = ruler.__rules__[ruler.__find__(name)];
  ruler.at(name, wrap(fn), { alt });
}
