import { expect, test } from 'vitest';
import { lex } from '../../src/lex.js';
import { connectionSpansOf, packagesNamedIn } from '../../src/outline/facts.js';
import { readOutline } from '../../src/parse.js';
import { Source } from '../../src/source/source.js';

function outlineOf(text, language) {
  const source = new Source(text);
  const outline = readOutline(source, lex(source, language), { inactive: [], isInclude: false });
  expect(source.diagnostics).toEqual([]);
  return { outline, nodes: outline.nodes, at: (span) => span && text.slice(span.start, span.end) };
}

test.each([
  ['systemverilog', 'module m; ram #(8) u (.a(x[1]), .b()); endmodule', ''],
  ['vhdl', 'architecture a of e is begin u : ram generic map (8) port map (a => x(1), b => open); end;', 'open'],
])('the places of connections in %s', (language, text, open) => {
  const { nodes, at } = outlineOf(text, language);
  const spans = connectionSpansOf(nodes[0].children[0]);
  expect(spans.map(({ isParameter, name, value }) => [isParameter, at(name), at(value)])).toEqual([
    [true, undefined, '8'],
    [false, 'a', language === 'vhdl' ? 'x(1)' : 'x[1]'],
    [false, 'b', open],
  ]);
});

test('the places of many connections', () => {
  const nets = Array.from({ length: 600 }, (_, i) => `n${i}`);
  const { nodes, at } = outlineOf(`ram u (${nets.join(', ')});`, 'verilog');
  expect(connectionSpansOf(nodes[0]).map(({ value }) => at(value))).toEqual(nets);
});

test('the places of types, dimensions, values and bodies', () => {
  const { nodes, at } = outlineOf(
    'logic [3:0] a, b [2] = f(1); function int f(x); return x; endfunction',
    'systemverilog',
  );
  const [, b, f] = nodes;
  const spans = [b.typeSpan, b.dimensionsSpan, b.defaultSpan, f.typeSpan, f.statements];
  expect(spans.map(at)).toEqual(['logic [3:0]', '[2]', 'f(1)', 'int', ' return x;']);
});

test('imports belong to their scope', () => {
  const text = 'import a::*; module m import b::t; (); if (c::ON) begin import d::*; end endmodule';
  const { outline, nodes } = outlineOf(text, 'systemverilog');
  const paths = [outline, nodes[0], nodes[0].children[0]].map(({ imports }) =>
    imports.map(({ path }) => path.join('::')),
  );
  expect(paths).toEqual([['a::*'], ['b::t'], ['d::*']]);
  expect(packagesNamedIn(outline, text)).toEqual(['a', 'b', 'c', 'd']);
});

test('a configuration binds at every level', () => {
  const { nodes } = outlineOf(
    `configuration c of work.top is for rtl
       for lanes(0 to 1) for U1, u2 : core use entity lib.core(fast);
         for fast for all : ram use configuration lib.ram_cfg; end for; end for;
       end for; end for;
       for others : pad use open; end for;
     end for; end;
     architecture rtl of top is for u3 : core use entity work.core port map (a => b); begin end;`,
    'vhdl',
  );
  const inner = {
    name: 'fast',
    components: [{ labels: ['all'], binding: { kind: 'configuration', name: 'ram_cfg' } }],
  };
  const binding = { kind: 'entity', library: 'lib', name: 'core', architecture: 'fast' };
  expect(nodes[0].configuration).toMatchObject({
    name: 'rtl',
    blocks: [{ name: 'lanes', index: '0 to 1', components: [{ labels: ['u1', 'u2'], binding, block: inner }] }],
    components: [{ labels: ['others'], component: 'pad', binding: { kind: 'open' } }],
  });
  expect(nodes[1].specifications).toMatchObject([{ labels: ['u3'], binding: { library: 'work', name: 'core' } }]);
});
