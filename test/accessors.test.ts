import { describe, expect, test } from 'vitest';
import * as hdldoc from '../src/index.js';

const { parse, parseDoc, walk, walkDoc } = hdldoc;
const names = (list: readonly { name: string }[]) => list.map(({ name }) => name);

const file = parse(
  `package sizes; endpackage
  //! A pump.
  module pump #(parameter RATE = 1, localparam HALF = RATE / 2) (
    //! @virtualbus flow The liquid
    input inlet, output outlet
    //! @end
  );
    wire level;
    function int twice(int n); return 2 * n; endfunction
    valve u_main ();
    if (RATE > 1) begin : fast valve u_spare (); end
  endmodule`,
  { path: 'pump.sv' },
);
const [pump] = hdldoc.unitsOf(file);

test.each([
  ['isUnit', ['pump']],
  ['isPort', ['inlet', 'outlet', 'n']],
  ['isValue', ['RATE', 'HALF', 'level']],
  ['isSubroutine', ['twice']],
  ['isInstance', ['u_main', 'u_spare']],
  ['canHoldStateMachines', ['pump']],
] as const)('%s', (guard, expected) => {
  const found: string[] = [];
  walk(file, (declaration) => void (hdldoc[guard](declaration) && found.push(declaration.name)));
  expect(found).toEqual(expected);
});

test('accessors list the children of a kind', () => {
  expect(names(hdldoc.portsOf(pump))).toEqual(['inlet', 'outlet']);
  expect(names(hdldoc.parametersOf(pump))).toEqual(['RATE']);
  expect(names(hdldoc.childrenOf(pump, 'function').flatMap(hdldoc.argumentsOf))).toEqual(['n']);
  expect(names(hdldoc.childrenOf(file, 'package'))).toEqual(['sizes']);
  expect(names(hdldoc.instancesIn(pump))).toEqual(['u_main', 'u_spare']);
});

test('groupOf gives the innermost heading', () => {
  const [inlet, outlet] = hdldoc.portsOf(pump);
  const groups = [
    { title: 'Pipes', members: ['inlet', 'outlet'], range: pump.range },
    { title: 'Drain', members: ['outlet'], range: pump.range },
  ];
  const titles = [inlet, outlet, pump.children[0]].map((child) => hdldoc.groupOf(child, { ...pump, groups })?.title);
  expect(titles).toEqual(['Pipes', 'Drain', undefined]);
});

test('docsOf has the docs of buses too', () => {
  expect(hdldoc.docsOf(pump).map(({ text }) => text)).toEqual(['A pump.', 'The liquid']);
});

describe('walkDoc', () => {
  const doc = parseDoc('Runs **fast**.\n@note Gets *hot*', { markup: 'markdown' });
  const paths = (skipped?: string) => {
    const found: string[] = [];
    walkDoc(doc, (node, ancestors) => {
      if (node.type === 'text') found.push([...ancestors.map(({ type }) => type), node.value].join('>'));
      return node.type !== skipped;
    });
    return found;
  };

  test('visits the prose, then the tags', () => {
    expect(paths()).toEqual([
      'paragraph>Runs ',
      'paragraph>strong>fast',
      'paragraph>.',
      'paragraph>Gets ',
      'paragraph>emphasis>hot',
    ]);
  });

  test('leaves out children on request', () => expect(paths('strong')).not.toContain('paragraph>strong>fast'));
});
