import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LimitExceeded } from '../../src/code/budget.js';
import { expressionOfText } from '../../src/code/code.js';
import { namesIn, shapeOfType } from '../../src/code/describe.js';
import { bitsOf } from '../../src/code/literal.js';
import { treeOf } from '../../src/code/parse-expression.js';

const list = (...parts) => `(${parts.filter((part) => part !== undefined).join(' ')})`;
const element = ({ choices, value }) => choices.map((choice) => `${show(choice)}:`).join('') + show(value);

/** A tree in prefix notation. */
function show(tree) {
  switch (tree?.kind) {
    case undefined:
      return undefined;
    case 'name':
      return tree.name;
    case 'literal':
      return tree.unit ? list(tree.unit, tree.text) : tree.size ? list('sized', show(tree.size)) : tree.text;
    case 'binary':
    case 'range':
      return list(tree.operator, show(tree.left), show(tree.right));
    case 'unary':
      return list(tree.operator, show(tree.operand));
    case 'parentheses':
      return show(tree.inner);
    case 'conditional':
      return list('if', ...tree.arms.flatMap((arm) => [show(arm.condition), show(arm.value)]), show(tree.otherwise));
    case 'cast':
      return list('cast', show(tree.type), show(tree.value));
    case 'type':
      return list('type', tree.type.keyword, ...tree.type.modifiers, ...tree.type.dimensions.map(show));
    default: {
      const parts = tree.parts?.map(show) ?? tree.elements?.map(element) ?? [];
      return list(tree.kind, show(tree.of ?? tree.count), tree.name, show(tree.index), ...parts);
    }
  }
}

const read = (text, language = 'systemverilog') => treeOf(expressionOfText(text, language));

describe('SystemVerilog', () => {
  test.each([
    ['a + b * c ** d - e', '(- (+ a (* b (** c d))) e)'],
    ['-a ** 2', '(** (- a) 2)'],
    ['a || b && c | d ^ e & f == g < h << i', '(|| a (&& b (| c (^ d (& e (== f (< g (<< h i))))))))'],
    ['&a | ~^b', '(| (& a) (~^ b))'],
    ['a ? b ? 1 : 2 : c ? 3 : 4', '(if a (if b 1 2) c 3 4)'],
    ['a -> b ? c : d', '(-> a (if b c d))'],
    ['p::s.f[i][7:0]', '(select (select (member (scoped p s) f) i) (: 7 0))'],
    ['d[k ? 8 : 0 +: 4]', '(select d (+: (if k 8 0) 4))'],
    ['{a, {N-1{b, c}}}', '(concatenation a (concatenation (- N 1) b c))'],
    ["'{x: 1, default: '0}", "(aggregate x:1 default:'0)"],
    ["t'{2{a}}", '(cast t (aggregate 2 a))'],
    ["(W+1)'(a) + signed'(b)", '(+ (cast (+ W 1) a) (cast (type signed) b))'],
    ['f(1, .width(W), .none())', '(call f 1 width:W none:(unknown))'],
    ['$bits(logic [3:0])', '(call $bits (type logic (: 3 0)))'],
    ['c#(.N(2))::SIZE', '(scoped (specialization c N:2) SIZE)'],
    ['op inside {A, [1:3]}', '(inside op (concatenation A (: 1 3)))'],
    ["`W'h0", '(sized `W)'],
    ['1 + {<<{a}}', '(+ 1 (unknown))'],
    ['a b', '(unknown)'],
  ])('%s', (text, expected) => expect(show(read(text))).toBe(expected));

  test('a part knows its tokens', () => {
    const { right } = read('a + f( x ,y )');
    expect(right.code.text(right.first, right.last)).toBe('f( x ,y )');
  });
});

describe('VHDL', () => {
  test.each([
    ['-a * b + c', '(+ (- (* a b)) c)'],
    ['not a = b AND c /= d', '(and (= (not a) b) (/= c d))'],
    ['2 ** n mod m & x sll 1', '(sll (& (mod (** 2 n) m) x) 1)'],
    ['d(w - 1 downto 0)', '(call d (downto (- w 1) 0))'],
    ["work.p.t'pos(x'high)", '(call (attribute (member (member work p) t) pos) (attribute x high))'],
    ["t'(1 | 3 to 4 => '1', others => '0')", "(cast t (aggregate 1:(to 3 4):'1' others:'0'))"],
    ['a when p else b when q', '(if p a q b)'],
    ["a'{ b", '(unknown)'],
    ['10 ns / 2', '(/ (ns 10) 2)'],
    ['natural range 0 to 3', '(range natural (to 0 3))'],
  ])('%s', (text, expected) => expect(show(read(text, 'vhdl'))).toBe(expected));
});

test('a long chain is read, and deep nesting is refused', () => {
  expect(read(`${'a ? b : '.repeat(5000)} c`).arms).toHaveLength(5000);
  expect(read(`${'a | '.repeat(5000)} c`).right.name).toBe('c');
  for (const opener of ['(', '{', '!', 'a[']) expect(() => read(`${opener.repeat(5000)}a`)).toThrow(LimitExceeded);
});

test.each(['systemverilog', 'vhdl'])('any words in %s give a tree that covers them', (language) => {
  const words = "a 1 ( ) [ ] { } ' , : ? . :: # + => | when else logic enum struct inside".split(' ');
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 12 }), (chosen) => {
      const { first, last, code } = read(chosen.join('  '), language);
      expect([first, last]).toEqual([0, code.tokens.count - 1]);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["4'sb1_0", '0010'],
  ["8 'h x1", '????0001'],
  ["'1", '1'],
  ["'d5", '101'],
  ['1_0', '1010'],
  ['6UX"F"', '001111'],
  ['"0-1"', '0?1'],
  ["'Z'", '?'],
  ['1.5', undefined],
])('the bits of %s are %s', (literal, bits) => expect(bitsOf(literal)).toBe(bits));

test('namesIn gives each name with its selectors', () => {
  expect(namesIn('{req.a[3][i], p::K, `M', 'systemverilog')).toEqual([
    {
      name: 'req',
      start: 1,
      end: 4,
      inIndex: false,
      selectors: [{ kind: 'field', text: 'a' }, { kind: 'index', text: '3' }, { kind: 'index' }],
    },
    { name: 'i', start: 10, end: 11, inIndex: true, selectors: [] },
    { name: 'p::K', start: 14, end: 18, inIndex: false, selectors: [] },
    { name: '`M', start: 20, end: 22, inIndex: false, selectors: [] },
  ]);
  expect(namesIn("slv(d'range)", 'vhdl').map(({ name, inIndex }) => [name, inIndex])).toEqual([
    ['slv', false],
    ['d', true],
  ]);
});

test.each([
  [
    'wire signed [W-1:0]',
    'verilog',
    { base: '', modifiers: ['wire', 'signed'], ranges: [{ left: 'W-1', right: '0' }] },
  ],
  ['bus_if.master', 'systemverilog', { base: 'bus_if', modport: 'master', ranges: [] }],
  ['struct packed {bit a; bit b;}', 'systemverilog', { base: 'struct', body: { start: 15, end: 28 } }],
  ['resolved ieee.pkg.vec(0 to N)', 'vhdl', { base: 'ieee.pkg.vec', ranges: [{ left: '0', right: 'N' }] }],
  ['(idle, busy)', 'vhdl', { base: 'enum', body: { start: 1, end: 11 } }],
])('the shape of %s', (text, language, shape) => expect(shapeOfType(text, language)).toMatchObject(shape));
