import { toHtml } from 'hast-util-to-html';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toHast } from 'mdast-util-to-hast';
import { toMarkdown } from 'mdast-util-to-markdown';
import { expect, test } from 'vitest';
import { parseDoc, toPlainMdast } from '../../src/index.js';

const rootOf = (text, options) => ({
  type: 'root',
  children: toPlainMdast(parseDoc(text, { markup: 'rst' }).blocks, options),
});

test.each([
  [
    '.. warning:: Hot {@link fan}',
    '> **Warning**\n>\n> Hot fan\n',
    '<blockquote><p><strong>Warning</strong></p><p>Hot fan</p></blockquote>',
  ],
  ['FAST\n  skips', '* **FAST**\n\n  skips\n', '<ul><li><p><strong>FAST</strong></p><p>skips</p></li></ul>'],
  ['{reg: []}', '```wavedrom\n{reg: []}\n```\n', '<pre><code class="language-wavedrom">{reg: []}</code></pre>'],
  ['$$ x $$', '```math\nx\n```\n', '<pre><code class="language-math">x</code></pre>'],
  ['Of :math:`x`', 'Of `x`\n', '<p>Of <code class="language-math">x</code></p>'],
])('%j is lowered for both of remark’s writers', (text, markdown, html) => {
  expect(toMarkdown(rootOf(text))).toBe(markdown);
  expect(toHtml(toHast(rootOf(text))).replaceAll('\n', '')).toBe(html);
});

test('a reference in a table is a link when it has an address', () => {
  const root = rootOf('== =========\nOn Feeds\n== =========\nrx {@link a}\n== =========', {
    referenceUrl: (target) => `${target}.html`,
  });
  expect(toMarkdown(root, { extensions: [gfmToMarkdown()] })).toContain('| rx | [a](a.html) |');
});

test('the doc is left as it was', () => {
  const { blocks } = parseDoc('> [!NOTE]\n> See {@link a}.');
  const before = structuredClone(blocks);
  expect(toPlainMdast(blocks)[0].type).toBe('blockquote');
  expect(blocks).toEqual(before);
});

test('a doc in place of its blocks is refused', () => {
  expect(() => toPlainMdast(parseDoc('Adds.'))).toThrow('such as doc.blocks');
});
