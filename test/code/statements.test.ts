import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expressionOfText } from '../../src/code/code.js';
import { readStatements } from '../../src/code/parse-statements.js';

function read(text, language = 'systemverilog') {
  const { code } = expressionOfText(text, language);
  const written = (range) => range && code.text(range.first, range.last);
  const all = (statements) => `{${statements.map(show).join('; ')}}`;
  const parts = (statement) => {
    const { kind, keyword, variables, start, control, step, arms } = statement;
    if (kind === 'assignment') return [written(statement.target), statement.operator, written(statement.value)];
    if (kind === 'loop') {
      const names = variables.map((name) => code.image(name));
      return [
        keyword,
        ...names,
        start.length && all(start),
        written(control),
        step.length && all(step),
        all(statement.body),
      ];
    }
    if (kind === 'variables') {
      const each = ({ name, dimensions, value }) =>
        code.image(name) + (written(dimensions) ?? '') + (value ? `=${written(value)}` : '');
      return [`<${written(statement.type)}>`, ...statement.declarators.map(each)];
    }
    const shownArms = (arms ?? []).map(({ labels, body }) => labels.map(written).join(',') + all(body));
    const operands = [statement.subject, statement.call, statement.value, statement.condition].map(written);
    return [keyword ?? kind, ...operands, ...shownArms, statement.body && all(statement.body)];
  };
  const show = (statement) =>
    (statement.label < 0 ? '' : `${code.image(statement.label)}: `) + parts(statement).filter(Boolean).join(' ');
  const { statements, isBalanced } = readStatements(code, 0, code.tokens.count);
  return all(statements) + (isBalanced ? '' : ' unbalanced');
}

test.each([
  ['automatic p::t [1:0] a [2] = f(1, 2), b;', '{<p::t [1:0]> a[2]=f(1, 2) b}'],
  ['typedef struct { int a; bit b; } s_t;', '{<struct { int a; bit b; }> s_t}'],
  ['begin : b q <= #1 a <= c; n++; --k; x <<= 2; end : b', '{b: block {q <= a <= c; n ++; k --; x <<= 2}}'],
  ['unique if (a) f(1); else if (b) return 2; else ;', '{if a{call f(1)} b{return 2} {}}'],
  [
    'case (s) inside 1, [2:3]: break; a ? b : c: ; default x = 0; endcase',
    '{inside s 1,[2:3]{break} a ? b : c{} {x = 0}}',
  ],
  ['for (int i = 0, j = 1; i < j; i++, j--) continue;', '{for {<int> i=0 j=1} i < j {i ++; j --} {continue}}'],
  ['foreach (s.q[r, c]) `LOG(a; b)', '{foreach r c s.q {call `LOG(a; b)}}'],
  ['do n = n / 2; while (n > 0); wait fork;', '{do n > 0 {n = n / 2}}'],
  ['ok: assert (a) else x = 1;', '{ok: other {x = 1}}'],
  ['begin a = 1;', '{block {a = 1}} unbalanced'],
])('%s', (text, expected) => expect(read(text)).toBe(expected));

test.each([
  ['variable a, b : natural range 0 to 3 := 1;', '{<natural range 0 to 3> a=1 b=1}'],
  ['if a then x := 1; elsif b then f(1); else return y; end if;', '{if a{x := 1} b{call f(1)} {return y}}'],
  ['case? s is when a | b => null; when others => q <= transport d; end case?;', '{case? s a,b{other {}} {q <= d}}'],
  ["l : for i in v'range loop exit l when i = 2; next; end loop l;", "{l: for i v'range {break l i = 2; continue}}"],
  ['with s select y <= a when 0 | 1, b when others;', '{case s 0,1{y <= a} {y <= b}}'],
])('VHDL: %s', (text, expected) => expect(read(text, 'vhdl')).toBe(expected));

test.each([
  [
    'systemverilog',
    'a `M begin end if else case endcase default for foreach do while assert wait int @ # ( ) [ ] { } , ; : = ?',
  ],
  ['vhdl', 'a if then elsif else end case is when => for loop with select variable return ( ) , ; : := <='],
])('any words in %s are read to their end', (language, words) => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 15 }), (chosen) => {
      const { code } = expressionOfText(chosen.join(' '), language);
      readStatements(code, 0, code.tokens.count);
      expect(code.index).toBeGreaterThanOrEqual(code.tokens.count);
    }),
    { numRuns: 1000 },
  );
});
