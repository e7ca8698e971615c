import { expect, test } from 'vitest';
import { numbersOf } from './support.js';

const IEEE = 'library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all, ieee.math_real.all;';
const inUnit = (body) => numbersOf({ 'e.vhd': `${IEEE} entity e is end; architecture a of e is ${body} begin end;` });
const _ = undefined;

test.each([
  ['integer := -7 mod 3', '-1'],
  ['integer := (-7) mod 3 + (-7) rem 3 * 10 + abs (-4)', '-4'],
  ['integer := 16#F_F# + 2#101# + 1e3', '1260'],
  ["integer := 2**31 - 1 - natural'high + positive'low", '1'],
  ['natural := integer(ceil(log2(real(1025))))', '11'],
  ['integer := integer(2.5) + maximum(3, 9)', '12'],
  ['integer := 1 us / 8 ns', '125'],
  ["integer := character'pos('A') + boolean'pos(true)", '66'],
  ['integer := to_integer(signed\'(x"FE"))', '-2'],
  ['integer := to_integer(shift_left(to_unsigned(3, 4), 3) + 1)', '9'],
  ['boolean := 3 > 2 and not ("ab" = string\'("abc"))', 'true'],
  ['real := 1.0 / 4.0', '0.25'],
  ['real := 100.0e6', '100.0e6'],
  ['time := 2 * 500 ns', '1 us'],
  ["std_logic := not '0'", "'1'"],
  ['string := "a" & integer\'image(12)', '"a12"'],
  ['string := "01"', '"01"'],
  ['std_logic_vector(7 downto 0) := x"A5" and x"0F"', '5'],
  ["std_logic_vector(7 downto 0) := (7 | 0 => '1', 3 downto 2 => '1', others => '0')", '141'],
  ['std_logic_vector := "1" & \'0\' & 6d"3"', '131'],
  ["std_logic_vector(1 downto 0) := (others => 'Z')", '"ZZ"'],
  ['signed(3 downto 0) := resize(to_signed(-100, 8), 4)', '-4'],
  ['std_logic_vector := std_logic_vector\'(x"F0") + x"11" + 2', '3'],
  ['std_logic_vector := std_logic_vector\'(x"10") + x"F"', _],
  ['integer := 2**31', _],
  ['integer := 2**(2**40)', _],
  ['positive := 0', _],
  ['integer := 1 / 0', _],
  ['std_logic_vector(3 downto 0) := "101"', _],
  ['integer := to_integer(unsigned\'("1X"))', _],
  ['integer := missing(3)', _],
])('constant of %s is %s', (text, value) => {
  expect(inUnit(`constant x : ${text};`).values('x')).toEqual([value]);
});

test('the bits in arrays and records', () => {
  const { bits } = inUnit(`
    subtype word_t is ieee.numeric_std.unsigned(11 downto 0);
    type words_t is array (natural range <>) of word_t;
    type grid_t is array (natural range <>, natural range <>) of std_logic;
    type open_t is array (natural range <>) of std_logic_vector;
    type state_t is (idle, busy, done);
    type flags_t is array (state_t) of boolean;
    type beat_t is record data : std_logic_vector; last : std_logic; end record;
    signal a : words_t(1 to 3);
    signal b : grid_t(0 to 1, 4 downto 0);
    signal c : open_t(0 to 2)(7 downto 0);
    signal d : beat_t(data(15 downto 0));
    signal f : std_logic_vector(a'length + a(1)'high downto b'length(2));
    signal g : bit_vector(word_t'range);
    signal h : a'subtype;
    signal i : a'element;
    signal none : std_logic_vector(-1 downto 0);
    signal count : natural range 0 to 7;
    signal state : state_t;`);
  expect(bits('a.a b c d f g h i none flags_t')).toEqual([36, 10, 24, 17, 10, 12, 36, 12, 0, 3]);
  expect(bits('words_t beat_t count state')).toEqual([_, _, _, _]);
});

test('records, tables, enumerations and physical types give their parts', () => {
  const { values } = inUnit(`
    type mode_t is (Slow, Fast, Error);
    type sizes_t is array (mode_t) of natural;
    type config_t is record bytes : positive; mode : mode_t; other : missing_t; end record;
    type rate_t is range 0 to 2000000000 units hz; khz = 1000 hz; mhz = 1000 khz; end units;
    constant sizes : sizes_t := (slow => 1, others => 4);
    constant config : config_t := (mode => FAST, bytes => 3, other => missing);
    constant a : natural := config.bytes * sizes(config.mode);
    constant b : mode_t := mode_t'succ(config.mode);
    constant c : natural := 12.5 MHz / 100 kHz;
    constant d : severity_level := error;
    constant up : bit_vector := "1100";
    constant f : bit_vector := up(1 to 2);`);
  expect(values('a.a b c d f Fast config')).toEqual(['12', 'Error', '125', 'error', '2', '1', _]);
});

