import { expect, test } from 'vitest';
import { items, names, read } from './support.js';

test('an assertion is listed when it has a label or a comment', () => {
  const listed = items(`
    a1: assume property (a) else $error("no");
    assert property (b);
    cover property (c); // Seen
    r1: restrict property (d);`);
  expect(listed.map(({ name, keyword }) => `${keyword} ${name}`)).toEqual(['assume a1', 'cover ', 'restrict r1']);
});

test('an else after the semicolon of an assertion belongs to the generate', () => {
  const branches = items('if (X) a1: assert property (p); else a2: assert property (q);');
  expect(branches.map(({ children }) => names(children))).toEqual(['a1', 'a2']);
});

test('a property has its arguments', () => {
  const [p] = items('property p(sequence s, untyped x, local input int n = 1); int v; s |=> x; endproperty : p');
  expect(p.children.map(({ type, name }) => `${type} ${name}`)).toEqual(['sequence s', 'untyped x', 'int n']);
});

test('only a clocking block is a declaration, and not a reference to one', () => {
  expect(items('default clocking cb @(posedge c); input a; endclocking default clocking cb;')).toMatchObject([
    { kind: 'clocking', name: 'cb', sensitivity: 'posedge c', qualifiers: ['default'] },
  ]);
});

test('a covergroup has its coverpoints and crosses', () => {
  const [group] = items(`covergroup g(ref int x) @(posedge c);
    option.per_instance = 1;
    coverpoint x { bins low = {1}; }
    pair: coverpoint {a, b} iff (en) { bins all[] = {[0:3]}; }
    bit same : coverpoint a == {1'b0, b};
    both: cross x, pair { function int f(); return 1; endfunction }
  endgroup`);
  expect(group.children.map(({ name, keyword, expression }) => `${name}: ${keyword} ${expression}`)).toEqual([
    'x: coverpoint x',
    'pair: coverpoint {a, b}',
    "same: coverpoint a == {1'b0, b}",
    'both: cross x, pair',
  ]);
});

test('a constraint joins its prototype', () => {
  const source =
    'class k; constraint c; endclass\n// Keeps it positive.\nconstraint k::c { x > 0; }\nconstraint other::c {}';
  const declarations = read(source);
  expect([names(declarations), declarations[0].children[0].doc.text]).toEqual(['k other::c', 'Keeps it positive.']);
});

test('a checker is a unit, and its keyword can still name a module', () => {
  const [checker, module] = read('checker c(a, output bit b); endchecker module m; checker u (.a(a)); endmodule');
  expect(checker.children.map(({ direction }) => direction)).toEqual(['input', 'output']);
  expect(module.children).toMatchObject([{ kind: 'instance', of: 'checker' }]);
});

test('a bind has its target', () => {
  expect(read('bind fifo : u1, u2 watch #(.W(1)) b1 (.*); bind top.g[0].u watch b2 (a);')).toMatchObject([
    { kind: 'bind', name: 'b1', of: 'watch', target: 'fifo', instances: ['u1', 'u2'], parameters: [{ name: 'W' }] },
    { kind: 'bind', name: 'b2', target: 'top.g[0].u', connections: [{ value: 'a' }] },
  ]);
});
