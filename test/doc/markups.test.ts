import { describe, expect, test } from 'vitest';
import { parseDoc } from '../../src/index.js';
import { allNodes, shape, textAt } from './shape.js';

const row = (...cells) => `tableRow(${cells.map((cell) => `tableCell(${cell})`).join('')})`;
const entry = (term, description) => `defListTerm(${term})defListDescription(paragraph(${description}))`;

const CASES = {
  markdown: [
    ['Set <b>en</b>, not <mode> or <script>x</script>', 'paragraph(Set strong(en), not <mode> or <script>x</script>)'],
    ['An <b>unclosed tag', 'paragraph(An <b>unclosed tag)'],
    ['2<sup>N</sup> ~~old~~ **A**dvanced', 'paragraph(2^N delete(old) strong(A)dvanced)'],
    ['one  \ntwo', 'paragraph(onebreak()two)'],
    [
      '[`fifo`] and [`cdc`](module.cdc#parameter.W)',
      'paragraph(reference<fifo>(inlineCode(fifo)) and reference<cdc.W>(inlineCode(cdc)))',
    ],
    ['[notes](design_notes.md)', 'paragraph(link<design_notes.md>(notes))'],
    ['[1]: https://example.org', 'definition<https://example.org>()'],
    ['a | b\n--|--\n1 | `x|y`\nAfter', `table(${row('a', 'b')}${row('1', 'inlineCode(x|y)')}) paragraph(After)`],
    ['Term\n: meaning', `defList(${entry('Term', 'meaning')})`],
    ['One\ntwo\n--------------\nThree', 'paragraph(One\ntwo) thematicBreak() paragraph(Three)'],
    ['x ******** PORTS ********', 'paragraph(x ******** PORTS ********)'],
    ['> 4 is invalid', 'paragraph(> 4 is invalid)'],
    ['Code:\n\n    a = 1;\n    +--+--+\n    |  |  |', 'paragraph(Code:) code(a = 1;\n+--+--+\n|  |  |)'],
  ],
  javadoc: [
    [
      'One<p>Two <b>open<ul><li><i>a<li>b</ul>',
      'paragraph(One) paragraph(Two strong(open)) list(listItem(paragraph(emphasis(a)))listItem(paragraph(b)))',
    ],
    ['&lt;&#65;&copy; {@code a<b>{c}} {@literal *x*}', 'paragraph(<A© inlineCode(a<b>{c}) *x*)'],
    ['Hold @c rst for @b two cycles', 'paragraph(Hold inlineCode(rst) for strong(two) cycles)'],
    ['\\code{.vhd}\n  q <= d;\n\\endcode', 'code<vhd>(q <= d;)'],
    ['Like <pre>\na\n\n  @b *c*\n</pre> *this*', 'paragraph(Like) code(a\n\n  @b *c*) paragraph(emphasis(this))'],
    ['<pre>{@code\na<b>c</b>\n}</pre>', 'code(a<b>c</b>)'],
    ['<table><caption>Map</caption><tr><td><p>a<p>b</table>', `paragraph(Map) table(${row('abreak()b')})`],
    ['{@link not-a-name}', 'paragraph(not-a-name)'],
  ],
  rst: [
    [
      '`the spec`_, Vendor_, `x`__\n\n.. _The Spec: https://a.org\n.. _vendor: https://b.org\n.. __: https://c.org',
      'paragraph(link<https://a.org>(the spec), link<https://b.org>(Vendor), link<https://c.org>(x))',
    ],
    [
      ':abbr:`CDC (crossing)` :odd:`kept` :math:`2^n` :doc:`Guide </a/b>` :ref:`a-label`',
      'paragraph(CDC (crossing) kept inlineMath(2^n) Guide a-label)',
    ],
    ['\\*not\\* 2\\ :sup:`n` |v|\n\n.. |v| replace:: 1.2', 'paragraph(*not* 2^n 1.2)'],
    ['.. odd:: first\n\n   second', 'paragraph(first) paragraph(second)'],
    ['.. lacks: a colon', 'paragraph(lacks: a colon)'],
    ['.. figure:: a.svg\n   :alt: Loop\n\n   Caption', 'paragraph(image<a.svg>(Loop)) paragraph(Caption)'],
    ['.. code-block:: vhdl\n   :linenos:\n\n   @note x', 'code<vhdl>(@note x)'],
    ['| one\n| two', 'paragraph(onebreak()two)'],
    [':Clock: fast\n   enough', `defList(${entry('Clock', 'fast\nenough')})`],
    [
      'Text\n\n\tquoted\n\n----\n\nEnd ::\n\n  x',
      'paragraph(Text) blockquote(paragraph(quoted)) thematicBreak() paragraph(End) code(x)',
    ],
    ['3) a\n\n   - b\n4) c', 'list<3>(listItem(paragraph(a)list(listItem(paragraph(b))))listItem(paragraph(c)))'],
    [
      '+---+---+\n| joined|\n+===+===+\n| a | b |\n| c +---+\n|   | d |\n+---+---+',
      `table(${row('joined', '')}${row('a\nc', 'b')}${row('', 'd')})`,
    ],
    ['+----+---+\n| 时钟 | b |\n+----+---+\n| cl | d |\n+----+---+', `table(${row('时钟', 'b')}${row('cl', 'd')})`],
    ['==  ===\nA   B\n==  ===\n1   two\n    more\n==  ===', `table(${row('A', 'B')}${row('1', 'two\nmore')})`],
    ['+-----+\n| box |\n+-----+', 'code(+-----+\n| box |\n+-----+)'],
  ],
  naturaldocs: [
    ['_all of it_ *bold ~both~* ~item~s', 'paragraph(emphasis(all of it) strong(bold emphasis(both)) emphasis(item)s)'],
    [
      '<pool#(T)::get()> <`log> <hw@example.org>',
      'paragraph(reference<pool::get>(pool#(T)::get()) reference<log>(`log) link<mailto:hw@example.org>(hw@example.org))',
    ],
    ['<7:0> <two words> <b>x</b>', 'paragraph(<7:0> <two words> <b>x</b>)'],
    ['Try\n> a;\n\n: b;', 'paragraph(Try) code(a;) code(b;)'],
    ['(start code)\n  @x *y*\n(end code)', 'code(@x *y*)'],
    ['- a\n  b\n  - c\n- d', 'list(listItem(paragraph(a\nb)list(listItem(paragraph(c))))listItem(paragraph(d)))'],
    [
      'FAST    - no\n          checks\n\nCAREFUL - all',
      `defList(${entry('FAST', 'no\nchecks')}${entry('CAREFUL', 'all')})`,
    ],
    ['Parameters:\n\n  low bit - 0 or 1', `heading(Parameters) defList(${entry('low bit', '0 or 1')})`],
    ['The top bit is:\nWIDTH - 1', 'paragraph(The top bit is:\nWIDTH - 1)'],
    ['It works like this:\n\nFine.', 'paragraph(It works like this:) paragraph(Fine.)'],
  ],
  none: [['**a** <b>b</b> https://example.org\n\n- c', 'paragraph(**a** <b>b</b> https://example.org) paragraph(- c)']],
};