test('functions with loops, variables and declarations of their own', () => {
  const { values } = inUnit(`
    function reversed(v : std_logic_vector) return std_logic_vector is
      alias own : std_logic_vector(v'length - 1 downto 0) is v;
      variable r : std_logic_vector(own'range);
    begin
      for i in own'reverse_range loop r(own'high - i) := own(i); end loop;
      return r;
    end;
    function search(limit : natural; step : positive := 2) return natural is
      type pair_t is record n, rounds : natural; end record;
      variable p : pair_t;
      function twice(n : natural) return natural is begin return step * n; end;
    begin
      assert limit > 0 report "no limit" severity failure;
      outer : loop
        for i in 1 to 10 loop
          next when i mod 2 = 0;
          p.n := p.n + twice(i);
          exit outer when p.n > limit;
        end loop;
        p.rounds := p.rounds + 1;
      end loop;
      case p.rounds is when 0 => null; when 1 to 3 | 7 => return p.n + 1000; when others => return 0; end case;
      return p.n;
    end;
    function endless return natural is begin loop end loop; end;
    constant b : std_logic_vector := reversed("1101");
    constant c : natural := search(10);
    constant d : natural := search(step => 1, limit => 30);
    constant f : natural := endless;`);
  expect(values('b c d f')).toEqual(['11', '18', '1034', _]);
});

test('overloads are told apart by their arguments and result, or left unknown', () => {
  const { values } = inUnit(`
    type pair_t is record x, y : integer; end record;
    function size(n : integer) return natural is begin return 1; end;
    function size(b : boolean) return natural is begin return 2; end;
    function size(s : string) return natural is begin return s'length; end;
    function size(p : pair_t) return natural is begin return p.y; end;
    function zero return integer is begin return 0; end;
    function zero return boolean is begin return false; end;
    function log2(n : natural) return natural is begin return 99; end;
    function "+"(p : pair_t; n : integer) return integer is begin return p.x * n; end;
    constant pair : pair_t := (3, 4);
    constant b : natural := size(5) + size(true) * 10 + size("abc") * 100 + size(pair_t'(6, 7)) * 1000;
    constant c : boolean := zero;
    constant d : natural := log2(8) + integer(log2(8.0));
    constant f : natural := pair + 5;
    constant g : natural := size(missing);`);
  expect(values('a.b c d f g')).toEqual(['7321', 'false', '102', '15', _]);
});

test('a package body in another file gives functions and deferred constants', () => {
  const { bits } = numbersOf({
    'p.vhd': 'package p is constant w : natural; function f(n : natural) return natural; end;',
    'p-body.vhd': `package body p is
        constant secret : natural := 2;
        function f(n : natural) return natural is begin if n = 0 then return secret; end if; return n + f(n - 1); end;
        constant w : natural := f(2);
      end;`,
    'e.vhd': 'use work.p.all; entity e is port (a : bit_vector(1 to W); b : bit_vector(1 to work.p.f(3))); end;',
  });
  expect(bits('a b')).toEqual([5, 8]);
});

test('a name is never taken for another', () => {
  const { bits } = numbersOf({
    'e.vhd': `package p is constant w, i, n : natural := 4; end;
      package sized is generic (size : natural := 2); subtype word_t is bit_vector(1 to size); end;
      package wide is new work.sized generic map (size => 32);
      use work.p.all;
      entity e is generic (n : natural); port (free : bit_vector(1 to n); word : work.wide.word_t); end;
      architecture a of e is
        signal early : bit_vector(1 to w);
        constant w : natural := 6;
        signal late : bit_vector(1 to w);
        component c is generic (w : natural := 9); port (inner : bit_vector(1 to w)); end component;
      begin
        lanes : for i in 1 to 2 generate signal lane : bit_vector(1 to i); begin end generate;
        b : block generic (k : natural := 1); generic map (k => 3); signal mapped : bit_vector(1 to k); begin end block;
      end;`,
  });
  expect(bits('free word early late inner lane mapped')).toEqual([_, _, 4, 6, 9, _, _]);
});

test('no number comes from another alternative of a generate statement', () => {
  const { bits } = numbersOf({
    'e.vhd': `entity e is generic (F : boolean; W : natural := 12); end; architecture a of e is begin
      g : if F generate constant K, W : natural := 3; signal first : bit_vector(K - 1 downto 0); begin
      else generate constant K : natural := 5; constant OWN : natural := 7;
        signal again : bit_vector(K - 1 downto 0); signal hidden : bit_vector(W - 1 downto 0);
        signal plain : bit_vector(OWN - 1 downto 0);
      begin end generate; end;`,
  });
  expect(bits('first again hidden plain')).toEqual([3, _, _, 7]);
});
