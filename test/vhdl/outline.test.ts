import { describe, expect, test } from 'vitest';
import { LIMITS, parse, tokenize } from '../../src/index.js';

const read = (source) => parse(source, { language: 'vhdl' });
const namesOf = (declarations) =>
  declarations.map(({ name, children }) => (children.length > 0 ? `${name}(${namesOf(children)})` : name)).join(' ');
const summary = (source) => {
  const { declarations, diagnostics } = read(source);
  return [namesOf(declarations), ...diagnostics.map(({ range, message }) => `${range.start.line}: ${message}`)];
};
const architecture = (declarations, statements = '') =>
  `architecture a of e is\n${declarations}\nbegin\n${statements}\nend;`;

describe('what is stepped over without an error', () => {
  test.each([
    'attribute keep of e : entity is true; attribute keep of all : signal is true;',
    'for all : c use entity work.c(rtl) port map (a => b); for u : c use open; end for;',
    'group pins is (signal <>); disconnect g : bit after 1 ns; use work.p.all; type later;',
    'default clock is rising_edge(clk);',
    '`if TOOL = "x" then\n`else\n`end if',
    '`protect begin_protected\nend; "\n`protect end_protected',
  ])('%s', (text) => expect(summary(architecture(`${text}\nsignal s : bit;`))).toEqual(['a(s)']));

  test.each([
    'x <= << signal .top.y : bit >>; (p, q) <= r; check(x); with k select x <= a when 0, b when others;',
    'assert always {a; b} |=> {c} report "end"; cover {a};',
    "x <= t'('(') when c = '(' else y'subtype'left;",
  ])('%s', (text) => expect(summary(architecture('', `${text}\nu : c port map (x);`))).toEqual(['a(u)']));

  test('configurations and verification units', () => {
    const source =
      'configuration c of e is for a for u : x use entity work.y; end for; end for; end c; vunit v (e) { assert a; } entity e is end;';
    expect(summary(source)).toEqual(['c e']);
  });

  test('VHDL-2019 in interfaces, protected types and statements', () => {
    const { declarations, diagnostics } =
      read(`entity e is generic (type t is private; type u is (<>);); port (bus_a : view v of r;); end;
      package body p is type c is protected body private variable n : integer; end protected body;
      function f return r of bit is begin b : block is variable v : bit; begin return v when x; end block; end; constant k : bit := '0'; end;`);
    expect([namesOf(declarations), diagnostics]).toEqual(['e(t u bus_a) p(c(n) f k)', []]);
    expect(declarations[0].children[2]).toMatchObject({ direction: 'interface', type: 'view v of r' });
  });

  test('later keywords as names', () => {
    expect(
      summary(
        architecture('signal default, context, force, view, protected : bit;', 'default <= force; view <= context;'),
      ),
    ).toEqual(['a(default context force view protected)']);
  });
});

