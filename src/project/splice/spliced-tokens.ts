import { verilogVocabulary } from '../../../grammar/verilog.js';
import { separate } from '../../lex.js';
import type { LexedText } from '../../source/lexed.js';
import { expectedTokens } from '../../source/lexer.js';
import type { Source } from '../../source/source.js';
import { Tokens } from '../../source/tokens.js';
import { lexNewestVerilog, withKeywordsOfStandard } from '../../verilog/lex.js';
import type { InputFile } from '../files/input-file.js';
import type { Segment } from './splice.js';

/**
 * Lexes a spliced text. The file's own lines keep the tokens that they have. The lexer reads only what was put in, with
 * the rest of its lines, because an expansion may join the words beside it: `` u_`NAME ``.
 */
export function lexSpliced(source: Source, file: InputFile, segments: readonly Segment[]): LexedText {
  const { text } = source;
  const own = file.lexed.allTokens();
  const tokens = new Tokens(own.count + expectedTokens(Math.max(0, text.length - file.text.length)));
  let done = 0;
  for (const segment of segments) {
    if (!segment.isWritten || segment.file !== file) continue;
    const [first, end] = wholeLinesIn(segment, own, file.lexed.source);
    if (first >= end) continue;
    const shift = segment.at - segment.start;
    const between = text.slice(done, own.starts[first] + shift);
    const added = lexNewestVerilog(between);
    // A comment or string that the added text leaves open takes in what follows.
    if (added.ends[added.count - 1] === between.length) break;
    append(tokens, added, 0, added.count, done);
    append(tokens, own, first, end, shift);
    done = own.ends[end - 1] + shift;
  }
  const rest = lexNewestVerilog(text.slice(done));
  append(tokens, rest, 0, rest.count, done);
  tokens.close(tokens.count, text.length);
  if (file.language === 'verilog') restoreKeywords(tokens, text);
  return separate(source, file.language, withKeywordsOfStandard(tokens, text, file.language));
}

/** The tokens of a segment that have a line end between them and the text around it, from the first up to the end. */
function wholeLinesIn({ start, end }: Segment, own: Tokens, source: Source): [number, number] {
  const startsLine = (index: number): boolean =>
    index === 0 || source.lineAt(own.ends[index - 1]) < source.lineAt(own.starts[index]);
  let first = start === 0 ? 0 : own.indexAt(start) + 1;
  let after = own.indexAt(end);
  while (first < after && !startsLine(first)) first++;
  if (end < source.text.length) while (after > first && (own.starts[after] > end || !startsLine(after))) after--;
  return [first, after];
}

function append(tokens: Tokens, { kinds, starts, ends }: Tokens, first: number, end: number, shift: number): void {
  for (let i = first; i < end; i++) tokens.add(kinds[i], starts[i] + shift, ends[i] + shift);
}

/** What was put into a `.v` file may show that it is SystemVerilog, so its standard is decided again. */
function restoreKeywords({ kinds, starts, ends, count }: Tokens, text: string): void {
  for (let i = 0; i < count; i++) {
    if (kinds[i] === 'identifier') kinds[i] = verilogVocabulary.keywords.find(text, starts[i], ends[i]) ?? 'identifier';
  }
}