describe.each(Object.entries(CASES))('%s', (markup, cases) => {
  test.each(cases)('%j', (text, expected) => {
    expect(shape(text, markup)).toBe(expected);
  });
});

test('headings of reStructuredText get their depth from the order of their adornments', () => {
  const { blocks } = parseDoc('====\nTop\n====\n\nSub\n====\n\nLow\n^^^\n\nNext\n====', { markup: 'rst' });
  expect(blocks.map(({ depth }) => depth)).toEqual([1, 2, 3, 2]);
});

test('a Sphinx label is only a tentative reference', () => {
  const [{ children }] = parseDoc(':ref:`fifo` :ref:`pkg::fifo`', { markup: 'rst' }).blocks;
  expect([children[0].tentative, children[2].tentative]).toEqual([true, undefined]);
});

test('equal cells of a table have their own ranges', () => {
  const source = '| {@link a} | {@link a} |\n|-|-|';
  const references = allNodes(parseDoc(source).blocks).filter(({ type }) => type === 'reference');
  expect(references.map(({ range }) => [range.start.column, textAt(source, range)])).toEqual([
    [3, '{@link a}'],
    [15, '{@link a}'],
  ]);
});

test.each([
  ['markdown', 'Only prose, with <unused> and ~a & ~b.'],
  ['markdown', 'Title\n=====\n\n- **bold**'],
  ['markdown', '# Use\nSet `en`, see {@link fifo}.'],
  ['markdown', '```\n.. note:: quoted ``x``\n```'],
  ['rst', 'Set ``en``.'],
  ['rst', 'Like this::\n\n  x <= y;'],
  ['rst', ':param a: first'],
  ['naturaldocs', 'Returns ~null~ when empty.'],
  ['naturaldocs', 'Calls <queue::pop>.'],
  ['javadoc', 'One.<p>Two.'],
  ['javadoc', '\\brief Adds.'],
])('auto picks %s for %j', (markup, text) => {
  expect(parseDoc(text).markup).toBe(markup);
});