describe('an error costs one declaration', () => {
  const ports = (middle) => `entity e is port (\na : in bit;\n${middle}\nc : out bit);\nend;`;

  test.each([
    [ports('b : in bit'), 'e(a b c)', "3: Expected ';' or ')', found 'c'."],
    [ports('b : in vec(7 downto 0;'), 'e(a c)', "3: Expected a complete type, found ';'."],
    [ports('b : in bit);'), 'e(a b c)', "3: This ')' closes the list too early."],
    [ports('b : in bit,'), 'e(a b c)', "3: Expected ';' or ')', found ','."],
    [ports('b : in;'), 'e(a c)', "3: Expected a complete type, found ';'."],
    [architecture('signal x : bit\nsignal y : bit;'), 'a(x y)', "2: Expected ';', found 'signal'."],
    [architecture('constant x : t := ;\nsignal y : bit;'), 'a(y)', "2: Expected a complete value, found ';'."],
    [architecture('singal x : bit;\nsignal y : bit;'), 'a(y)', "2: Expected a declaration, found 'singal'."],
    [architecture('type t is (p\nq);\nsignal y : bit;'), 'a(t(p q) y)', "2: Expected ',' or ')', found 'q'."],
    [architecture('type r is record\np bit;\nq : bit; end record;'), 'a(r(q))', "3: Expected ':', found 'bit'."],
    [architecture('component c port (p : bit);\nsignal y : bit;'), 'a(c(p) y)', "2: 'end component' is missing."],
    [architecture('', 'u : c port map (p => q\nr => s);\nv : c;'), 'a(u v)', "4: Expected ',' or ')', found '=>'."],
    [architecture('', 'x <= y\nv : c;'), 'a(v)', "4: Expected ';', found 'v'."],
    [
      architecture('', 'p : process begin x <= y;\nq : process begin end process;'),
      'a(p q)',
      "4: 'end process' is missing.",
    ],
    [architecture('', 'p : process begin if x then\nend; end process; v : c;'), 'a(p v)', "4: 'end if' is missing."],
    [
      architecture('', 'p : process begin\nif x then y <= z;\nend process; v : c;'),
      'a(p v)',
      "5: 'end if' is missing.",
    ],
    [architecture('', 'g : if x generate v : c;'), 'a(g(v))', "4: 'end generate' is missing."],
    ['architecture a of e is\np : process begin end process; end;', 'a(p)', "2: Expected 'begin', found 'p'."],
    ['entity e is\nentity f is end;', 'e f', "1: 'end entity' is missing."],
  ])('%#', (source, ...expected) => expect(summary(source)).toEqual(expected));
});

test('overloads join the body with their signature, and what only a body has is local', () => {
  const [{ children }] = read(`package p is
      function f(x : bit) return bit;
      function f(x : integer) return bit;
      constant later : integer;
    end;
    package body P is
      constant later : integer := 3;
      -- Of a number
      function F(x : INTEGER) return bit is begin end;
      function helper return bit is begin end;
    end;`).declarations;
  expect(children).toMatchObject([
    { name: 'f' },
    { doc: { text: 'Of a number' } },
    { default: '3' },
    { name: 'helper', qualifiers: ['local'] },
  ]);
  expect(children[0].doc).toBeUndefined();
});

test('a tick at the end of the file', () => {
  expect(summary("entity '")).toContain("1: 'end entity' is missing.");
});

test('a labelled call of a procedure is no instance', () => {
  expect(summary(architecture('procedure run is begin end;', 'l : run; u : bench;'))).toEqual(['a(run u)']);
});

test('long lists and chains are read, and deep nesting is refused', () => {
  const many = (write) => Array.from({ length: 20_000 }, (_, i) => write(i)).join('\n');
  expect(read(`entity e is port (${many((i) => `p${i} : bit;`)}); end;`).declarations[0].children).toHaveLength(20_000);
  const chain = read(architecture('', `g : if a generate ${many((i) => `elsif b generate u${i} : c;`)} end generate;`));
  expect(chain.declarations[0].children[0].children).toHaveLength(20_000);
  const deep = read(architecture('', 'b : block begin '.repeat(LIMITS.nesting * 50)));
  expect(deep.diagnostics.map(({ code }) => code)).toEqual(['limit-exceeded']);
});

describe('tokenize', () => {
  const kinds = (text, language) => tokenize(text, { language }).map(({ kind, text }) => `${text} ${kind}`);

  test('tells ticks from characters', () => {
    expect(kinds(`IF t'('"') = 4x"F" -- c`, 'vhdl')).toEqual([
      'IF keyword',
      't identifier',
      "' punctuation",
      '( punctuation',
      `'"' string`,
      ') punctuation',
      '= punctuation',
      '4x"F" number',
      '-- c comment',
    ]);
  });

  test('a late keyword is one unless the text has it as a name', () => {
    expect(kinds('type t is protected end protected;', 'vhdl')).toContain('protected keyword');
    expect(kinds('signal force : bit; x <= force and y;', 'vhdl')).not.toContain('force keyword');
    expect(kinds('class c implements i; let f(x) = x;', 'systemverilog')).toEqual(
      expect.arrayContaining(['implements keyword', 'let keyword']),
    );
    expect(kinds('wire soft; assign y = soft & x;', 'systemverilog')).not.toContain('soft keyword');
  });
});
