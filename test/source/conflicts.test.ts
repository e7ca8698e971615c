import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';

const LANGUAGES = [
  { language: 'verilog', wrap: (body) => `module m;\n${body}\nendmodule`, declare: (name) => `wire ${name};` },
  { language: 'vhdl', wrap: (body) => `package p is\n${body}\nend;`, declare: (name) => `signal ${name} : bit;` },
];

describe.each(LANGUAGES)('in $language', ({ language, wrap, declare }) => {
  const [ours, base, theirs] = ['ours', 'base', 'theirs'].map(declare);
  const conflict = `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic`;

  test.each([
    ['a conflict', conflict, 'ours', [2]],
    ['one with its base', conflict.replace('=======', `||||||| 1a2b\n${base}\n=======`), 'ours', [2]],
    ['one with Windows line ends', conflict.replaceAll('\n', '\r\n'), 'ours', [2]],
    ['two', `${conflict}\n${conflict}`, 'ours ours', [2, 7]],
    ['a marker that was left over', `${ours}\n>>>>>>> topic`, 'ours', [3]],
    ['one that is never closed', `<<<<<<< HEAD\n${ours}\n=======\n${theirs}`, 'ours theirs', [2]],
    ['a ruler in a comment', `/*\nTitle\n=======\n*/\n${ours}`, 'ours', []],
  ])('%s', (_, body, names, lines) => {
    const { declarations, diagnostics } = parse(wrap(body), { language });
    expect(declarations.map(({ children }) => children.map(({ name }) => name).join(' '))).toEqual([names]);
    expect(diagnostics.map(({ code, range }) => [code, range.start.line])).toEqual(
      lines.map((line) => ['merge-conflict', line]),
    );
  });
});

test('no marker, and nothing of the other side, becomes part of a value', () => {
  const [value] = parse('parameter P = 1 +\n<<<<<<< HEAD\n2\n=======\n`Q\n>>>>>>> topic\n+ 3;').declarations;
  expect(value.default).toBe('1 + 2 + 3');
});
