import { ConfigurationError } from './error.js';
import { isSourceName } from './file-kinds.js';
import type { ReaderOptions } from './text-file.js';

/** `$ROOT`, `${ROOT}` or `$(ROOT)`. */
export const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{(\w+)\}|\((\w+)\))/g;

/** Two dashes start a comment where no option's name follows. */
const LINE_COMMENT = /^(?:#|\/\/|--(?!\w))/;

/** A variable that is not set stays as written: it may be a macro's text, or belong to an option that is ignored. */
export function expandVariables(text: string, env: ReaderOptions['env'] = process.env): string {
  return text.replace(VARIABLE, (written, bare, braced, bracketed) => {
    const value = env[bare ?? braced ?? bracketed];
    return typeof value === 'string' ? value : written;
  });
}

/** Splits the lines of one file list into words, as a shell would but for backslashes, which Windows paths need. */
export class WordSplitter {
  /** The line where a block comment that is still open began. */
  private commentLine: number | undefined;

  constructor(
    private readonly name: string,
    private readonly env: ReaderOptions['env'],
  ) {}

  get inComment(): boolean {
    return this.commentLine !== undefined;
  }

  split(text: string, line: number): string[] {
    const words: string[] = [];
    const next = /\S/g;
    for (let at = 0; ;) {
      if (this.inComment) {
        const end = text.indexOf('*/', at);
        if (end < 0) return words;
        this.commentLine = undefined;
        at = end + 2;
      }
      next.lastIndex = at;
      at = next.exec(text)?.index ?? -1;
      if (at < 0 || LINE_COMMENT.test(text.slice(at, at + 3))) return words;
      if (text.startsWith('/*', at)) {
        this.commentLine = line;
        at += 2;
      } else at = this.readWord(text, at, line, words);
    }
  }

  finish(): void {
    if (this.inComment) throw new ConfigurationError(`${this.name}:${this.commentLine}: This /* is never closed.`);
  }

  /** Adds the word at `start` to `words`, and returns where it ends. Variables are expanded, except in single quotes. */
  private readWord(text: string, start: number, line: number, words: string[]): number {
    let word = '';
    let unquotedStart = start;
    let at = start;
    const unquoted = (): string => expandVariables(text.slice(unquotedStart, at), this.env);
    while (at < text.length && !/\s/.test(text[at]) && !startsComment(text, at)) {
      const close = this.closingQuote(text, start, at, line);
      if (close >= 0) {
        const quoted = text.slice(at + 1, close).replaceAll('\\"', '"');
        word += unquoted() + (text[at] === '"' ? expandVariables(quoted, this.env) : quoted);
        unquotedStart = at = close + 1;
      } else if (text.startsWith('\\"', at)) {
        word += `${unquoted()}"`;
        unquotedStart = at = at + 2;
      } else at++;
    }
    word += unquoted();
    // A lone backslash continues the line, as every line end does here.
    if (word !== '\\') words.push(word);
    return at;
  }

  /**
   * Where the quotation that opens at `at` closes, or -1 if none opens there. An apostrophe opens one only where a value
   * starts, and not as the tick of `8'hff` or `'0`.
   */
  private closingQuote(text: string, start: number, at: number, line: number): number {
    if (text[at] === "'") {
      const close = at === start || '+='.includes(text[at - 1]) ? text.indexOf("'", at + 1) : -1;
      return close > 0 && (at === start || /[\s+]/.test(text[close + 1] ?? ' ')) ? close : -1;
    }
    if (text[at] !== '"') return -1;
    let close = text.indexOf('"', at + 1);
    while (close > 0 && text[close - 1] === '\\' && text.includes('"', close + 1)) close = text.indexOf('"', close + 1);
    if (close < 0) throw new ConfigurationError(`${this.name}:${line}: Expected a closing " on this line.`);
    return close;
  }
}

/** Inside a word, `//` or `#` is a comment only after a file's name: `$ROOT//rtl` is a path. */
function startsComment(text: string, at: number): boolean {
  return (text[at] === '#' || text.startsWith('//', at)) && isSourceName(text.slice(Math.max(0, at - 8), at));
}
