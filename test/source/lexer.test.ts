import { Lexer } from 'chevrotain';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verilogVocabulary } from '../../grammar/verilog.js';
import { vhdlVocabulary } from '../../grammar/vhdl.js';
import { createLexer } from '../../src/source/lexer.js';

const piece = fc.constantFrom(
  ...'()[]{},;.:=#*<>?@|&^~!+-/%$`\\\'"_ \n\té\u00a0018abxXdeE',
  'end',
  'END',
  'if',
  '--',
  '//',
  '\r',
  '// pragma protect begin_protected',
  '--pragma protect begin_protected',
);

test.each(Object.entries({ verilogVocabulary, vhdlVocabulary }))(
  'reading plain code in stretches gives the tokens that %s gives alone',
  (_, vocabulary) => {
    const alone = new Lexer(vocabulary.tokenTypes, { positionTracking: 'onlyOffset', skipValidations: true });
    const lex = createLexer(vocabulary);
    const property = fc.property(fc.string({ unit: piece, size: 'medium' }), (text) => {
      const expected = alone.tokenize(text).tokens.map(({ image, startOffset, tokenType: { name } }) => {
        const kind = (name === 'identifier' && vocabulary.keywords.find(image)) || name;
        return [kind, startOffset, startOffset + image.length];
      });
      const { kinds, starts, ends, count } = lex(text);
      expect(Array.from({ length: count }, (_, i) => [kinds[i], starts[i], ends[i]])).toEqual(expected);
    });
    fc.assert(property, { seed: 1800, numRuns: 3000 });
  },
);
