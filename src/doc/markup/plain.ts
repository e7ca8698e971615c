import type { RootContent } from 'mdast';
import { excerptText, indentOf } from '../../source/excerpt.js';
import { unindented, type DocLine, type Lines } from '../lines.js';
import { paragraph, text } from './nodes.js';
import type { MarkupReader } from './markup-reader.js';

/** Starts with a word that is no list marker, and has no character that is syntax or a stroke in any markup. */
const PLAIN_LINE = /^(?!o |\w+[.)](?: |$))[A-Za-z\d][\w ,.;'"()=+/?!%$[-]*$/;
/** Sequences of those characters that are syntax after all, such as ` - ` or `www.`. */
const SUSPECT = /\W_|__|_\/|\$\$| - |\(see |www\./i;

/** One line of plain words reads the same in every markup, and holds no tag, verbatim block or address. */
export function readPlainLine(lines: Lines): RootContent[] | undefined {
  if (lines.length !== 1) return undefined;
  const line = lines[0].text;
  return PLAIN_LINE.test(line) && !SUSPECT.test(line) ? [paragraph([text(line)])] : undefined;
}

/** Paragraphs and verbatim blocks: all that `none` has, and what the other markups give for text without syntax. */
export function readPlain(lines: Lines, joined = excerptText(lines)): RootContent[] {
  if (joined !== '' && lines.every(isFlushProse)) return [paragraph([text(joined)])];
  const blocks: RootContent[] = [];
  for (let i = 0; i < lines.length;) {
    const { verbatim } = lines[i];
    if (verbatim) {
      blocks.push(...verbatim.read());
      i += verbatim.length;
    } else if (lines[i].text === '') i++;
    else {
      let value = unindented(lines[i++]).text;
      while (i < lines.length && lines[i].text !== '' && !lines[i].verbatim)
        value += `\n${unindented(lines[i++]).text}`;
      blocks.push(paragraph([text(value)]));
    }
  }
  return blocks;
}

function isFlushProse({ text, verbatim }: DocLine): boolean {
  return text !== '' && !verbatim && indentOf(text) === 0;
}

/** The reader of `markup: 'none'`. */
export const PLAIN: MarkupReader = { hasSyntax: () => false, claims: () => 0, read: (lines) => readPlain(lines) };
