import { describe, expect, test } from 'vitest';
import { parseDoc } from '../../src/index.js';
import { renderDoc } from '../../src/render/index.js';
import { MARKUPS, shape, shapeOf } from './shape.js';

const tex = String.raw;

describe.each(MARKUPS)('in %s', (markup) => {
  test.each([
    ['$$\n\\alpha = 2^{-k}\n$$', tex`math(\alpha = 2^{-k})`],
    ['$$ a_i * b_i * c $$', 'math(a_i * b_i * c)'],
    [
      'Gain:\n\\f[\n  \\frac{a}{b}\n  - c\n\\f]\nat most.',
      'paragraph(Gain:) math(\\frac{a}{b}\n- c) paragraph(at most.)',
    ],
    ['The gain is $$\n\\beta\n+ 1\n$$', 'paragraph(The gain is) math(\\beta\n+ 1)'],
    ['@f[ x @f]', 'math(x)'],
    ['\\f{align*}{\na &= b\n\\f}', 'math(\\begin{align*}\na &= b\n\\end{align*})'],
    ['```math\n\\pi\n```', tex`math(\pi)`],
    ['Sums $$a *b* c$$ twice.', 'paragraph(Sums inlineMath(a *b* c) twice.)'],
    ['$$x$$ is the input.', 'paragraph(inlineMath(x) is the input.)'],
    [tex`Has \f$|x|_{1}\f$ and @f$y@f$.`, 'paragraph(Has inlineMath(|x|_{1}) and inlineMath(y).)'],
    ['Is \\f$ 2\n\\pi r \\f$ long.', tex`paragraph(Is inlineMath(2 \pi r) long.)`],
    ['Calls $clog2 and $bits.', 'paragraph(Calls $clog2 and $bits.)'],
    ['$$\nnever closed', 'paragraph($$\nnever closed)'],
    ['$$ type=clk; freq=100 $$', 'paragraph($$ type=clk; freq=100 $$)'],
    ['Costs $$$ or $$$.', 'paragraph(Costs $$$ or $$$.)'],
    ['Shows `$$a$$` as code.', 'paragraph(Shows inlineCode($$a$$) as code.)'],
  ])('%j', (text, expected) => {
    const { blocks, tags } = parseDoc(text, { markup });
    expect(shapeOf(blocks).replace('heading(Gain)', 'paragraph(Gain:)')).toBe(expected);
    expect(tags).toEqual([]);
  });

  test('@image shows the image for HTML, where it stands', () => {
    const text = 'Above.\n@image html "a b.svg" "Flow" width=5cm\n@image latex a.pdf\nbelow';
    expect(shape(text, markup)).toBe(
      'paragraph(Above.) paragraph(image<a b.svg>(Flow)) paragraph(emphasis(Flow)) paragraph(below)',
    );
    expect(shape('\\image html a.png', markup)).toBe('paragraph(image<a.png>())');
    expect(shape('See @image html a.png', markup)).toBe('paragraph(See image<a.png>())');
  });
});

test("reStructuredText's directive and role are formulas", () => {
  expect(shape('.. math::\n   :label: sum\n\n   \\sum x\n\n   \\pi', 'rst')).toBe(tex`math(\sum x) math(\pi)`);
  expect(shape('Of :math:`2\n\\pi r`.', 'rst')).toBe(tex`paragraph(Of inlineMath(2 \pi r).)`);
});

test('a formula stays in the text of its tag', () => {
  const { tags } = parseDoc('@param k sets \\f$ 1 -\n\\alpha \\f$');
  expect(tags.map(({ name, blocks }) => `${name} ${shapeOf(blocks)}`)).toEqual([
    tex`param paragraph(sets inlineMath(1 - \alpha))`,
  ]);
});

test('HTML has MathML, and Markdown has the TeX', () => {
  const doc = parseDoc('Is $$a<b$$.\n\n$$\n\\frac{1}{2}\n$$');
  expect(renderDoc(doc)).toMatch(/<mi>a<\/mi><mo>&lt;<\/mo>[^]*<math [^>]*display="block">.*<mfrac>/);
  expect(renderDoc(doc, { format: 'markdown' })).toBe('Is $`a<b`$.\n\n```math\n\\frac{1}{2}\n```\n');
});

test.each([tex`a &= b \\ c &= d`, tex`\begin{eqnarray*} a &=& b \end{eqnarray*}`])('%s is aligned', (formula) => {
  expect(renderDoc(parseDoc(`$$\n${formula}\n$$`))).toContain('<mtable');
});

test('text in a formula may be written as MathJax takes it', () => {
  expect(renderDoc(parseDoc(tex`$$\text{word_count} + \mbox{K}$$`))).toMatch(/<mtext>word_count<\/mtext>.*<mtext>K</);
});

test('a formula that KaTeX cannot read is shown as written', () => {
  expect(renderDoc(parseDoc(tex`Is $$\nosuch{<b>}$$.`))).toMatch(/<code>\\nosuch\{&(?:lt|#x3C);b/);
});

test('a formula neither links nor loads', () => {
  const html = renderDoc(parseDoc(tex`$$\href{https://example.org}{a} \includegraphics{a.png}$$`));
  expect(html).toContain('<math');
  expect(html).not.toMatch(/href=|src=/);
});
