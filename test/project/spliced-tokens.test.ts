import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lex } from '../../src/lex.js';
import { InputFile } from '../../src/project/files/input-file.js';
import { lexSpliced } from '../../src/project/splice/spliced-tokens.js';
import type { LexedText } from '../../src/source/lexed.js';
import { Source } from '../../src/source/source.js';

const PIECES = ['a', 'bit', 'always_ff', '8', "'h", ';', ' ', '\n', '\n', '\r', '/', '*', '/*', '*/', '"', '\\', ' `M'];
const text = (maxLength: number) => fc.string({ unit: fc.constantFrom(...PIECES), maxLength, size: 'max' });

function tokensOf(lexed: LexedText) {
  const { kinds, starts, ends, count } = lexed.allTokens();
  return Array.from({ length: count }, (_, i) => `${kinds[i]} ${starts[i]} ${ends[i]}`);
}

test.each(['m.v', 'm.sv'])('a spliced %s has the tokens that its whole text would give', (path) => {
  const property = fc.property(text(60), text(5), (written, expansion) => {
    const file = new InputFile(`/${path}`, path, written, {});
    const segments: Parameters<typeof lexSpliced>[2][number][] = [];
    let spliced = '';
    let copied = 0;
    const add = (part: string, start: number, end: number, isWritten: boolean) => {
      if (part !== '') segments.push({ file, at: spliced.length, start, end, isWritten });
      spliced += part;
    };
    for (const { start, end } of file.lexed.directives) {
      add(written.slice(copied, start), copied, start, true);
      add(expansion, start, end, false);
      copied = end;
    }
    add(written.slice(copied), copied, written.length, true);
    const whole = lex(new Source(spliced), file.language);
    expect(tokensOf(lexSpliced(new Source(spliced), file, segments))).toEqual(tokensOf(whole));
  });
  fc.assert(property, { seed: 1800, numRuns: 3000 });
});
