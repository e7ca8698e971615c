import fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import { expect, test } from 'vitest';
import { GraphvizThread } from '../../src/render/diagrams/graphviz-thread.js';
import { runGraphviz } from '../../src/render/diagrams/graphviz.js';
import { proseToHast } from '../../src/render/html/prose.js';
import { simpleProseToHtml } from '../../src/render/html/simple-prose.js';
import { build } from './build.js';

test('simple prose is written as the library writes it', () => {
  const value = fc.string({ unit: fc.constantFrom(...'a <>&"\'`%#/é\n\t\r'), maxLength: 5 });
  const leaf = fc.record({ type: fc.constantFrom('text' as const, 'inlineCode' as const), value });
  const link = fc.record({
    type: fc.constant('link' as const),
    url: value,
    children: fc.array(leaf, { maxLength: 2 }),
  });
  const paragraph = fc.record({
    type: fc.constantFrom('paragraph' as const, 'strong' as const, 'emphasis' as const),
    children: fc.array(fc.oneof(leaf, link), { maxLength: 3 }),
  });
  const property = fc.property(fc.array(fc.oneof(paragraph, leaf, link), { maxLength: 2 }), (nodes) => {
    const html = simpleProseToHtml(nodes);
    fc.pre(html !== undefined);
    expect(html).toBe(toHtml(proseToHast(nodes, { depth: 1 }), { characterReferences: { useNamedReferences: true } }));
  });
  fc.assert(property, { numRuns: 300 });
});

test("Graphviz's thread gives the same layouts, also after a graph that fails", async () => {
  const thread = new GraphvizThread();
  const results = await Promise.allSettled(['digraph { a -> b }', 'no graph', 'digraph { c }'].map(thread.run));
  await thread.close();
  expect(results).toMatchObject([
    { value: await runGraphviz('digraph { a -> b }') },
    { status: 'rejected' },
    { value: await runGraphviz('digraph { c }') },
  ]);
});

test('each page of a large project gets its own schematic', async () => {
  const units = Array.from({ length: 60 }, (_, index) => `module m${index}; leaf${index} u (); endmodule`);
  const { read } = await build({ 'a.v': units.join('\n') });
  for (const index of units.keys()) expect(read(`units/m${index}.html`)).toContain(`<title>u: leaf${index}</title>`);
});
