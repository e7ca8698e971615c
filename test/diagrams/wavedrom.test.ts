import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { WaveDrom } from '../../src/index.js';
import { drawWaveDrom } from '../../src/render/diagrams/index.js';
import { read } from './svg.js';

const draw = (diagram: object, id?: string) =>
  drawWaveDrom({ kind: Object.keys(diagram)[0], diagram } as WaveDrom, { id });

const HANDSHAKE = {
  signal: [
    { name: 'req & <o>go</o>', wave: '01.0', node: '.a' },
    { name: 'ack', wave: 'x.=x', data: ['<1>'], node: '..b' },
  ],
  edge: ['a->b'],
};

const SAFE_TAGS = /^(?:svg|title|style|g|defs|marker|use|path|rect|line|circle|text|tspan)$/;

function expectInert(drawing: ReturnType<typeof draw>) {
  const { all, named } = read(drawing);
  expect(named('style')).toHaveLength(1);
  for (const { name, attribs } of all) {
    expect(name).toMatch(SAFE_TAGS);
    expect(Object.keys(attribs).filter((key) => /^on|^style$/.test(key))).toEqual([]);
    expect(JSON.stringify(attribs)).not.toContain('evil');
  }
}

test('the three kinds are drawn with their labels', () => {
  expect(read(draw(HANDSHAKE)).texts).toEqual(['req & go', 'ack', '<1>', 'a', 'b']);
  expect(read(draw({ reg: [{ bits: 4, name: 'mode' }] })).texts).toEqual(['0', '3', 'mode']);
  expect(read(draw({ assign: [['y', ['&', 'a', 'b']]] })).texts).toEqual(['y', 'a', 'b']);
});

test('exactly the definitions in use are kept, under the given prefix', () => {
  const { svg, all } = read(draw(HANDSHAKE, 'w1'));
  const ids = all.flatMap(({ attribs }) => attribs.id ?? []);
  expect(new Set(ids)).toEqual(new Set([...svg.matchAll(/#(w1-[\w-]+)/g)].map(([, id]) => id)));
  expect(ids).toContain('w1-arrowhead');
});

test('a drawing does not depend on earlier ones, and leaves its input alone', () => {
  const before = structuredClone(HANDSHAKE);
  const first = read(draw(HANDSHAKE));
  const other = read(draw({ signal: [{ wave: '01.0' }], config: { skin: 'narrow' }, head: { tick: 0 } }));
  expect(read(draw(HANDSHAKE)).svg).toBe(first.svg);
  expect(HANDSHAKE).toEqual(before);
  for (const { attribs } of other.all.filter((node) => node.attribs.id)) expect(first.svg).not.toContain(attribs.id);
});

test('a styled caption keeps its style', () => {
  const text = ['tspan', { class: 'error', 'font-style': 'italic' }, 'Late'];
  const [span] = read(draw({ ...HANDSHAKE, head: { text } })).named('tspan');
  expect(span.attribs).toEqual({ 'font-style': 'italic', fill: '#f60000' });
});

const ATTRIBUTES = { onload: 'evil()', id: 'evil', href: '//evil', fill: 'url(//evil)', style: 'fill:url(//evil)' };
const PAYLOADS = [
  ['script', ATTRIBUTES, 'x'],
  ['a', ATTRIBUTES, ['foreignObject', ['img', ATTRIBUTES]]],
  ['style', '*{display:none}'],
  '"/><script>evil()</script>',
  ATTRIBUTES,
];

test.each(PAYLOADS.map((payload) => [payload]))('%j adds no element or attribute', (payload) => {
  const signal = [{ name: payload, wave: '==', data: [payload] }];
  expectInert(draw({ signal, head: { text: payload, tick: [payload, payload, payload] }, foot: { text: payload } }));
  const reg = [{ bits: 8, name: payload, attr: payload, type: 2, rect: ATTRIBUTES, rotate: payload }];
  expectInert(draw({ reg, config: { fontfamily: payload, label: { left: [payload] } } }));
});

test('any JSON in any place gives an inert drawing or a reason', () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(...PAYLOADS), fc.constantFrom('p.=|x', 3));
  const some = (keys: string) => fc.dictionary(fc.constantFrom(...keys.split(' ')), value, { maxKeys: 3 });
  const config = some('hscale hbounds skin lanes legend margin offset fontsize arcFontSize');
  const diagram = fc.oneof(
    fc.record({ signal: fc.array(some('name wave data node period phase over')), config, head: some('text tick') }),
    fc.record({ reg: fc.array(some('name attr type').map((field) => ({ ...field, bits: 3 }))), config }),
    fc.record({ assign: fc.array(fc.array(value)) }),
  );
  const property = fc.property(diagram, (source) => {
    const drawing = draw(source);
    if ('reason' in drawing) expect(drawing.reason).not.toBe('');
    else expectInert(drawing);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  [{ reg: [{ bits: 1e9 }] }, "'bits' must be"],
  [{ reg: [{ bits: '1e9' }] }, "'bits' must be"],
  [{ reg: [{ bits: 4000 }, { bits: 4000 }] }, '8000 bits'],
  [{ reg: [{ bits: 1 }], config: { lanes: 1e9 } }, "'lanes' must be"],
  [{ reg: [{ bits: 4000, name: 1 }], config: { lanes: 200 } }, 'labels'],
  [{ reg: [{ name: 'a' }] }, "needs its 'bits'"],
  [{ signal: [{ wave: 'p', period: 1e9 }] }, "'period' must be"],
  [{ signal: [{ wave: 'p', phase: 1e9 }] }, "'phase' must be"],
  [{ signal: [{ wave: 'p' }], config: { hscale: 1e9 } }, "'hscale' must be"],
  [{ signal: [{ wave: 'p' }], config: { hbounds: [1e9, 2e9] } }, "'hbounds' must be"],
  [{ signal: [{ wave: 'p...', period: 1000 }], config: { hscale: 100 } }, '400000 cycles'],
  [{ signal: JSON.parse('['.repeat(99) + ']'.repeat(99)) }, 'nested'],
  [{ signal: [] }, 'not empty'],
])('%j is refused', (diagram, reason) => {
  expect(draw(diagram)).toEqual({ reason: expect.stringContaining(reason) });
});

test('names that do not fit their field are turned upright', () => {
  const reg = [
    { bits: 1, name: 'OVERFLOW' },
    { bits: 31, name: 'COUNT' },
  ];
  const turned = read(draw({ reg }))
    .named('text')
    .filter(({ attribs }) => attribs.transform === 'rotate(-90)');
  expect(turned).toMatchObject([{ children: [{ data: 'OVERFLOW' }] }]);
});

test('a negative lower bound leaves room before the first cycle', () => {
  const widthFrom = (first: number) => {
    const diagram = { signal: [{ name: 'clk', wave: 'p...' }], config: { hbounds: [first, 3] } };
    const drawing = drawWaveDrom({ kind: 'signal', diagram });
    return 'svg' in drawing ? drawing.width : drawing.reason;
  };
  expect(widthFrom(-1)).toBeGreaterThan(Number(widthFrom(0)));
});
