import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDoc } from '../../src/index.js';
import { MARKUPS, shape } from './shape.js';

test('a drawing may stick out to the left of the text above it', () => {
  expect(shape('  Timing:\n       ___\nack __|   |__\n~~~~~\n\nDone.', 'rst')).toBe(
    'blockquote(paragraph(Timing:)code(       ___\nack __|   |__\n~~~~~)) paragraph(Done.)',
  );
});

const STROKES = [
  '__|',
  '|__',
  '---',
  '+--+',
  '| ',
  '~~~~~',
  '=====',
  '/',
  '\\',
  '^',
  '> ',
  '- ',
  '.. ',
  '{',
  'clk ',
  ':',
];
const line = fc
  .tuple(fc.nat(9), fc.array(fc.constantFrom(...STROKES, '  '), { maxLength: 6 }))
  .map(([indent, strokes]) => ' '.repeat(indent) + strokes.join(''));

test.each(MARKUPS)('a drawing is never an error in %s', (markup) => {
  const isClean = (lines) => parseDoc(lines.join('\n'), { markup }).diagnostics.length === 0;
  fc.assert(fc.property(fc.array(line, { maxLength: 8 }), isClean), {
    numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
  });
  for (const stroke of ['>', '> ', '- ', '+ ', '* ', '+ - '])
    expect(isClean(['Edge:', '', stroke.repeat(300)])).toBe(true);
});
